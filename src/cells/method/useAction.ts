import { useEffect, useRef, useState } from 'react';
import { runTask, taskKey } from '../../compute/client.ts';
import type { TaskInput, TaskName, TaskResult } from '../../compute/tasks.ts';

/** A task that runs on request. An edit of its input cancels it, and takes its message away. */
export function useAction<N extends TaskName>(
  name: N,
  input: TaskInput<N>,
  onDone: (result: TaskResult<N>) => void,
) {
  const key = taskKey(name, input);
  const [state, setState] = useState<{ key: string; error?: string; progress?: number }>();
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), [key]);

  const cancel = () => running.current?.abort();
  function start() {
    if (running.current) return;
    const { signal } = (running.current = new AbortController());
    const finish = (error?: string) => {
      running.current = undefined;
      setState(error ? { key, error } : undefined);
    };
    setState({ key });
    runTask(name, input, { signal, onProgress: (progress) => setState({ key, progress }) }).then(
      (result) => {
        finish();
        onDone(result);
      },
      ({ message }: Error) => finish(signal.aborted ? undefined : message),
    );
  }
  const current = state?.key === key ? state : undefined;
  return {
    start,
    cancel,
    pending: current !== undefined && !current.error,
    progress: current?.progress,
    error: current?.error,
  };
}
