import { useEffect, useState } from 'react';
import { createNotebookStore, type NotebookStore } from '../cells/store.ts';
import type { Cell } from '../notebook/cell.ts';
import { readRecord, restore, writeRecord, type Work } from '../notebook/saved.ts';

const SAVE_DELAY_MS = 250;

const WARNINGS = {
  blocked:
    'This browser’s storage is blocked or full, so your work will be lost when the page closes.',
  damaged:
    'Your saved work on this page could not be read. It has been set aside, and the page starts afresh.',
  newer:
    'Your work on this page was saved by a newer Orderstar. Reload to get it; until then nothing is saved.',
  changed:
    'This page has changed since your last visit. Edits that no longer fit it have been set aside.',
};

type Warning = keyof typeof WARNINGS;

const storageKey = (name: string) => `orderstar:work:${name}`;

/** Work that storage would not take: it still lasts from page to page. */
const unsaved = new Map<string, string>();

const stored = (name: string) => unsaved.get(name) ?? localStorage.getItem(storageKey(name));

interface Loaded {
  work?: Work;
  warning?: Warning;
}

function read(text: string, cells: readonly Cell[]): Loaded {
  const record = readRecord(text);
  if (typeof record === 'string') return { warning: record };
  const { lost, ...work } = restore(cells, record);
  return { work, warning: lost > 0 ? 'changed' : undefined };
}

function load(name: string, cells: readonly Cell[]): Loaded {
  try {
    const text = stored(name);
    const loaded = text === null ? {} : read(text, cells);
    return unsaved.has(name) ? { ...loaded, warning: 'blocked' } : loaded;
  } catch {
    return { warning: 'blocked' };
  }
}

/** Saves the store as it changes and follows other tabs, until the returned function is called. */
function keepSaved(name: string, store: NotebookStore, warn: (warning?: Warning) => void) {
  const { cells } = store.getState();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let written: string | undefined;
  let following = false;

  function save(): void {
    clearTimeout(timer);
    timer = undefined;
    const text = writeRecord(cells, store.getState());
    try {
      const before = localStorage.getItem(storageKey(name));
      const warning =
        before === null || before === written ? undefined : read(before, cells).warning;
      if (warning === 'newer') return warn(warning);
      if (warning) localStorage.setItem(`orderstar:set-aside:${name}:${Date.now()}`, before ?? '');
      localStorage.setItem(storageKey(name), text);
      written = text;
      if (unsaved.delete(name)) warn(undefined);
    } catch {
      unsaved.set(name, text);
      warn('blocked');
    }
  }
  const flush = () => timer !== undefined && save();

  function follow({ key }: StorageEvent): void {
    const work = key === storageKey(name) && load(name, cells).work;
    if (!work) return;
    following = true;
    store.setState({ ...work, past: [], future: [] });
    following = false;
  }

  const unsubscribe = store.subscribe(() => {
    if (!following) timer ??= setTimeout(save, SAVE_DELAY_MS);
  });
  const listeners = new AbortController();
  addEventListener('storage', follow, listeners);
  addEventListener('pagehide', flush, listeners);
  document.addEventListener('visibilitychange', flush, listeners);
  // Set a bad record aside at once, so that the reader is told only once.
  if (['damaged', 'changed'].includes(load(name, cells).warning ?? '')) save();
  return () => {
    unsubscribe();
    listeners.abort();
    flush();
  };
}

/**
 * A store of these cells whose edits and progress are kept in the browser under `name`. Both are
 * read once: give the calling component a `key` if they can change.
 */
export function useSavedStore(
  name: string,
  cells: readonly Cell[],
): { store: NotebookStore; warning?: string } {
  const [first] = useState(() => {
    const { work, warning } = load(name, cells);
    return { store: createNotebookStore(cells, work), warning };
  });
  const [warning, setWarning] = useState(first.warning);
  useEffect(() => keepSaved(name, first.store, setWarning), [name, first]);
  return { store: first.store, warning: warning && WARNINGS[warning] };
}

export function savedSolved(name: string): string[] {
  try {
    const record = readRecord(stored(name) ?? '');
    return typeof record === 'string' ? [] : record.solved;
  } catch {
    return [];
  }
}
