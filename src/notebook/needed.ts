import { markedText, type Cell } from './cell.ts';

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
