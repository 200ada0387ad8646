import { Refusal } from '../core/refusal.ts';
import type { Progress, Reply } from './messages.ts';
import { createPool, type Job } from './pool.ts';
import type { TaskInput, TaskName, TaskResult } from './tasks.ts';

type Listener = (reply: Reply) => void;

const CACHED_RESULTS = 400;
const CACHED_BYTES = 6 * 1024 * 1024;
/** Workers and most of the cache are released this long after the last figure that needs them. */
const IDLE_MS = 5000;
const IDLE_CACHED_BYTES = 256 * 1024;

const pool = createPool();
const running = new Map<string, { job: Job; listeners: Set<Listener> }>();
/** An LRU cache, oldest first. It is bounded by bytes, which quick-lru cannot do. */
const cache = new Map<string, { reply: Reply; bytes: number }>();

export const taskKey = (name: TaskName, input: unknown) => JSON.stringify({ name, input });

export const cachedReply = (key: string): Reply | undefined => cache.get(key)?.reply;

/** Whether anyone is waiting for a result. */
export const isComputing = (): boolean =>
  [...running.values()].some(({ listeners }) => listeners.size > 0);

/** Estimates the size of a result, taking the first entry of a long list for all of them. */
function bytesOf(value: unknown, depth = 0): number {
  if (ArrayBuffer.isView(value)) return value.byteLength;
  if (typeof value === 'string') return 16 + value.length;
  if (typeof value !== 'object' || value === null || depth > 6) return 8;
  if (Array.isArray(value) && value.length > 20) return value.length * bytesOf(value[0], depth + 1);
  return Object.values(value).reduce((sum: number, part) => sum + bytesOf(part, depth + 1), 16);
}

function remember(key: string, reply: Reply): void {
  cache.delete(key);
  cache.set(key, { reply, bytes: key.length + bytesOf(reply) });
  trimCache(CACHED_BYTES);
}

/** Evicts the oldest results down to `most` bytes. The newest stays, however large. */
function trimCache(most: number): void {
  let total = [...cache.values()].reduce((sum, { bytes }) => sum + bytes, 0);
  for (const [oldest, { bytes }] of cache) {
    if (cache.size === 1 || (cache.size <= CACHED_RESULTS && total <= most)) break;
    cache.delete(oldest);
    total -= bytes;
  }
}

let holders = 0;
let idleTimer: ReturnType<typeof setTimeout> | undefined;

function releaseWhenIdle(): void {
  clearTimeout(idleTimer);
  idleTimer = setTimeout(() => {
    if (holders > 0) return;
    pool.closeIdle();
    trimCache(IDLE_CACHED_BYTES);
  }, IDLE_MS);
}

/** Keeps the workers warm for a figure on the page, until the returned function is called. */
export function holdWorkers(): () => void {
  holders++;
  return () => {
    if (--holders === 0) releaseWhenIdle();
  };
}

/** Runs the task of this key, or joins its listeners. Returns a function that unsubscribes. */
export function subscribe(key: string, listener: Listener): () => void {
  const known = cachedReply(key);
  if (known) {
    remember(key, known);
    listener(known);
    return () => {};
  }
  const joined = running.get(key);
  const listeners = joined?.listeners ?? new Set<Listener>();
  const job = joined?.job ?? {
    request: JSON.parse(key) as Job['request'],
    onReply(reply: Reply) {
      if (reply.kind !== 'progress') running.delete(key);
      if (reply.kind === 'result' || reply.kind === 'refusal') remember(key, reply);
      if (holders === 0) releaseWhenIdle();
      for (const waiting of [...listeners]) waiting(reply);
    },
  };
  listeners.add(listener);
  running.set(key, { job, listeners });
  if (joined) pool.want(job, true);
  else pool.submit(job);
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) pool.want(job, false);
  };
}

/** The result of a task. Bad input rejects with its Refusal. Results are shared: do not change them. */
export function runTask<N extends TaskName>(
  name: N,
  input: TaskInput<N>,
  { signal, onProgress }: { signal?: AbortSignal; onProgress?: Progress } = {},
): Promise<TaskResult<N>> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const leave = subscribe(taskKey(name, input), (reply) => {
      if (reply.kind === 'progress') onProgress?.(reply.fraction);
      if (reply.kind === 'result') resolve(reply.result as TaskResult<N>);
      if (reply.kind === 'refusal') reject(new Refusal(reply.reason, reply.place));
      if (reply.kind === 'fault') reject(new Error(reply.message));
    });
    signal?.addEventListener('abort', () => {
      leave();
      reject(signal.reason);
    });
  });
}
