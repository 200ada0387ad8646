import { useState } from 'react';
import { mapCoefficients, type Method } from '../../core/methods/method.ts';
import { LABELS } from '../../core/report/labels.ts';
import { GOALS, type Goal } from '../../core/report/optimise/goals.ts';
import type { Optimum } from '../../core/report/optimise/optimise.ts';
import { numberText } from '../../core/wording.ts';
import { Checkbox } from '../Switches.tsx';
import { useAction } from './useAction.ts';

interface Props {
  method: Method;
  onChange(method: Method): void;
}

function describeOutcome(goal: Goal, { method, before, after }: Optimum): string {
  if (!method) return 'The search found no better method of this order nearby.';
  const text = (x: number) => numberText(x, 5) + (goal === 'alphaDegrees' ? '°' : '');
  return `The ${LABELS[goal]} went from ${text(before)} to ${text(after)}.`;
}

const keyOf = (method: Method) =>
  JSON.stringify([mapCoefficients(method, String), method.parameters]);

/** Moves the free numbers of a method towards a goal, as one edit that can be undone. */
export function Optimiser({ method, onChange }: Props) {
  const [goal, setGoal] = useState<Goal>(GOALS[0]);
  const [aStable, setAStable] = useState(false);
  // What the last search did is said only while the method is the one that it left.
  const [last, setLast] = useState<{ key: string; text: string }>();
  const setOutcome = (text: string, left = method) => setLast({ key: keyOf(left), text });
  const outcome = last?.key === keyOf(method) ? last.text : '';
  const search = useAction('optimise', { method, goal, aStable }, (found) => {
    setOutcome(describeOutcome(goal, found), found.method);
    if (found.method) onChange(found.method);
  });

  function start() {
    setOutcome('');
    search.start();
  }

  function cancel() {
    setOutcome('The search was cancelled.');
    search.cancel();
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
        <Checkbox label="A-stable only" checked={aStable} onChange={setAStable} />
        {!search.pending ? (
          <button onClick={start}>Search</button>
        ) : (
          <>
            <button onClick={cancel}>Cancel</button>
            <progress aria-label="Searching" value={search.progress} />
          </>
        )}
      </div>
      <p className="editor-hint" role="status">
        {search.error ?? (outcome || 'A local search that keeps the order and zero-stability.')}
      </p>
    </details>
  );
}
