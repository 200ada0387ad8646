import { range } from '../../algebra/field.ts';
import { counted } from '../../wording.ts';
import { cellsOf, type Row } from './cells.ts';
import { DIFFERENCE, candidateOf, fieldNamed, padded, type Candidate } from './candidate.ts';
import { dateRefusal } from './entries.ts';
import { refusalAt, type Excerpt } from './text.ts';

const used = (cells: string[]) => cells.findLastIndex(Boolean) + 1;

/** Blank cells are zeros, as far as the last entry or, if there are that many, to `width`. */
const entries = (cells: string[], line: number, width = 0): Excerpt[] =>
  cells.slice(0, Math.max(used(cells), width)).map((text) => ({ text: text || '0', line }));

/** [A U; B V], with or without c on its left. */
export function partitioned(rows: Row[]): Candidate | undefined {
  const data = rows.filter(({ groups }) => groups.length > 0);
  const rule = rows.findIndex(({ groups }) => groups.length === 0);
  if (data.some(({ groups }) => groups.length < 2)) return undefined;
  const hasNodes = data[0].groups.length === 3;
  const s = rule > 0 ? rule : (data[0].groups.at(-2)?.length ?? 0);
  const [upper, lower] = [data.slice(0, s), data.slice(s)];
  const left = (row: Row) => row.groups.at(-2) ?? [];
  const isWide = lower.every(
    (row) => used(left(row)) > 0 && left(row).length === s && !fieldNamed(left(row)[0]),
  );
  if (lower.length === 0 || !isWide || (!hasNodes && s === 1 && (lower.length === 1 || rule < 0)))
    return undefined;
  const block = (part: Row[], group: number, width: number) =>
    part.map(({ groups, line }) => entries(groups.at(group) ?? [], line, width));
  return candidateOf({
    c: hasNodes ? block(upper, 0, 1) : undefined,
    A: block(upper, -2, s),
    U: block(upper, -1, lower.length),
    B: block(lower, -2, s),
    V: block(lower, -1, lower.length),
  });
}

/** The tableau if its last `count` rows are weights, and its first column is c or is not. */
function split(
  data: Row[],
  count: number,
  hasNodes: boolean,
  isLabel: (cell: string) => boolean,
): Candidate {
  const stages = data.slice(0, -count);
  const s = stages.length;
  const A = stages.map((row) => entries(cellsOf(row).slice(Number(hasNodes)), row.line));
  const c = stages.map((row) => ({ text: cellsOf(row)[0] || '0', line: row.line }));
  const weights = data.slice(-count).map((row) => {
    const cells = cellsOf(row);
    const hasHead =
      isLabel(cells[0]) ||
      (hasNodes && (cells[0] === '' || (used(cells) > s && /^\d+$/.test(cells[0]))));
    const own = row.groups.length > 1 ? row.groups.slice(1).flat() : cells.slice(Number(hasHead));
    return { field: fieldNamed(cells[0]), row: entries(own, row.line, s) };
  });
  const isSecond = (field?: string) => ['bHat', 'bp', DIFFERENCE].includes(field ?? '');
  if (count === 2 && isSecond(weights[0].field) && !isSecond(weights[1].field)) weights.reverse();
  const [b, second] = weights;
  const width = Math.max(...weights.map(({ row }) => row.length));
  const serial = [...A.flat(), ...c, ...b.row].find(({ text }) => /^4\d{4}$/.test(text));
  if (serial) throw dateRefusal(serial);
  return candidateOf({
    A,
    b: [padded(b.row, width)],
    c: hasNodes ? [c] : undefined,
    [second?.field === 'bp' ? 'bp' : 'bHat']: second && [padded(second.row, width)],
  });
}

/** Whether the sizes agree, be it with the empty first row of an explicit method left out. */
function fits({ blocks }: Candidate): boolean {
  const [A, [b]] = [blocks.get('A') ?? [], blocks.get('b') ?? []];
  const lacksFirst = b.length === A.length + 1 && A.every((row, i) => row.length === i + 1);
  return lacksFirst || (b.length === A.length && A.every((row) => row.length <= b.length));
}

/** Every way to divide the rows into c, A and weights that bars, rules and labels leave open. */
export function tableauCandidates(rows: Row[], isLabel: (cell: string) => boolean): Candidate[] {
  const data = rows.filter(({ groups }) => groups.length > 0);
  if (data.length < 2)
    throw refusalAt(data[0], 'a tableau needs the rows of A, and then a row of weights');
  const isHeadless = (row: Row) => !cellsOf(row)[0] || isLabel(cellsOf(row)[0]);
  const barred = data[0].groups.length > 1;
  const hasNode = (row: Row) => row.groups[0].some(Boolean);
  const firstWeights = data.findIndex((row, k) => k > 0 && barred && !hasNode(row));
  const later = data
    .slice(firstWeights + 1, -1)
    .find((row) => row.groups.length > 1 && hasNode(row) && !isHeadless(row));
  const isRuledOff = rows[rows.indexOf(data[firstWeights]) - 1]?.groups.length === 0;
  if (later && isRuledOff)
    throw refusalAt(later, 'a second tableau starts here: give one method at a time');
  const headless =
    data.length -
    1 -
    data.findLastIndex((row) => !isHeadless(row) && (!barred || row.groups.length > 1));
  const rules = range(rows.length).filter((k) => rows[k].groups.length === 0);
  const under = rules.map((k) => rows.slice(k).filter(({ groups }) => groups.length > 0).length);
  const ruled = under.length <= 2 ? under.find((n) => n <= 2) : undefined;
  const marked = headless < data.length ? headless : 0;
  const count = marked || ruled;
  if (
    barred &&
    data[data.length - 1].groups[0].length > 0 &&
    !count &&
    under.every((n) => n === 0)
  ) {
    throw refusalAt(
      data[data.length - 1],
      'the weights b are missing: put them under a rule, or leave the place of c empty in their row',
    );
  }
  if (count && count > 2) {
    throw refusalAt(
      data[data.length - count + 2],
      `there are ${counted(count, 'row')} of weights, but a method has at most two`,
    );
  }
  const isBlank = marked > 0 && !cellsOf(data[data.length - 1])[0];
  const candidates = (count ? [count] : [1, 2].filter((n) => n < data.length)).flatMap((n) =>
    (barred || isBlank ? [true] : [true, false]).map((hasNodes) => {
      const choices = [
        ...(barred || isBlank
          ? []
          : [hasNodes ? 'the first column is c' : 'the first column belongs to A']),
        ...(count ? [] : [n === 1 ? 'the last row is b' : 'the last two rows are weights']),
      ];
      return { ...split(data, n, hasNodes, isLabel), choices };
    }),
  );
  const fitting = candidates.filter(fits);
  // If none fits, the likeliest is kept, and its sizes are refused by name.
  if (fitting.length > 1) return fitting;
  return [{ ...(fitting[0] ?? candidates[0]), choices: [] }];
}
