import { useTask } from '../../compute/useTask.ts';
import { isImplicit, type Problem } from '../../core/problems/problem.ts';

interface Props {
  problem: Problem;
  options: { reduce?: boolean; controls: readonly string[] };
  update(patch: { reduce?: boolean }): void;
}

/** Whether a figure lets the reader reduce the index: it does if it has Settings, or offers problems. */
const offersReduce = ({ controls }: Props['options']): boolean =>
  ['reduce', 'settings', 'problem'].some((control) => controls.includes(control));

/** The switch for the option `reduce`. It shows only for a DAE of index 2 or more, or to turn it off. */
export function ReduceSwitch({ problem, options, update }: Props) {
  const isAsked = offersReduce(options) && isImplicit(problem);
  const { result } = useTask('dae', isAsked ? problem : undefined);
  const isHigh = isAsked && result && result.index > 1;
  if (!isHigh && !(options.reduce && offersReduce(options))) return null;
  return (
    <label>
      <input
        type="checkbox"
        checked={!!options.reduce}
        onChange={({ target }) => update({ reduce: target.checked })}
      />
      Reduce the index
    </label>
  );
}
