import type { ReactNode } from 'react';
import type { Task } from '../compute/useTask.ts';
import { useSlow } from './useSlow.ts';
import './Awaited.css';

interface Props<T> {
  task: Task<T>;
  /** Whether the input is half typed, so that the result belongs to an earlier input. */
  stale?: boolean;
  /** Whether to hide the progress, because another task beside this one shows it. */
  quiet?: boolean;
  children(result: T): ReactNode;
}

/** A task's last result stays while the next is computed; it dims only if the wait is noticeable. */
export function Awaited<T>({ task, stale, quiet, children }: Props<T>) {
  const { result, error, pending, cancelled } = task;
  const slow = useSlow(task);

  if (error) {
    return (
      <p role="alert" className="message bad">
        {error}
      </p>
    );
  }
  if (cancelled) {
    return (
      <p className="controls muted">
        The computation was cancelled. <button onClick={task.retry}>Try again</button>
      </p>
    );
  }
  return (
    <div className="awaited" aria-busy={pending}>
      <div className={stale || slow ? 'stale' : undefined}>
        {result !== undefined && children(result)}
      </div>
      {slow && !quiet && (
        <p className="controls awaited-progress">
          <progress aria-label="Computing" value={task.progress} />
          <button onClick={task.cancel}>Cancel</button>
        </p>
      )}
    </div>
  );
}
