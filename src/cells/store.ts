import { createContext, useContext } from 'react';
import { createStore, useStore, type StoreApi } from 'zustand';
import { same, type Cell, type Edits, type Options } from '../notebook/cell.ts';
import type { SavedEdit, Work } from '../notebook/stored/saved.ts';

export interface NotebookState {
  /** The cells as their author wrote them. */
  cells: readonly Cell[];
  edits: Edits;
  past: Edits[];
  future: Edits[];
  /** The ids of the exercises that the reader has solved. Undo and reset leave them solved. */
  solved: ReadonlySet<string>;
  /** Saved edits to cells that the notebook lacks just now. They are saved again with the rest. */
  absent: readonly SavedEdit[];
  /** Updates that follow closely with the same `gesture` (a drag, typing) are undone as one. */
  update(id: string, patch: Partial<Options>, gesture?: string): void;
  /** Puts back one cell, or all of them. */
  reset(id?: string): void;
  /** Clears the progress as well as the edits. Undo brings back both. */
  startAfresh(): void;
  undo(): void;
  redo(): void;
  markSolved(id: string): void;
}

export type NotebookStore = StoreApi<NotebookState>;

const GESTURE_PAUSE_MS = 1000;
const UNDO_DEPTH = 200;

const noProgress = () => ({ solved: new Set<string>(), absent: [] });

export const optionsOf = ({ cells, edits }: NotebookState, id: string): Options | undefined =>
  edits.get(id) ?? cells.find((cell) => cell.id === id)?.options;

/** The cells as the reader has them now. */
export const editedCells = ({ cells, edits }: NotebookState): Cell[] =>
  cells.map((cell) => ({ ...cell, options: edits.get(cell.id) ?? cell.options }) as Cell);

export function createNotebookStore(
  cells: readonly Cell[],
  { edits = new Map(), solved = new Set(), absent = [] }: Partial<Work> = {},
): NotebookStore {
  let last: { gesture: string; time: number } | undefined;
  /** What each fresh start cleared, by the empty edits that it left in the history. */
  const cleared = new WeakMap<Edits, Pick<NotebookState, 'solved' | 'absent'>>();

  return createStore<NotebookState>((set, get) => {
    function commit(next: Edits, gesture?: string): void {
      const { edits, past } = get();
      const time = Date.now();
      const continues = last && last.gesture === gesture && time - last.time < GESTURE_PAUSE_MS;
      last = gesture === undefined ? undefined : { gesture, time };
      set({
        edits: next,
        past: continues ? past : [...past, edits].slice(-UNDO_DEPTH),
        future: [],
      });
    }

    function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
      const state = get();
      const edits = state[from].at(-1);
      last = undefined;
      if (!edits) return;
      const progress =
        from === 'past' ? cleared.get(state.edits) : cleared.has(edits) && noProgress();
      set({
        edits,
        ...progress,
        [from]: state[from].slice(0, -1),
        [to]: [...state[to], state.edits],
      });
    }

    return {
      cells,
      edits,
      solved,
      absent,
      past: [],
      future: [],
      update(id, patch, gesture) {
        const cell = cells.find((cell) => cell.id === id);
        if (!cell) throw new Error(`There is no cell ${id}.`);
        const next = new Map(get().edits);
        const before = next.get(id) ?? cell.options;
        const after = { ...before, ...patch } as Options;
        if (same(before, after)) return;
        if (same(cell.options, after)) next.delete(id);
        else next.set(id, after);
        commit(next, gesture && `${id} ${gesture}`);
      },
      reset(id) {
        const kept = [...get().edits].filter(([key]) => id !== undefined && key !== id);
        if (kept.length < get().edits.size) commit(new Map(kept));
      },
      startAfresh() {
        const [{ solved, absent }, next] = [get(), new Map()];
        cleared.set(next, { solved, absent });
        commit(next);
        set(noProgress());
      },
      undo: () => travel('past', 'future'),
      redo: () => travel('future', 'past'),
      markSolved(id) {
        if (!get().solved.has(id)) set({ solved: new Set(get().solved).add(id) });
      },
    };
  });
}

/** Put cells inside `<NotebookContext value={store}>`. */
export const NotebookContext = createContext<NotebookStore | undefined>(undefined);

export function useNotebookStore(): NotebookStore {
  const store = useContext(NotebookContext);
  if (!store) throw new Error('A cell must stand inside a NotebookContext.');
  return store;
}

/** Renders again only when what `select` picks changes. */
export const useNotebook = <T>(select: (state: NotebookState) => T): T =>
  useStore(useNotebookStore(), select);
