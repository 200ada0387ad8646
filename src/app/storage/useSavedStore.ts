import { useEffect, useState, type ReactNode } from 'react';
import { createNotebookStore, type NotebookStore } from '../../cells/store.ts';
import type { Cell, Edits } from '../../notebook/cell.ts';
import {
  isEdited,
  readRecord,
  restore,
  writeRecord,
  type Work,
} from '../../notebook/stored/saved.ts';
import { autosave, type SaveProblem } from './autosave.ts';
import { readStored, setAside } from './local-storage.ts';
import { useSaveWarning } from './useSaveWarning.tsx';

interface Reading {
  work?: Work;
  problem?: SaveProblem;
  corrected?: string[];
}

function read(text: string | null, cells: readonly Cell[]): Reading {
  if (text === null) return {};
  const record = readRecord(text);
  if (typeof record === 'string') return { problem: record };
  const { lost, corrected, ...work } = restore(cells, record);
  const hasMisfits = lost > work.absent.filter(isEdited).length;
  return { work, corrected, problem: hasMisfits ? 'changed' : undefined };
}

function autosaveStore(
  name: string,
  seen: string | null,
  store: NotebookStore,
  warn: (problem: SaveProblem) => void,
) {
  const { cells } = store.getState();
  const { corrected = [] } = read(seen, cells);
  // If this fails, as on a half-typed method, each exercise is still marked when it is shown.
  if (corrected.length > 0)
    import('./mark-again.ts').then(({ markAgain }) => markAgain(store, corrected)).catch(() => {});
  return autosave(
    name,
    seen,
    {
      isOutdated: corrected.length > 0,
      subscribe: store.subscribe,
      write: () => writeRecord(cells, store.getState()),
      problemWith: (text) => read(text, cells).problem,
      adopt: (text) => store.setState({ ...read(text, cells).work, past: [], future: [] }),
      preserve(text) {
        setAside(name, text);
        for (const id of read(text, cells).work?.solved ?? []) store.getState().markSolved(id);
        return 'conflict';
      },
    },
    warn,
  );
}

/**
 * A store of these cells whose edits and progress are kept in the browser under `name`. With the
 * edits of a link, nothing is read from storage or written to it. The arguments are read once: give
 * the calling component a `key` if they can change.
 */
export function useSavedStore(
  name: string,
  cells: readonly Cell[],
  linked?: Edits,
): { store: NotebookStore; warning: ReactNode } {
  const [first] = useState(() => {
    const seen = linked ? null : readStored(name);
    const { work, corrected = [], ...reading } = read(seen, cells);
    const problem: SaveProblem | undefined =
      reading.problem ?? (corrected.length > 0 ? 'corrected' : undefined);
    return { store: createNotebookStore(cells, work ?? { edits: linked }), seen, problem, linked };
  });
  const [problem, setProblem] = useState<SaveProblem | undefined>(first.problem);
  useEffect(() => {
    if (!first.linked) return autosaveStore(name, first.seen, first.store, setProblem);
  }, [name, first]);
  const warning = useSaveWarning(problem);
  return { store: first.store, warning: !first.linked && warning };
}

export const savedWork = (name: string, cells: readonly Cell[]) =>
  read(readStored(name), cells).work;

export function savedSolved(name: string): string[] {
  const record = readRecord(readStored(name) ?? '');
  return typeof record === 'string' ? [] : record.solved;
}
