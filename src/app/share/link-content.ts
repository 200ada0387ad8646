import { cellsAsSeen } from '../../cells/plane-views.ts';
import { cellTextsWithRoles, same, type Cell } from '../../notebook/cell.ts';
import type { Shared } from '../../notebook/stored/link.ts';
import { frontMatterFor, writeCell, writeNotebook } from '../../notebook/write.ts';
import { addNotebook } from '../storage/notebooks.ts';
import { MAIN } from '../workbench/views.ts';
import type { Shareable } from './shareable.ts';

export function cellsToShare(shareable: Shareable): Cell[] {
  return cellsAsSeen(shareable.store).map((cell) =>
    'view' in shareable && cell.id === shareable.view
      ? ({ ...cell, options: { ...cell.options, ...shareable.overrides } } as Cell)
      : cell,
  );
}

function editedIds({ store }: Shareable, cells: Cell[]): string[] {
  const originals = store.getState().cells;
  return cells.filter(({ options }, i) => !same(options, originals[i].options)).map(({ id }) => id);
}

/** The page as a notebook. Of a workbench, that is the method and the views that are edited or shown. */
function sourceOf(shareable: Shareable): string {
  if ('source' in shareable) return shareable.source();
  const cells = cellsToShare(shareable);
  if ('notebook' in shareable)
    return writeNotebook(
      shareable.notebook,
      new Map(cells.map(({ id, options }) => [id, options])),
    );
  const used = withDependencies(cells, [
    MAIN,
    'verdicts',
    shareable.view,
    ...editedIds(shareable, cells),
  ]);
  return (
    frontMatterFor(shareable.method.name) + used.map((cell) => `${writeCell(cell)}\n`).join('\n')
  );
}

export function sharedOf(shareable: Shareable): Shared {
  if (!('method' in shareable)) return { kind: 'notebook', source: sourceOf(shareable) };
  const { method, view, store } = shareable;
  const cells = cellsAsSeen(store);
  // The link holds the shown view in full, so that it outlasts changes to the workbench's defaults.
  return {
    kind: 'workbench',
    method: method.id,
    view,
    cells: withDependencies(cells, [view, ...editedIds(shareable, cells)]),
  };
}

/** Saves the page as a notebook of the reader's own, and returns its address. */
export const saveCopy = (shareable: Shareable) =>
  addNotebook(sourceOf(shareable), shareable.store.getState().solved);

/** The cells with these ids, and all that they refer to, in the notebook's order. */
export function withDependencies(cells: readonly Cell[], ids: readonly string[]): Cell[] {
  const included = new Set(ids);
  for (const id of included) {
    const cell = cells.find((cell) => cell.id === id);
    for (const { role, text } of cell ? cellTextsWithRoles(cell) : []) {
      if (role !== 'markdown') included.add(text);
      else for (const [, method] of text.matchAll(/:value\[\s*([\w-]+)/g)) included.add(method);
    }
  }
  return cells.filter(({ id }) => included.has(id));
}
