import { cellTextsWithRoles, type Cell } from '../../notebook/cell.ts';

/** Methods and problems are shown beside the figures that use them, and not on their own. */
export const isSlide = ({ type }: Cell) => type !== 'method' && type !== 'problem';

/** The cells that a slide refers to: its controls. */
export function sourcesOf(slide: Cell, cells: readonly Cell[]): Cell[] {
  const references = cellTextsWithRoles(slide);
  return cells.filter(({ id, type }) =>
    references.some(({ role, text }) => role === type && text === id),
  );
}
