import { MOST_STAGES } from '../../../core/methods/designs/dimsim.ts';
import { useAction } from '../useAction.ts';
import { Choices, Count, editing, resized, wholeAbove } from './Choice.tsx';
import type { DesignProps } from './Entry.tsx';

export function DimsimView(props: DesignProps<'dimsim'>) {
  const { settings, parameters, scope, onChange, reshape } = props;
  const edit = editing(props);
  const { c, A, v } = settings;
  const s = c.length;
  const solve = useAction('rungeKuttaStability', { settings, parameters }, (found) =>
    onChange?.(found),
  );
  const resize = (n: number) =>
    onChange?.({
      c: [...c, wholeAbove(c, scope)].slice(0, n),
      A: [...A, [...resized([], s), A[0]?.[0] ?? '0']].slice(0, n),
      v: resized(v, n - 1),
    });
  return (
    <div className="design design-choices design-triangle">
      <Choices symbol="c" entries={c} {...edit('c')} />
      {A.map((entries, i) => (
        <Choices
          key={i}
          symbol="a"
          prefix={`${i + 1},`}
          {...{ entries, scope }}
          onChange={onChange && ((row, gesture) => onChange({ c, A: A.with(i, row), v }, gesture))}
        />
      ))}
      <Choices symbol="v" entries={v} {...edit('v')} />
      {reshape && (
        <div className="design-list design-nodes ui">
          <Count of="stage" count={s} fewest={1} most={MOST_STAGES} onChange={resize} />
          <button disabled={s < 2} onClick={solve.pending ? solve.cancel : solve.start}>
            {solve.pending ? 'Solving… Cancel' : 'Solve for Runge–Kutta stability'}
          </button>
        </div>
      )}
      {solve.error && (
        <p className="message bad" role="alert">
          {solve.error}
        </p>
      )}
    </div>
  );
}
