import { refusalText } from '../../compute/refusal-text.ts';
import type { Task } from '../../compute/useTask.ts';
import { capitalised } from '../../core/wording.ts';
import { useSlow } from '../useSlow.ts';
import './runs.css';

/** A symbol, such as the h of "h is too long", keeps its case. */
const sentenceStart = (text: string) => (/^(a |[a-z]{2})/.test(text) ? capitalised(text) : text);

/** A `typo` in the problem, a task's refusal, or its progress with the way to cancel it; nothing if all is well. */
export function useStatus(task: Task<unknown>, typo?: string) {
  const { error, refusal, cancelled } = task;
  const slow = useSlow(task);
  if (typo) {
    return (
      <p className="message bad" role="status">
        {typo}
      </p>
    );
  }
  if (error) {
    return (
      <p className="message bad" role="alert">
        {refusal ? `${sentenceStart(refusalText(refusal))}.` : error}
      </p>
    );
  }
  return (
    (slow || cancelled) && (
      <div className="controls runs-progress">
        {cancelled ? 'Cancelled' : <progress aria-label="Computing" value={task.progress} />}
        <button onClick={cancelled ? task.retry : task.cancel}>
          {cancelled ? 'Try again' : 'Cancel'}
        </button>
      </div>
    )
  );
}
