import { Refusal } from '../core/refusal.ts';
import { cachedReply, subscribe } from './client.ts';
import { afterInputPause } from './input-pause.ts';
import type { Reply } from './messages.ts';

interface SchedulerState {
  /** The request that was last answered, refused or cancelled. */
  settled?: string;
  result?: unknown;
  error?: string;
  refusal?: Pick<Refusal, 'reason' | 'place'>;
  progress?: number;
  cancelled?: boolean;
}

/** While input streams in, as in a drag, a job younger than this may finish and be shown. */
const QUICK_JOB_MS = 120;
/** A throttled scheduler waits this many times its job's length, leaving the processor to drawing. */
const COOLDOWN_FACTOR = 10;

function at(time: number, action: () => void): () => void {
  const timer = setTimeout(action, time - performance.now());
  return () => clearTimeout(timer);
}

function settle({ result }: SchedulerState, key: string, reply: Reply): SchedulerState {
  switch (reply.kind) {
    case 'result':
      return { settled: key, result: reply.result };
    case 'refusal':
      return {
        settled: key,
        result,
        error: new Refusal(reply.reason, reply.place).message,
        refusal: reply,
      };
    case 'fault':
      return { settled: key, result, error: `The computation failed: ${reply.message}` };
    default:
      return { settled: key, result, cancelled: true };
  }
}

/**
 * Schedules one component's requests: at most one runs, and of those that wait only the latest
 * counts. Two of them start at least `interval` milliseconds apart.
 */
export function createScheduler(firstKey: string | undefined, interval = 0) {
  const known = firstKey && cachedReply(firstKey);
  let state: SchedulerState = known ? settle({}, firstKey, known) : {};
  let wanted: string | undefined;
  let active: { key: string; since: number; leave?: () => void } | undefined;
  let stopWaiting = () => {};
  let lastStart = -Infinity;
  /** How long a job is expected to take. */
  let cost = 0;
  let notify = () => {};

  function set(next: SchedulerState): void {
    state = next;
    notify();
  }

  function stop(): void {
    stopWaiting();
    active?.leave?.();
    active = undefined;
  }

  function start(now = false): void {
    stop();
    const key = wanted;
    if (key === undefined) return;
    if (!now && !cachedReply(key)) {
      // A long job waits for a pause: it would be superseded, and each cancellation costs a worker.
      if (cost > QUICK_JOB_MS) return void (stopWaiting = afterInputPause(() => start(true)));
      const due = lastStart + (interval && Math.max(interval, COOLDOWN_FACTOR * cost));
      if (due > performance.now()) {
        // Throttling applies to a stream of requests. The last one starts as soon as input pauses.
        const waits = [at(due, () => start(true)), afterInputPause(() => start(true))];
        return void (stopWaiting = () => waits.forEach((end) => end()));
      }
    }
    lastStart = performance.now();
    const own: typeof active = (active = { key, since: lastStart });
    own.leave = subscribe(key, (reply) => {
      if (reply.kind === 'progress') return set({ ...state, progress: reply.fraction });
      if (reply.kind === 'result') cost = reply.ms;
      active = undefined;
      stopWaiting();
      set(settle(state, key, reply));
      if (wanted !== key) start();
    });
  }

  /** Abandons a late job. One may be chance; two in a row mark the task as long. */
  function giveUp(): void {
    cost += 0.6 * QUICK_JOB_MS;
    start();
  }

  return {
    state: () => state,
    watch(listener: () => void) {
      notify = listener;
      return stop;
    },
    ask(key: string | undefined): void {
      wanted = key;
      stopWaiting();
      if (active && active.key === key) return;
      if (!active || key === undefined || cachedReply(key)) start();
      else stopWaiting = at(active.since + QUICK_JOB_MS, giveUp);
    },
    cancel(): void {
      if (wanted === undefined || wanted === state.settled) return;
      stop();
      set(settle(state, wanted, { kind: 'cancelled' }));
    },
    retry(): void {
      set({ result: state.result });
      start(true);
    },
  };
}
