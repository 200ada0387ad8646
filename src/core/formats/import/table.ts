import { CONSTANTS, FUNCTIONS } from '../../expression/tree.ts';
import { LIMITS } from '../../limits.ts';
import { Refusal } from '../../refusal.ts';
import { cellsOf, rowOf, type Row } from './cells.ts';
import { columnBlocks, counts, inHeadedOrder, trimmed } from './columns.ts';
import { fieldNamed, type Blocks, type Candidate, type Collected } from './candidate.ts';
import { definitionsIn, isDate, isLetter, isSymbol } from './entries.ts';
import { partitioned, tableauCandidates } from './tableau.ts';
import { flatNames, passedOver, quoted, refusalAt, unusedNote, type Excerpt } from './text.ts';

const MOST_ROWS = 8 * LIMITS.stages;
const KNOWN: readonly string[] = [...FUNCTIONS, ...CONSTANTS];

const filled = (row: Row) => cellsOf(row).filter(Boolean);
const namesIn = (cell: string): string[] =>
  flatNames(cell)
    .replace(/(?<=[\d.])[ed][-+]?\d+/gi, '')
    .match(/\p{L}[\p{L}\d_]*/gu) ?? [];

/** The Latin letters that are parameters: each is in several cells, and in some arithmetic. */
function lettersIn(rows: Row[]): string[] {
  const cells = rows.flatMap(cellsOf).filter((cell) => cell.length < 200 && !/[=:]/.test(cell));
  const plain = cells.filter((cell) =>
    namesIn(cell).every((name) => isLetter(name) || KNOWN.includes(name)),
  );
  const used = plain
    .filter((cell) => /\d[-+*/]|[-+*/(]\d|^-?[\d.]+[a-z]$/.test(cell))
    .flatMap(namesIn);
  const all = plain.flatMap(namesIn);
  return [...new Set(used)].filter((name) => all.indexOf(name) < all.lastIndexOf(name));
}

const entries = (cells: string[], line: number): Excerpt[] =>
  cells.slice(0, cells.findLastIndex(Boolean) + 1).map((text) => ({ text: text || '0', line }));

/** Blocks that follow their names, as in "alpha 1 -1", or "A =" over its rows. */
function labelledBlocks(rows: Row[], isArithmetic: (cell: string) => boolean): Blocks | undefined {
  const blocks: Blocks = new Map();
  let open: Excerpt[][] | undefined;
  for (const row of rows) {
    const cells = cellsOf(row);
    const first = cells.findIndex(Boolean);
    const label = cells[first] ?? '';
    const isName =
      /^[a-z]\w*$/i.test(label) &&
      !isArithmetic(label) &&
      cells
        .slice(first + 1)
        .filter(Boolean)
        .every(isArithmetic);
    const field = fieldNamed(label) ?? (isName ? label : undefined);
    const values = field ? cells.slice(first + 1) : cells.slice(Math.max(first, 0));
    if (field && blocks.has(field)) return undefined;
    if (field) blocks.set(field, (open = []));
    if (values.some((cell) => /\d/.test(cell)) && /^[-\d.(s]|^$/.test(values[0]))
      open?.push(entries(values, row.line));
  }
  const given = new Map([...blocks].filter(([field, own]) => own.length > 0 && field !== 'j'));
  const isWhole = ['alpha gamma b', 'alpha beta', 'A b', 'A V', 'A B'].some((fields) =>
    fields.split(' ').every((field) => given.has(field)),
  );
  return isWhole ? given : undefined;
}

/** A row, and the definition that stands to the right of it. */
function apart({ text, line }: Excerpt): Excerpt[] {
  const at = text.search(/(?<=[\w)],?)\s{2,80}(where |with )?[a-z]\w* ?=/);
  const isRow = at > 0 && text.slice(0, at).includes('|') && !text.slice(0, at).includes('=');
  return isRow
    ? [text.slice(0, at), text.slice(at)].map((own) => ({ text: own, line }))
    : [{ text, line }];
}

/** A table of any kind: a Butcher tableau, a partitioned matrix, or named rows or columns. */
export function readTable(lines: Excerpt[], delimiter: string): Collected {
  const content = lines
    .flatMap(apart)
    .filter(
      ({ text }) =>
        /[^\s,;"]/.test(text) && !/^\s*(#(?![A-Z/0]{3,6}[!?,;\t])|%|"?sep=)/i.test(text),
    );
  if (content.length > MOST_ROWS) {
    throw refusalAt(
      content[MOST_ROWS],
      `too many rows: a method may have at most ${LIMITS.stages} stages`,
    );
  }
  const constants = new Map(content.flatMap(definitionsIn));
  const typed = content.map((line) => rowOf(line, delimiter));
  const all = inHeadedOrder(typed);
  const letters = lettersIn(all);
  const isFree = (name: string) => isSymbol(name) || letters.includes(name);
  const isKnown = (name: string) =>
    KNOWN.includes(name.toLowerCase()) || isFree(name) || constants.has(name);
  const isArithmetic = (cell: string) =>
    namesIn(cell).every(isKnown) && /[\p{L}\d]/u.test(cell) && !cell.includes(':');
  const found = (candidates: Candidate[], notes?: string[]) => ({
    kind: 'a table',
    candidates,
    constants,
    notes,
  });
  const labelled = labelledBlocks(all, isArithmetic);
  if (labelled) {
    return found([{ blocks: labelled, choices: [] }]);
  }

  const firstBarred = all.findIndex(({ groups }) => groups.length > 1);
  const isTitle = (row: Row, k: number) => k < firstBarred && !filled(row).every(isArithmetic);
  const isData = (row: Row, k: number) => {
    if (isTitle(row, k)) return false;
    const [first, ...rest] = filled(row);
    if (!first || definitionsIn(content[k]).some(([name]) => !fieldNamed(name) || isFree(name)))
      return false;
    if (rest.length === 0) return isArithmetic(first) && !isDate(first);
    if (
      [first, ...rest].every(
        (cell) => (fieldNamed(cell) && !letters.includes(cell)) || /^[ijk]$/.test(cell),
      ) &&
      row.groups.length < 2
    )
      return false;
    const isLabel = fieldNamed(first) !== undefined || row.groups.length > 1 || delimiter !== ' ';
    const good = rest.filter(isArithmetic).length;
    return isArithmetic(first)
      ? 2 * good + 1 >= rest.length
      : isLabel && !first.startsWith('#') && good === rest.length;
  };
  const marks = all.map(isData);
  let start = marks.indexOf(true);
  if (start < 0)
    throw new Refusal(
      'no method was found: there is no tableau, formula, polynomial or matrix here',
    );
  // The numbers of the columns, as in "c 1 2 3".
  const top = cellsOf(all[start]);
  if (
    !isArithmetic(top[0]) &&
    counts(top.slice(1).filter(Boolean)) &&
    marks.includes(true, start + 2)
  ) {
    marks[start] = false;
    start = marks.indexOf(true);
  }
  const end = marks.lastIndexOf(true);
  const isText = (row: Row, k: number) =>
    !marks[k] && filled(row).length > 0 && !content[k].text.includes('=');
  all.forEach((row, k) => {
    // A row with a slip in it must not pass for a title or a footnote.
    const numbers = filled(row).filter((cell) => /^-?[\d.]+(\/\d+|e[-+]?\d+)?$/i.test(cell)).length;
    const isNear = k >= start - 1 && k <= end + 1 && (row.groups.length > 1 || numbers > 1);
    const slip = filled(row).find((cell) => !isArithmetic(cell) && !fieldNamed(cell));
    const isHeading =
      !filled(row).some((cell) => cell.startsWith('#')) &&
      k < start &&
      (numbers === 0 || !isArithmetic(filled(row)[0]));
    const hasBar = row.groups.length > 1 && k > start && k <= end + 2;
    const hasNumbers =
      numbers > 0 &&
      (isNear || (k > start && k < end)) &&
      (k <= end || 2 * numbers >= filled(row).length);
    if (isText(row, k) && slip && !isHeading && !isTitle(row, k) && (hasBar || hasNumbers)) {
      throw refusalAt(row, `${quoted(slip)} is not a number`);
    }
  });
  const body = all.filter(
    (row, k) => marks[k] || (k > start && k < end && row.groups.length === 0),
  );
  const heading = cellsOf(
    all.slice(0, start).findLast((row) => filled(row).length > 0) ?? { groups: [], line: 0 },
  );
  const skipped = all.filter(isText).map(({ line }) => line);
  const moved = typed.findIndex((row, k) => row !== all[k]);
  const dropped =
    moved < 0 ? [] : filled(typed[moved]).filter((cell) => !filled(all[moved]).includes(cell));
  const notes = [
    ...passedOver(skipped),
    ...unusedNote(dropped.map((cell) => `the column ${cell}`)),
  ];
  const columns = columnBlocks(
    heading,
    body.filter(({ groups }) => groups.length > 0),
  );
  if (columns) return found([{ blocks: columns, choices: [] }], notes);
  const rows = trimmed(
    delimiter === '|' ? body.filter(({ groups }) => groups.length > 0) : body,
    heading,
  );
  const general = partitioned(rows);
  const isLabel = (cell: string) =>
    !isArithmetic(cell) ||
    (fieldNamed(cell) !== undefined && /^[be]/.test(cell) && cell !== 'beta');
  return found(general ? [general] : tableauCandidates(rows, isLabel), notes);
}
