import { createContext, useContext, useEffect } from 'react';
import type { Box } from '../core/algebra/box.ts';
import { attempt, Refusal } from '../core/refusal.ts';
import { readOptions, type Cell } from '../notebook/cell.ts';
import { editedCells, useNotebookStore, type NotebookStore } from './store.ts';

export const CellIdContext = createContext<string | undefined>(undefined);

const views = new WeakMap<NotebookStore, Map<string, Box>>();

/** Records where a plane has been panned to. That is no edit, but a link holds it as `view`. */
export function useSharedView(box: Box | undefined): void {
  const store = useNotebookStore();
  const id = useContext(CellIdContext);
  useEffect(() => {
    if (!box || id === undefined) return;
    const boxes = views.get(store) ?? new Map<string, Box>();
    views.set(store, boxes.set(id, box));
    return () => void boxes.delete(id);
  }, [store, id, box]);
}

/** The cells with their edits, and with their planes where the reader has moved them. */
export const cellsAsSeen = (store: NotebookStore): Cell[] =>
  editedCells(store.getState()).map(({ type, id, options }) => {
    const box = views.get(store)?.get(id);
    const view = box && { re: [box.left, box.right], im: [box.bottom, box.top] };
    const seen = view && attempt(() => readOptions(type, { ...options, view }));
    return { type, id, options: !seen || seen instanceof Refusal ? options : seen } as Cell;
  });
