import { cellsOf, type Row } from './cells.ts';
import { fieldNamed, type Blocks } from './candidate.ts';

/** Whether the cells count up from 0 or from 1. */
export const counts = (cells: string[]) =>
  cells.length > 1 &&
  ['0', '1'].includes(cells[0]) &&
  cells.every((x, k) => x === `${Number(cells[0]) + k}`);

/** The j of a heading such as a2 or a_{i2}. */
const columnOfA = (cell: string) => /^a_?\{?i?,?(\d+)\}?$/i.exec(cell)?.[1];

/** Under a heading of c, a1, a2, …, these columns in that order, without those of other names. */
export function inHeadedOrder(rows: Row[]): Row[] {
  const at = rows.findIndex((row) => cellsOf(row).filter(columnOfA).length > 1);
  if (at < 0 || rows.some(({ groups }) => groups.length > 1)) return rows;
  const heading = cellsOf(rows[at]);
  const fields = heading.map((cell) => (columnOfA(cell) ? undefined : fieldNamed(cell)));
  if (fields.filter(Boolean).join() !== 'c') return rows;
  const ofA = [...heading.keys()]
    .filter((j) => columnOfA(heading[j]))
    .toSorted((i, j) => Number(columnOfA(heading[i])) - Number(columnOfA(heading[j])));
  const order = [fields.indexOf('c'), ...ofA];
  const first = Math.min(...order);
  // With spaces or ragged rows, a cell need not stand under its heading.
  const isFull = (row: Row) => cellsOf(row).length === heading.length;
  const isLost = (row: Row) => cellsOf(row).some((cell, j) => cell && j > first && !heading[j]);
  const body = rows.slice(at).filter((row) => cellsOf(row).length > 1);
  if (!body.every(isFull) || body.some(isLost)) return rows;
  return rows.map((row) => {
    if (!body.includes(row)) return row;
    const cells = cellsOf(row);
    const [node, ...entries] = order.map((j) => cells[j]);
    const label = cells.find((cell, j) => !order.includes(j) && fieldNamed(cell));
    return { ...row, groups: [[node || (label ?? ''), ...entries]] };
  });
}

/** Vectors that run down the columns, under a heading such as "j, alpha, beta" or "c, a1, a2, b". */
export function columnBlocks(heading: string[], rows: Row[]): Blocks | undefined {
  const fields = heading.map((cell) => (columnOfA(cell) ? 'A' : (fieldNamed(cell) ?? cell)));
  if (!fields.includes('beta') && !(fields.includes('b') && fields.includes('A'))) return undefined;
  const blocks: Blocks = new Map();
  for (const field of new Set(fields)) {
    if (/^([ijk#]|stage|)$/i.test(field)) continue;
    const block = rows.map((row) =>
      fields.flatMap((own, j) =>
        own === field ? { text: cellsOf(row)[j] || '0', line: row.line } : [],
      ),
    );
    blocks.set(field, field === 'A' ? block : [block.flat()]);
  }
  return blocks;
}

/** Drops the columns that are empty throughout, and one that only numbers the rows. */
export function trimmed(rows: Row[], heading: string[]): Row[] {
  if (rows.some(({ groups }) => groups.length > 1)) return rows;
  const data = rows.filter(({ groups }) => groups.length > 0).map(cellsOf);
  const left = Math.min(...data.map((cells) => cells.findIndex(Boolean)));
  const firsts = data.map((cells) => cells[left]).filter((cell) => /^\d+$/.test(cell));
  const isIndex = /^(i|#|no\.?|stage|row|index|)$/i.test(heading[left] ?? 'none') && counts(firsts);
  const isNumbered =
    isIndex && (heading[left] !== '' || firsts.length === data.length || heading[left + 1] === 'c');
  // An empty column between two others is a spacer, unless the table needs it for its zeros.
  const isSpacer = (j: number) =>
    j === left + 1 && data.every((cells) => !cells[j]) && data.length > 2;
  return rows.map(({ groups, line }) => ({
    line,
    groups: groups.map((cells) => {
      const kept = cells.filter((_, j) => j >= left && !isSpacer(j));
      if (!isNumbered) return kept;
      return /^\d*$/.test(kept[0]) || kept[1] ? kept.slice(1) : [kept[0], ...kept.slice(2)];
    }),
  }));
}
