import { range } from '../../../core/algebra/field.ts';
import { fractionText, rational } from '../../../core/algebra/rational.ts';
import { MOST_STAGES } from '../../../core/methods/designs/dimsim.ts';
import { usualOrdering } from '../../../core/methods/designs/irks.ts';
import { Choice, Choices, Count, editing, resized } from './Choice.tsx';
import { numberIn, type DesignProps } from './Entry.tsx';

export function IrksView(props: DesignProps<'irks'>) {
  const { settings, scope, onChange, reshape } = props;
  const edit = editing(props);
  const { lambda, c, errorConstant = '0' } = settings;
  const s = c.length;
  const { beta = resized([], s - 1), ordering = usualOrdering(s) } = settings;
  const set = (change: Partial<typeof settings>) => onChange?.({ ...settings, ...change });
  const setOrder = (p: number) =>
    set({
      c: range(p + 1).map((i) => fractionText(rational(i + 1, p + 1))),
      beta: resized(beta, p),
      ordering: usualOrdering(p + 1),
    });
  const swap = (i: number, value: string) =>
    set({ ordering: ordering.map((x, j) => (j === i ? value : x === value ? ordering[i] : x)) });
  return (
    <div className="design design-choices">
      <div className="design-list design-nodes ui">
        <Choice tex="\lambda" label="Design value λ" text={lambda} {...edit('lambda')} />
        {numberIn(lambda, scope) === 0 && (
          <Choice
            tex="C"
            label="Design value of the error constant"
            text={errorConstant}
            {...edit('errorConstant')}
          />
        )}
        {reshape && (
          <Count of="order" count={s - 1} fewest={1} most={MOST_STAGES - 1} onChange={setOrder} />
        )}
      </div>
      <Choices symbol="c" entries={c} {...edit('c')} />
      <Choices symbol="\beta" name="β" entries={beta} {...edit('beta')} />
      {s > 2 && (
        <div className="design-list design-nodes ui">
          <span>V is triangular in the order</span>
          {ordering.map((value, i) => (
            <select
              key={i}
              aria-label={`Place ${i + 1} of the ordering`}
              value={value}
              disabled={!onChange}
              onChange={({ target }) => swap(i, target.value)}
            >
              {range(s - 1).map((k) => (
                <option key={k}>{k + 2}</option>
              ))}
            </select>
          ))}
        </div>
      )}
    </div>
  );
}
