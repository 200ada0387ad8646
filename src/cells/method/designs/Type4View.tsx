import { useMemo } from 'react';
import { clamp } from '../../../core/algebra/clamp.ts';
import { range } from '../../../core/algebra/field.ts';
import {
  FEWEST_STAGES,
  MOST_PARALLEL_STAGES,
  nilpotentLambdas,
  type Type4Family,
} from '../../../core/methods/designs/type-4.ts';
import { fixedText } from '../../../core/wording.ts';
import { Segmented } from '../../Switches.tsx';
import { Choice, Choices, Count, editing, resized } from './Choice.tsx';
import { numberIn, type DesignProps } from './Entry.tsx';

const NAMES: Record<Type4Family, string> = {
  'rank-1': 'rank 1',
  'rank-2': 'rank 2',
  'extra-stage': 'extra stage',
};

export function Type4View(props: DesignProps<'type-4'>) {
  const { settings, onChange, reshape } = props;
  const edit = editing(props);
  const { family, lambda, c, v = resized([], c.length - 1) } = settings;
  const extra = Number(family === 'extra-stage');
  const p = c.length - extra;
  const zeros = useMemo(
    () => (family === 'rank-1' && p > 0 ? nilpotentLambdas(p) : []),
    [family, p],
  );
  const set = (change: Partial<typeof settings>) => onChange?.({ ...settings, ...change });
  function choose(next: Type4Family, order: number) {
    const wanted = order + Number(next === 'extra-stage');
    const s = clamp(wanted, FEWEST_STAGES[next], MOST_PARALLEL_STAGES);
    // Whole nodes up to 1 keep the coefficients small.
    onChange?.({
      family: next,
      lambda,
      c: s === c.length ? c : range(s).map((i) => `${i + 2 - s}`),
    });
  }
  return (
    <div className="design design-choices">
      <div className="design-list design-nodes ui">
        <Choice tex="\lambda" label="Design value λ" text={lambda} {...edit('lambda')} />
        {reshape && (
          <>
            <Segmented
              label="Family"
              choices={Object.keys(NAMES) as Type4Family[]}
              value={family}
              text={(choice) => NAMES[choice]}
              onChange={(choice) => family === choice || choose(choice, p)}
            />
            <Count
              of="order"
              count={p}
              fewest={FEWEST_STAGES[family] - extra}
              most={MOST_PARALLEL_STAGES - extra}
              onChange={(order) => choose(family, order)}
            />
          </>
        )}
      </div>
      {onChange && zeros.length > 0 && (
        <div
          className="design-list design-nodes ui"
          role="group"
          aria-label="Values of λ that make M(∞) nilpotent"
        >
          <span>M(∞) is nilpotent at</span>
          {zeros.map((zero) => (
            <button key={zero} aria-pressed={zero === lambda} onClick={() => set({ lambda: zero })}>
              {fixedText(numberIn(zero), 4)}
            </button>
          ))}
        </div>
      )}
      <Choices symbol="c" entries={c} {...edit('c')} />
      {extra > 0 && <Choices symbol="v" entries={v} {...edit('v')} />}
    </div>
  );
}
