import { Refusal } from '../core/refusal.ts';
import { cachedReply, subscribe } from './client.ts';
import type { Reply } from './messages.ts';
import { afterRest } from './input-pause.ts';

export interface CallerState {
  /** The request that was last answered, refused or cancelled. */
  settled?: string;
  result?: unknown;
  error?: string;
  progress?: number;
  cancelled?: boolean;
}

/** While input streams in, as in a drag, a job younger than this may finish and be shown. */
const PATIENCE_MS = 120;
/** A paced caller leaves the processor to the pictures for so many times its job's length. */
const LEISURE = 10;

function at(time: number, action: () => void): () => void {
  const timer = setTimeout(action, time - performance.now());
  return () => clearTimeout(timer);
}

function settle({ result }: CallerState, key: string, reply: Reply): CallerState {
  switch (reply.kind) {
    case 'result':
      return { settled: key, result: reply.result };
    case 'refusal':
      return { settled: key, result, error: new Refusal(reply.reason, reply.place).message };
    case 'fault':
      return { settled: key, result, error: `The computation failed: ${reply.message}` };
    default:
      return { settled: key, result, cancelled: true };
  }
}

/**
 * One caller's requests: at most one runs, and of those that wait only the latest counts.
 * Two of them start at least `pace` milliseconds apart.
 */
export function createCaller(firstKey: string | undefined, pace = 0) {
  const known = firstKey && cachedReply(firstKey);
  let state: CallerState = known ? settle({}, firstKey, known) : {};
  let wanted: string | undefined;
  let active: { key: string; since: number; leave?: () => void } | undefined;
  let stopWaiting = () => {};
  let lastStart = -Infinity;
  /** How long a job is expected to take. */
  let cost = 0;
  let notify = () => {};

  function set(next: CallerState): void {
    state = next;
    notify();
  }

  function stop(): void {
    stopWaiting();
    active?.leave?.();
    active = undefined;
  }

  function start(rested = false): void {
    stop();
    const key = wanted;
    if (key === undefined) return;
    if (!rested && !cachedReply(key)) {
      // A long job would be overtaken, and each one that is given up costs a new worker.
      if (cost > PATIENCE_MS) return void (stopWaiting = afterRest(() => start(true)));
      const due = lastStart + (pace && Math.max(pace, LEISURE * cost));
      if (due > performance.now()) {
        // The pace is for a stream: the last request of one need not wait for its turn.
        const waits = [at(due, () => start(true)), afterRest(() => start(true))];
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

  /** One late answer may be chance. Two in a row mark the job as long. */
  function giveUp(): void {
    cost += 0.6 * PATIENCE_MS;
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
      else stopWaiting = at(active.since + PATIENCE_MS, giveUp);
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
