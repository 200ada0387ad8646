import { Refusal } from '../core/refusal.ts';
import type { Progress, Reply, Request } from './messages.ts';
import { TASKS, type TaskName } from './tasks.ts';

const PROGRESS_INTERVAL_MS = 100;

const reply = (message: Reply) => self.postMessage(message);

self.onmessage = async ({ data: { name, input } }: MessageEvent<Request>) => {
  let reported = performance.now();
  const progress: Progress = (fraction) => {
    if (performance.now() - reported < PROGRESS_INTERVAL_MS) return;
    reported = performance.now();
    reply({ kind: 'progress', fraction });
  };
  try {
    const task: { run(input: never, progress: Progress): unknown } =
      await TASKS[name as TaskName]();
    const start = performance.now();
    const result = await task.run(input as never, progress);
    reply({ kind: 'result', result, ms: performance.now() - start });
  } catch (error) {
    reply(
      error instanceof Refusal
        ? { kind: 'refusal', reason: error.reason, place: error.place }
        : { kind: 'fault', message: error instanceof Error ? error.message : String(error) },
    );
  }
};
