import { useEffect, useRef, useState } from 'react';
import { runTask } from '../../compute/client.ts';
import type { Method } from '../../core/methods/method.ts';
import { LABELS } from '../../core/report/labels.ts';
import { GOALS, type Goal } from '../../core/report/optimise/goals.ts';
import type { Optimum } from '../../core/report/optimise/optimise.ts';
import { numberText } from '../../core/wording.ts';

interface Props {
  method: Method;
  onChange(method: Method): void;
}

function account(goal: Goal, { method, before, after }: Optimum): string {
  if (!method) return 'The search found no better method of this order nearby.';
  const text = (x: number) => numberText(x, 5) + (goal === 'alphaDegrees' ? '°' : '');
  return `The ${LABELS[goal]} went from ${text(before)} to ${text(after)}.`;
}

/** Moves the free numbers of a method towards a goal, as one edit that can be undone. */
export function Optimiser({ method, onChange }: Props) {
  const [goal, setGoal] = useState<Goal>(GOALS[0]);
  const [aStable, setAStable] = useState(false);
  const [progress, setProgress] = useState<number>();
  const [outcome, setOutcome] = useState('');
  const search = useRef<AbortController>(undefined);
  // An edit ends the search, whose result would overwrite it.
  useEffect(() => () => search.current?.abort(), [method]);

  async function start() {
    const { signal } = (search.current = new AbortController());
    setProgress(0);
    setOutcome('');
    try {
      const found = await runTask(
        'optimise',
        { method, goal, aStable },
        { signal, onProgress: setProgress },
      );
      setOutcome(account(goal, found));
      if (found.method) onChange(found.method);
    } catch (error) {
      setOutcome(signal.aborted ? 'The search was cancelled.' : (error as Error).message);
    }
    setProgress(undefined);
  }

  return (
    <details className="optimiser">
      <summary className="ui">Optimise</summary>
      <div className="controls">
        <select
          aria-label="Goal"
          value={goal}
          onChange={({ target }) => setGoal(target.value as Goal)}
        >
          {GOALS.map((key) => (
            <option key={key} value={key}>
              {key === 'errorConstant' ? 'Least' : 'Largest'} {LABELS[key]}
            </option>
          ))}
        </select>
        <label>
          <input type="checkbox" checked={aStable} onChange={() => setAStable(!aStable)} />
          A-stable only
        </label>
        {progress === undefined ? (
          <button onClick={start}>Search</button>
        ) : (
          <>
            <button onClick={() => search.current?.abort()}>Cancel</button>
            <progress aria-label="Searching" value={progress} />
          </>
        )}
      </div>
      <p className="editor-hint" role="status">
        {outcome || 'A local search that keeps the order and zero-stability.'}
      </p>
    </details>
  );
}
