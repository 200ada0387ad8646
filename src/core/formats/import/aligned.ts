import { attempt, Refusal } from '../../refusal.ts';
import type { Collected } from './candidate.ts';
import { readTable } from './table.ts';
import type { Excerpt } from './text.ts';

/** The entries to the right of a line's only bar, with their distances from it. */
function entriesOf(text: string) {
  const [, right, beyond] = text.split('|', 3) as (string | undefined)[];
  const words = beyond === undefined && !text.includes('\t') ? (right ?? '') : '';
  return [...words.matchAll(/\S+/g)].map(({ 0: word, index }) => ({
    word,
    from: index,
    to: index + word.length,
  }));
}

/** Writes zeros into the gaps of a row that is too short for its triangle, by the columns of b. */
function withZeros(lines: Excerpt[]): Excerpt[] {
  const barred = lines.filter(({ text }) => text.includes('|') && /\d/.test(text));
  const columns = entriesOf(barred.at(-1)?.text ?? '');
  if (barred.length > 100 || columns.length > 100) return lines;
  const isExplicit = barred.every(
    ({ text }, i) => entriesOf(text).filter(({ word }) => word !== '0').length <= i,
  );
  return lines.map((excerpt) => {
    const entries = entriesOf(excerpt.text);
    const row = barred.indexOf(excerpt);
    if (entries.length >= Math.min(row + 1, columns.length)) return excerpt;
    const places = entries.map(({ from, to }) =>
      columns.flatMap((column, j) => (column.from < to && from < column.to ? j : [])),
    );
    const flat = places.flat();
    const isClear =
      places.every(({ length }) => length === 1) && new Set(flat).size === flat.length;
    if (!isClear || flat.every((j, k) => j === k) || flat.some((j) => j > row)) return excerpt;
    // A full row of an explicit method may only have been typed askew.
    if (entries.length === row && isExplicit) return excerpt;
    const cells = columns.map((_, j) => entries[flat.indexOf(j)]?.word ?? '0');
    return { ...excerpt, text: `${excerpt.text.split('|')[0]}| ${cells.join('  ')}` };
  });
}

/** A table; and if spaces set its entries under those of b with gaps, also with zeros in the gaps. */
export function readAligned(lines: Excerpt[], delimiter: string): Collected {
  const found = readTable(lines, delimiter);
  const filled = delimiter === ' ' ? withZeros(lines) : lines;
  if (filled.every((excerpt, k) => excerpt === lines[k])) return found;
  const other = attempt(() => readTable(filled, delimiter));
  if (other instanceof Refusal) return found;
  const candidates = ({ candidates: own }: Collected, choice: string) =>
    own.map((candidate) => ({ ...candidate, choices: [...candidate.choices, choice] }));
  return {
    ...found,
    candidates: [
      ...candidates(other, 'each entry belongs to the weight under it'),
      ...candidates(found, 'each row starts in the first column'),
    ],
  };
}
