import type { Task } from '../../compute/useTask.ts';
import { useSlow } from '../useSlow.ts';
import './runs.css';

/** A task's refusal, or its progress with the way to cancel it; nothing if all is well. */
export function useStatus(task: Task<unknown>) {
  const { error, cancelled } = task;
  const slow = useSlow(task);
  if (error) {
    return (
      <p className="message bad" role="alert">
        {error}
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
