import { useState } from 'react';
import { useTask } from '../../compute/useTask.ts';
import { capitalised } from '../../core/wording.ts';
import type { Requirements as Required } from '../../notebook/cells/exercise.ts';
import { applyEdit, judgeRequirements } from '../../notebook/exercise/requirements.ts';
import type { Verdict } from '../../notebook/exercise/response.ts';
import { METHODS, resolve } from '../../notebook/kinds.ts';
import { useMethod } from '../references.ts';
import { useNotebookStore } from '../store.ts';
import { Outcome } from './Outcome.tsx';

const MARKS = { true: ['✓', 'Met:'], false: ['✗', 'Not met:'], undefined: ['·', 'To check:'] };

/** A checklist that follows the method as the reader edits it. */
export function Requirements({ id, require }: { id: string; require: Required }) {
  const { method, stale } = useMethod(require.method);
  const { result, error, pending } = useTask('report', method);
  // While a report is pending the last one stands. It too was of a method that the reader made.
  const requirements = judgeRequirements(require, stale || error ? undefined : result);

  let verdict: Verdict | undefined;
  if (stale || error) {
    verdict = {
      outcome: 'unreadable',
      text: error ?? 'Finish the marked entry of the method first.',
    };
  } else if (requirements.every(({ met }) => met)) {
    verdict = { outcome: 'correct', text: 'Correct: your method meets every requirement.' };
  }

  return (
    <>
      <ul className="exercise-requirements" aria-label="Requirements" aria-busy={pending}>
        {requirements.map(({ key, wanted, met, found }) => (
          <li key={key} data-met={met}>
            <span aria-hidden="true">{MARKS[`${met}`][0]}</span>
            <span>
              <span className="visually-hidden">{MARKS[`${met}`][1]} </span>
              {capitalised(wanted)}. <span className="ui muted">{found}</span>
            </span>
          </li>
        ))}
      </ul>
      <Outcome id={id} verdict={verdict} />
    </>
  );
}

export function ApplySolution({ method, edit }: { method: string; edit: Record<string, unknown> }) {
  const store = useNotebookStore();
  const [error, setError] = useState<string>();
  async function apply(): Promise<void> {
    const { cells, update } = store.getState();
    update(method, { method: await applyEdit(await resolve(METHODS, cells, method), edit) });
  }
  return (
    <p>
      <button onClick={() => apply().catch(({ message }: Error) => setError(message))}>
        Put this solution in the editor
      </button>
      {error && (
        <span role="alert" className="message bad">
          {error}
        </span>
      )}
    </p>
  );
}
