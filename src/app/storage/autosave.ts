import { eraseAside, readStored, setAside, useStorage, writeStored } from './local-storage.ts';
import { requestPersistence, timeOfWork } from './persistence.ts';

const SAVE_DELAY_MS = 250;

export type SaveProblem = 'damaged' | 'newer' | 'changed' | 'corrected' | 'conflict' | 'forked';

/** The state of a page, as `autosave` reads and writes it. */
interface Saveable {
  /** Whether the record that the screen was made from must be written again at once. */
  isOutdated?: boolean;
  subscribe(listener: () => void): () => void;
  /** The record of the present state. */
  write(): string;
  problemWith(text: string): SaveProblem | undefined;
  /** Loads a record that another tab has written. */
  adopt(text: string): void;
  /** Preserves another tab's record that is about to be overwritten, and says what happened to it. */
  preserve(text: string): SaveProblem;
}

export const withTimestamp = (text: string) =>
  JSON.stringify({ ...JSON.parse(text), saved: Date.now() });

const flushers = new Set<() => void>();

/** Writes all pending changes at once. */
export const saveNow = () => flushers.forEach((save) => save());

/**
 * Saves changes and follows other tabs, until the returned function is called. `seen` is the record
 * that the screen was made from.
 */
export function autosave(
  name: string,
  seen: string | null,
  subject: Saveable,
  warn: (problem: SaveProblem) => void,
) {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let content = subject.write();
  /** While a newer version's record holds the name, ours is set aside under this time. */
  const time = Date.now();

  function save(force = false): void {
    const next = subject.write();
    clearTimeout(timer);
    timer = undefined;
    if (next === content && !force) return;
    content = next;
    const before = readStored(name);
    const problem = before === null ? undefined : subject.problemWith(before);
    if (problem === 'newer') {
      eraseAside({ name, time, text: '' });
      setAside(name, withTimestamp(next), time);
      return warn(problem);
    }
    const isFromOtherTab = before !== null && before !== seen;
    // Each write notifies the listeners, and `adopt` must not take our own write for another tab's.
    seen = before;
    if (before !== null && problem) {
      setAside(name, before);
      warn(problem);
    } else if (isFromOtherTab) warn(subject.preserve(before));
    content = subject.write();
    seen = withTimestamp(content);
    writeStored(name, seen);
    if (!force && timeOfWork(seen) > 0) requestPersistence();
  }
  const flush = () => save();

  function adopt(): void {
    const text = readStored(name);
    if (text === seen || text === null) return;
    if (subject.write() !== content) return save();
    if (subject.problemWith(text)) return;
    seen = text;
    subject.adopt(text);
    content = subject.write();
  }

  const stops = [
    subject.subscribe(() => (timer ??= setTimeout(flush, SAVE_DELAY_MS))),
    useStorage.subscribe(adopt),
  ];
  const listeners = new AbortController();
  addEventListener('pagehide', flush, listeners);
  document.addEventListener('visibilitychange', flush, listeners);
  flushers.add(flush);
  // Set a bad record aside at once, so that the reader is told only once.
  const first = readStored(name);
  const isBad = first !== null && ['damaged', 'changed'].includes(subject.problemWith(first) ?? '');
  if (isBad || (subject.isOutdated && first === seen)) save(true);
  else adopt();
  return () => {
    flush();
    for (const stop of stops) stop();
    listeners.abort();
    flushers.delete(flush);
  };
}
