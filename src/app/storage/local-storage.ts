import { create } from 'zustand';
import {
  claimSharedItems,
  getItem,
  isReadable,
  itemKeys,
  removeItem,
  setItem,
} from './site-storage.ts';

// Records are texts in localStorage, named by the address of their page. It is synchronous, so a
// page that is closing can still write.

const WORK = 'work:';
const ASIDE = 'set-aside:';

/** Texts that storage refused, each with the value that it replaces. They last until the tab closes. */
const unwritten = new Map<string, { text: string; replaces: string | null }>();

const get = (key: string) => unwritten.get(key)?.text ?? getItem(key);

const keys = (prefix: string) =>
  [...new Set([...itemKeys(), ...unwritten.keys()])].filter((key) => key.startsWith(prefix));

/** The state of the storage: a new object whenever a record changes, here or in another tab. */
export const useStorage = create(() => ({ blocked: !isReadable() }));

const notify = () => useStorage.setState({ blocked: unwritten.size > 0 || !isReadable() });

addEventListener('storage', notify);
// A page restored from the back/forward cache has missed the storage events.
addEventListener('pageshow', notify);
addEventListener('beforeunload', (event) => unwritten.size > 0 && event.preventDefault());

function asideKey(name: string, time: number): string {
  while (get(`${ASIDE}${name}:${time}`) !== null) time++;
  return `${ASIDE}${name}:${time}`;
}

/** Writes the pending texts in key order, so that a record is set aside before it is overwritten. */
function retryWrites(): void {
  for (const [key, { text, replaces }] of [...unwritten].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const name = key.startsWith(WORK) && key.slice(WORK.length);
    if (name && [...unwritten.keys()].some((other) => other.startsWith(`${ASIDE}${name}:`)))
      continue;
    try {
      const now = getItem(key);
      if (name && now !== null && now !== replaces) {
        setItem(asideKey(name, Date.now()), now);
        unwritten.set(key, { text, replaces: now });
      }
      setItem(key, text);
      unwritten.delete(key);
    } catch {
      // The text stays pending, and is tried again with the next change.
    }
  }
  notify();
}

function put(key: string, text: string): void {
  unwritten.set(key, { replaces: getItem(key), ...unwritten.get(key), text });
  retryWrites();
}

function erase(key: string): void {
  unwritten.delete(key);
  try {
    removeItem(key);
  } catch {
    // Hiding a shared record takes room. Without any, it stays listed.
  }
  retryWrites();
}

export function claimSharedRecords(): void {
  claimSharedItems();
  retryWrites();
}

export const readStored = (name: string) => get(WORK + name);
export const writeStored = (name: string, text: string) => put(WORK + name, text);
export const eraseStored = (name: string) => erase(WORK + name);

export const allStored = () =>
  keys(WORK).map((key) => ({ name: key.slice(WORK.length), text: get(key) ?? '' }));

export interface Aside {
  name: string;
  time: number;
  text: string;
}

export const allAside = (): Aside[] =>
  keys(ASIDE).map((key) => ({
    name: key.slice(ASIDE.length, key.lastIndexOf(':')),
    time: Number(key.slice(key.lastIndexOf(':') + 1)),
    text: get(key) ?? '',
  }));

export function setAside(name: string, text: string, time = Date.now()): void {
  if (!allAside().some((other) => other.name === name && other.text === text))
    put(asideKey(name, time), text);
}

export const eraseAside = ({ name, time }: Aside) => erase(`${ASIDE}${name}:${time}`);
