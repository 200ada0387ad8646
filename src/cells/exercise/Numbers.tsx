import { useTask } from '../../compute/useTask.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import type { Exercise } from '../../notebook/cells/exercise.ts';
import {
  markNumbers,
  quantities,
  targets,
  type Verdict,
} from '../../notebook/exercise/response.ts';
import { Markdown } from '../prose/Markdown.tsx';
import { useMethods } from '../references.ts';
import type { CellProps } from '../view.ts';
import { Outcome } from './Outcome.tsx';

function useReport(id: string | undefined, wanted?: boolean) {
  const resolved = useMethods(id === undefined ? [] : [id]).at(0);
  const { result, pending, error } = useTask('report', wanted ? resolved?.method : undefined);
  return { result, pending, error: resolved?.stale ? `${resolved.name} is half typed` : error };
}

function useVerdict(exercise: Exercise): Verdict | undefined {
  const { checked, response = [] } = exercise;
  const [first, second] = quantities(exercise);
  const tasks = [useReport(first.method, checked), useReport(second?.method, checked)];
  if (!checked) return undefined;
  if (tasks.some(({ pending }) => pending)) return { outcome: 'unreadable', text: 'Checking…' };
  const error = tasks.find((task) => task.error)?.error;
  const reports = tasks.map(({ result }) => result);
  const verdict = error
    ? new Refusal(error)
    : attempt(() => markNumbers(exercise, response, targets(exercise, reports)));
  return verdict instanceof Refusal
    ? { outcome: 'unreadable', text: `This cannot be checked: ${verdict.message}.` }
    : verdict;
}

/** A number, or the two ends of an interval. */
export function Numbers({ id, options, update }: CellProps<'exercise'>) {
  const { interval, label, response = [] } = options;
  const names = interval ? ['Left end', 'Right end'] : ['Your answer'];
  const verdict = useVerdict(options);

  function type(index: number, text: string): void {
    const typed = names.map((_, i) => (i === index ? text : (response[i] ?? '')));
    update({ response: typed.some(Boolean) ? typed : undefined, checked: undefined }, 'typing');
  }

  return (
    <>
      <div className="exercise-numbers">
        {label && (
          <span>
            <Markdown inline>{label}</Markdown>
          </span>
        )}
        {names.map((name, i) => (
          <span key={name}>
            {interval && <span aria-hidden="true">{i === 0 ? 'from ' : 'to '}</span>}
            <input
              aria-label={name}
              size={interval ? 8 : 16}
              autoComplete="off"
              autoCapitalize="none"
              spellCheck={false}
              value={response[i] ?? ''}
              onChange={(event) => type(i, event.target.value)}
            />
          </span>
        ))}
        <button className="primary">Check</button>
      </div>
      <p className="ui muted exercise-help">
        Type a number, an expression such as sqrt(2)/e, or infinity.
      </p>
      <Outcome id={id} verdict={verdict} />
    </>
  );
}
