import { cellsAsSeen } from '../../cells/looks.ts';
import { markedText, same, type Cell } from '../../notebook/cell.ts';
import type { Shared } from '../../notebook/stored/link.ts';
import { frontMatterFor } from '../../notebook/title.ts';
import { writeCell, writeNotebook } from '../../notebook/write.ts';
import { addNotebook } from '../storage/notebooks.ts';
import { MAIN } from '../workbench/views.ts';
import type { Offer } from './shareable.ts';

export function cellsOffered(offer: Offer): Cell[] {
  return cellsAsSeen(offer.store).map((cell) =>
    'view' in offer && cell.id === offer.view
      ? ({ ...cell, options: { ...cell.options, ...offer.overrides } } as Cell)
      : cell,
  );
}

function editedIds({ store }: Offer, cells: Cell[]): string[] {
  const originals = store.getState().cells;
  return cells.filter(({ options }, i) => !same(options, originals[i].options)).map(({ id }) => id);
}

/** The page as a notebook. Of a workbench, that is the method and the views that are edited or shown. */
function sourceOf(offer: Offer): string {
  if ('source' in offer) return offer.source();
  const cells = cellsOffered(offer);
  if ('notebook' in offer)
    return writeNotebook(offer.notebook, new Map(cells.map(({ id, options }) => [id, options])));
  const used = neededCells(cells, [MAIN, 'verdicts', offer.view, ...editedIds(offer, cells)]);
  return frontMatterFor(offer.method.name) + used.map((cell) => `${writeCell(cell)}\n`).join('\n');
}

export function sharedOf(offer: Offer): Shared {
  if (!('method' in offer)) return { kind: 'notebook', source: sourceOf(offer) };
  const { method, view, store } = offer;
  const cells = cellsAsSeen(store);
  // What is shown is held in full, so that it opens the same when the workbench's defaults change.
  return {
    kind: 'workbench',
    method: method.id,
    view,
    cells: neededCells(cells, [view, ...editedIds(offer, cells)]),
  };
}

/** Returns the address of the new notebook. */
export const keepCopy = (offer: Offer) =>
  addNotebook(sourceOf(offer), offer.store.getState().solved);

/** The cells with these ids, and all that they refer to, in the notebook's order. */
export function neededCells(cells: readonly Cell[], ids: readonly string[]): Cell[] {
  const needed = new Set(ids);
  for (const id of needed) {
    const cell = cells.find((cell) => cell.id === id);
    for (const { role, text } of cell ? markedText(cell) : []) {
      if (role !== 'markdown') needed.add(text);
      else for (const [, method] of text.matchAll(/:value\[\s*([\w-]+)/g)) needed.add(method);
    }
  }
  return cells.filter(({ id }) => needed.has(id));
}
