import { eraseAside, readStored, setAside, useShelf, writeStored } from './local-storage.ts';

const SAVE_DELAY_MS = 250;

export type Trouble = 'damaged' | 'newer' | 'changed' | 'conflict' | 'forked';

/** Something on the screen that has a record. */
interface Kept {
  subscribe(listener: () => void): () => void;
  /** Its record as it would be now. */
  write(): string;
  troubleWith(text: string): Trouble | undefined;
  /** Takes on the record that another tab has written. */
  follow(text: string): void;
  /** Keeps another tab's record that is about to lose its place, and says how. */
  rescue(text: string): Trouble;
}

export const stamped = (text: string) => JSON.stringify({ ...JSON.parse(text), saved: Date.now() });

const savers = new Set<() => void>();

/** Saves whatever was typed in the last moment. */
export const saveNow = () => savers.forEach((save) => save());

/**
 * Saves changes and follows other tabs, until the returned function is called. `seen` is the record
 * that the screen was made from.
 */
export function keepSaved(
  name: string,
  seen: string | null,
  kept: Kept,
  warn: (trouble: Trouble) => void,
) {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let content = kept.write();
  /** While a newer version's record has the place, ours is kept aside under this time. */
  const time = Date.now();

  function save(force = false): void {
    const next = kept.write();
    clearTimeout(timer);
    timer = undefined;
    if (next === content && !force) return;
    content = next;
    const before = readStored(name);
    const trouble = before === null ? undefined : kept.troubleWith(before);
    if (trouble === 'newer') {
      eraseAside({ name, time, text: '' });
      setAside(name, stamped(next), time);
      return warn(trouble);
    }
    const foreign = before !== null && before !== seen;
    // Each write tells the listeners, `follow` among them, which must find nothing new.
    seen = before;
    if (before !== null && trouble) {
      setAside(name, before);
      warn(trouble);
    } else if (foreign) warn(kept.rescue(before));
    content = kept.write();
    seen = stamped(content);
    writeStored(name, seen);
  }
  const flush = () => save();

  function follow(): void {
    const text = readStored(name);
    if (text === seen || text === null) return;
    if (kept.write() !== content) return save();
    if (kept.troubleWith(text)) return;
    seen = text;
    kept.follow(text);
    content = kept.write();
  }

  const stops = [
    kept.subscribe(() => (timer ??= setTimeout(flush, SAVE_DELAY_MS))),
    useShelf.subscribe(follow),
  ];
  const listeners = new AbortController();
  addEventListener('pagehide', flush, listeners);
  document.addEventListener('visibilitychange', flush, listeners);
  savers.add(flush);
  // Set a bad record aside at once, so that the reader is told only once.
  const first = readStored(name);
  if (first !== null && ['damaged', 'changed'].includes(kept.troubleWith(first) ?? '')) save(true);
  else follow();
  return () => {
    flush();
    for (const stop of stops) stop();
    listeners.abort();
    savers.delete(flush);
  };
}
