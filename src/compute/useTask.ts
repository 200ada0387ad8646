import { useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { createScheduler } from './scheduler.ts';
import { holdWorkers, taskKey } from './client.ts';
import type { TaskInput, TaskName, TaskResult } from './tasks.ts';

export interface Task<Result> {
  /** The last good result: while `pending`, `cancelled` or in `error`, that of an earlier input. */
  result?: Result;
  error?: string;
  /** The parts of `error`, if the input was refused. */
  refusal?: { reason: string; place?: string };
  pending: boolean;
  /** From 0 to 1, once a long task has reported any. */
  progress?: number;
  cancelled: boolean;
  cancel(): void;
  retry(): void;
}

/** Tasks that give text are throttled during a drag, so that drawing comes first. */
const MIN_INTERVAL_MS: Partial<Record<TaskName, number>> = { report: 200, formulas: 400 };

/** Runs a task in a worker whenever its input changes in value. `undefined` asks for nothing. */
export function useTask<N extends TaskName>(
  name: N,
  input: TaskInput<N> | undefined,
): Task<TaskResult<N>> {
  const key = useMemo(
    () => (input === undefined ? undefined : taskKey(name, input)),
    [name, input],
  );
  const [scheduler] = useState(() => createScheduler(key, MIN_INTERVAL_MS[name]));
  const state = useSyncExternalStore(scheduler.watch, scheduler.state, scheduler.state);
  useEffect(() => scheduler.ask(key), [scheduler, key]);
  const isAsking = key !== undefined;
  useEffect(() => (isAsking ? holdWorkers() : undefined), [isAsking]);
  const isCurrent = key !== undefined && state.settled === key;
  return {
    result: state.result as TaskResult<N> | undefined,
    error: isCurrent ? state.error : undefined,
    refusal: isCurrent ? state.refusal : undefined,
    pending: key !== undefined && !isCurrent,
    progress: isCurrent ? undefined : state.progress,
    cancelled: isCurrent && state.cancelled === true,
    cancel: scheduler.cancel,
    retry: scheduler.retry,
  };
}
