import { create } from 'zustand';

// Records are texts in localStorage, named by the address of their page. It is synchronous, so a
// page that is closing can still write.

const WORK = 'orderstar:work:';
const ASIDE = 'orderstar:set-aside:';

/** What storage would not take, and what it held at the time. It still lasts from page to page. */
const held = new Map<string, { text: string; over: string | null }>();

function isReadable(): boolean {
  try {
    return localStorage.length >= 0;
  } catch {
    return false;
  }
}

const onDisk = (key: string) => (isReadable() ? localStorage.getItem(key) : null);
const get = (key: string) => held.get(key)?.text ?? onDisk(key);

function keys(prefix: string): string[] {
  const all = new Set([...(isReadable() ? Object.keys(localStorage) : []), ...held.keys()]);
  return [...all].filter((key) => key.startsWith(prefix));
}

/** A new object whenever a record changes, here or in another tab. */
export const useShelf = create(() => ({ blocked: !isReadable() }));

const announce = () => useShelf.setState({ blocked: held.size > 0 || !isReadable() });

addEventListener('storage', announce);
// A page that comes back from the browser's history cache has heard of no changes.
addEventListener('pageshow', announce);
addEventListener('beforeunload', (event) => held.size > 0 && event.preventDefault());

function asideKey(name: string, time: number): string {
  while (get(`${ASIDE}${name}:${time}`) !== null) time++;
  return `${ASIDE}${name}:${time}`;
}

/** In the order of the keys, so that a text is safely set aside before its place is taken. */
function storeHeld(): void {
  for (const [key, { text, over }] of [...held].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const name = key.startsWith(WORK) && key.slice(WORK.length);
    if (name && [...held.keys()].some((other) => other.startsWith(`${ASIDE}${name}:`))) continue;
    try {
      const now = localStorage.getItem(key);
      if (name && now !== null && now !== over) {
        localStorage.setItem(asideKey(name, Date.now()), now);
        held.set(key, { text, over: now });
      }
      localStorage.setItem(key, text);
      held.delete(key);
    } catch {
      // It stays held, and is tried again with the next change.
    }
  }
  announce();
}

function put(key: string, text: string): void {
  held.set(key, { over: onDisk(key), ...held.get(key), text });
  storeHeld();
}

function erase(key: string): void {
  held.delete(key);
  if (isReadable()) localStorage.removeItem(key);
  storeHeld();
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
