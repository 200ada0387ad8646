import { sourcesOf } from '../cells/present/slides.ts';
import {
  createNotebookStore,
  editedCells,
  type NotebookState,
  type NotebookStore,
} from '../cells/store.ts';
import type { Cell, CellType, Options } from '../notebook/cell.ts';

/** How much of what was done on the page is printed: none, all but the answers, or all. */
export type Printed = 'lesson' | 'edits' | 'work';

/** The options that take a stepper to its last picture. A stepper stops at its own end. */
const LAST_PICTURE: { [T in CellType]?: (options: Options<T>) => Partial<Options<T>> } = {
  structure: () => ({ step: 9999 }),
  phase: ({ stages }) => ({ stages: stages && 64 }),
};

const patched = (cell: Cell, patch?: object) =>
  ({ ...cell, options: { ...cell.options, ...patch } }) as Cell;

const atLastPicture = (cell: Cell) =>
  patched(cell, LAST_PICTURE[cell.type]?.(cell.options as never));

const unanswered = (cell: Cell) =>
  cell.type === 'exercise' ? patched(cell, { response: undefined, checked: undefined }) : cell;

/** The store that a page shows while it is printed. The reader's own is left untouched. */
export function paperStore(state: NotebookState, printed: Printed): NotebookStore {
  const cells = (printed === 'lesson' ? state.cells : editedCells(state)).map(atLastPicture);
  return printed === 'work'
    ? createNotebookStore(cells, { solved: state.solved })
    : createNotebookStore(cells.map(unanswered));
}

/** The ids of the figures that show an edit, their own or that of a method or problem. */
export const editedFigures = ({ cells, edits }: NotebookState): string[] =>
  cells
    .filter(({ type }) => type !== 'exercise')
    .filter((cell) => [cell, ...sourcesOf(cell, cells)].some(({ id }) => edits.has(id)))
    .map(({ id }) => id);
