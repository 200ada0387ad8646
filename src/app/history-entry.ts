import { useEffect, useState } from 'react';
import { navigate } from 'wouter/use-hash-location';
import { create } from 'zustand';
import { revealAnchor } from '../cells/prose/context.ts';
import { releaseHold } from '../cells/prose/hold-in-place.ts';
import { useWindowEvent } from '../figure/useWindowEvent.ts';
import { currentPlace, type Place } from './place.ts';

/** What is remembered of an entry in the browser's history. The entry itself holds only the key. */
interface Entry {
  key: string;
  /** Where the reader left it. A new entry has no place. */
  place?: Place;
  states: Record<string, unknown>;
}

/** The name of the tab's entries in sessionStorage, which ends with the format's version. */
const STORED = `orderstar:places:${location.pathname}:1`;
const MOST_ENTRIES = 100;

/** Uses the tab's storage. An embedded figure keeps nothing, and a browser may refuse. */
function withStorage<T>(act: (storage: Storage) => T): T | undefined {
  try {
    return location.hash.startsWith('#/embed') ? undefined : act(sessionStorage);
  } catch {
    return undefined;
  }
}

let entries: Entry[] =
  withStorage((storage) => [...JSON.parse(storage.getItem(STORED) ?? '[]')]) ?? [];

function currentEntry(): Entry {
  const key: string = history.state?.key ?? Math.random().toString(36).slice(2);
  if (!history.state?.key) history.replaceState({ ...history.state, key }, '');
  return entries.find((entry) => entry?.key === key) ?? { key, states: {} };
}

export const useHistoryEntry = create(currentEntry);

function rememberPlace(): void {
  const left = { ...useHistoryEntry.getState(), place: currentPlace() };
  entries = [...entries.filter((entry) => entry?.key !== left.key), left].slice(-MOST_ENTRIES);
  withStorage((storage) => storage.setItem(STORED, JSON.stringify(entries)));
}

/** Call this before the router starts: a page must be measured before the next replaces it. */
export function followHistory(): void {
  history.scrollRestoration = 'manual';
  let address = location.href;
  function onNavigation(): void {
    address = location.href;
    if (history.state?.key === useHistoryEntry.getState().key) return;
    rememberPlace();
    releaseHold();
    useHistoryEntry.setState(currentEntry(), true);
  }
  addEventListener('hashchange', onNavigation);
  // Two entries may have the same address, and then only this event tells of Back or Forward.
  addEventListener('popstate', () => location.href === address && onNavigation());
  addEventListener('pagehide', rememberPlace);
  // A phone may discard a hidden tab without a further event.
  document.addEventListener('visibilitychange', rememberPlace);
}

/** Like `useState`, but Back, Forward and reload bring the value back. It must be plain JSON. */
export function useEntryState<T>(name: string, initial: T): [T, (value: T) => void] {
  const [value, setValue] = useState(
    () => (useHistoryEntry.getState().states[name] ?? initial) as T,
  );
  const states = useHistoryEntry((entry) => entry.states);
  useEffect(() => void Object.assign(states, { [name]: value }), [states, name, value]);
  return [value, setValue];
}

/** Shows the anchor of the page's address, or else its top, whenever a link leads there. */
export function useAnchor(anchor: string | undefined): void {
  const entry = useHistoryEntry();
  useEffect(() => {
    if (entry.place) return;
    if (anchor) revealAnchor(anchor);
    else scrollTo(0, 0);
  }, [anchor, entry]);

  // The browser ignores a link to the present address, although the reader may have scrolled away.
  useWindowEvent('click', (event) => {
    const link = event.target instanceof Element && event.target.closest('a');
    const isPlain = !(event.ctrlKey || event.metaKey || event.shiftKey || event.defaultPrevented);
    if (!link || !isPlain || link.href !== location.href) return;
    event.preventDefault();
    navigate(location.hash);
  });
}
