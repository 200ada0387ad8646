import { useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { createCaller } from './scheduler.ts';
import { holdWorkers, taskKey } from './client.ts';
import type { TaskInput, TaskName, TaskResult } from './tasks.ts';

export interface Task<Result> {
  /** The last good result: while `pending`, `cancelled` or in `error`, that of an earlier input. */
  result?: Result;
  error?: string;
  pending: boolean;
  /** From 0 to 1, once a long task has reported any. */
  progress?: number;
  cancelled: boolean;
  cancel(): void;
  retry(): void;
}

/** Pictures come first: in a drag, words and formulas follow no faster than one can read them. */
const PACE_MS: Partial<Record<TaskName, number>> = { report: 200, formulas: 400 };

/** Runs a task in a worker whenever its input changes in value. `undefined` asks for nothing. */
export function useTask<N extends TaskName>(
  name: N,
  input: TaskInput<N> | undefined,
): Task<TaskResult<N>> {
  const key = useMemo(
    () => (input === undefined ? undefined : taskKey(name, input)),
    [name, input],
  );
  const [caller] = useState(() => createCaller(key, PACE_MS[name]));
  const state = useSyncExternalStore(caller.watch, caller.state, caller.state);
  useEffect(() => caller.ask(key), [caller, key]);
  const isAsking = key !== undefined;
  useEffect(() => (isAsking ? holdWorkers() : undefined), [isAsking]);
  const isCurrent = key !== undefined && state.settled === key;
  return {
    result: state.result as TaskResult<N> | undefined,
    error: isCurrent ? state.error : undefined,
    pending: key !== undefined && !isCurrent,
    progress: isCurrent ? undefined : state.progress,
    cancelled: isCurrent && state.cancelled === true,
    cancel: caller.cancel,
    retry: caller.retry,
  };
}
