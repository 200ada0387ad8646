import { Refusal } from '../core/refusal.ts';
import { cachedReply, subscribe } from './client.ts';
import type { Reply } from './tasks.ts';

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
  let timer: ReturnType<typeof setTimeout> | undefined;
  let lastStart = -Infinity;
  let notify = () => {};

  function set(next: CallerState): void {
    state = next;
    notify();
  }

  function stop(): void {
    clearTimeout(timer);
    active?.leave?.();
    active = undefined;
  }

  function start(): void {
    stop();
    const key = wanted;
    if (key === undefined) return;
    const wait = lastStart + pace - performance.now();
    if (wait > 0 && !cachedReply(key)) return void (timer = setTimeout(start, wait));
    lastStart = performance.now();
    const own: typeof active = (active = { key, since: lastStart });
    own.leave = subscribe(key, (reply) => {
      if (reply.kind === 'progress') return set({ ...state, progress: reply.fraction });
      active = undefined;
      clearTimeout(timer);
      set(settle(state, key, reply));
      if (wanted !== key) start();
    });
  }

  return {
    state: () => state,
    watch(listener: () => void) {
      notify = listener;
      return stop;
    },
    ask(key: string | undefined): void {
      wanted = key;
      clearTimeout(timer);
      if (active && active.key === key) return;
      if (!active || key === undefined || cachedReply(key)) start();
      else timer = setTimeout(start, active.since + PATIENCE_MS - performance.now());
    },
    cancel(): void {
      if (!active || wanted === undefined) return;
      stop();
      set(settle(state, wanted, { kind: 'cancelled' }));
    },
    retry(): void {
      set({ result: state.result });
      start();
    },
  };
}
