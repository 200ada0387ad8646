import { range } from '../core/algebra/field.ts';
import { cellTextsWithRoles, type Cell } from '../notebook/cell.ts';

export const SERIES = 8;

/** For each cell, the things of this type that it defines or shows together. */
export const shownTogether = (type: string, cells: readonly Cell[]): string[][] =>
  cells.map((cell) =>
    cell.type === type
      ? [cell.id]
      : cellTextsWithRoles(cell).flatMap(({ role, text }) => (role === type ? text : [])),
  );

/**
 * Gives `id` a permanent colour: the least used one, and if possible none that it would share with
 * a neighbour in some figure.
 */
export function assignColour(colours: Map<string, number>, groups: string[][], id: string): number {
  const neighbours = new Set(groups.filter((group) => group.includes(id)).flat());
  const cost = range(SERIES).map(() => 0);
  for (const [other, colour] of colours)
    cost[colour] += neighbours.has(other) ? colours.size + 1 : 1;
  const colour = colours.get(id) ?? cost.indexOf(Math.min(...cost));
  colours.set(id, colour);
  return colour;
}
