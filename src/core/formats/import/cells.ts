import { splitOutside } from '../../expression/brackets.ts';
import { LIMITS } from '../../limits.ts';
import { fieldNamed } from './candidate.ts';
import { dateRefusal, isDate } from './entries.ts';
import { refusalAt, type Excerpt } from './text.ts';

/** A line of a table: its cells, in the groups that bars divide them into. A rule has no group. */
export interface Row {
  groups: string[][];
  line: number;
}

export const cellsOf = (row: Row): string[] => row.groups.flat();

export const isRule = (text: string): boolean =>
  /^[-=_+|:\s,;]*$/.test(text) && /[-=_]{2}|-\+|\+-/.test(text);

const hasWords = (text: string) =>
  /\p{L}{3}/u.test(text.replace(/sqrt|gamma|alpha|beta|theta|hat/gi, ''));

/** What separates the cells, judged by the lines of numbers; a space if nothing else does. */
export function delimiterOf(lines: Excerpt[]): string {
  const declared = /^"?sep=(.)"?\s*$/i.exec(lines[0]?.text ?? '')?.[1];
  if (declared) return declared;
  const all = lines.map(({ text }) => text);
  const numeric = all.filter((text) => /\d/.test(text) && !hasWords(text) && !text.includes('='));
  const data = (numeric.length > 0 ? numeric : all).map((text) => text.replace(/"[^"]*"/g, '0'));
  const some = (pattern: RegExp) => data.some((text) => pattern.test(text));
  if (data.every((text) => text.split('|').length > 3 || /^\s*\|.*\|.*\|\s*$/.test(text)))
    return '|';
  if (all.some((text) => isRule(text) && /-:? ?\| ?:?-+:? ?\| ?:?-/.test(text))) return '|';
  if (
    data.every((text) =>
      /^[^\s,]*\|[^\s,]*\|[^\s,]*$/.test(
        text
          .slice(0, 200)
          .replace(/ *\| */g, '|')
          .trim(),
      ),
    ) &&
    !all.some(isRule) &&
    !some(/\t/)
  )
    return '|';
  if (some(/\t/)) return '\t';
  if (some(/;.*\S|^;/)) return ';';
  if (some(/&/)) return '&';
  const decimalCommas = some(/\d,\d+\s+[-+|\d]|\d\s+-?\d+,\d/) && !some(/,\s|,\d+,|^,|\./);
  return some(/,/) && !decimalCommas ? ',' : ' ';
}

/** A sign with a space on either side joins its neighbours, unless it stands nearer to the right. */
function spaced(text: string): string[] {
  const joined = text
    .trim()
    .replace(/\s{3,}|\t/g, '  ')
    .replace(/(^|\s\s)([-+]) (?=\S)/g, '$1$2')
    .replace(/\s*([-+])\s+/g, '$1')
    .replace(/(?<!^b\^?)\s*([*/^])\s*/g, '$1')
    .replace(/sqrt\s+/g, 'sqrt')
    .replace(/[,;]$/, '');
  return splitOutside(joined, (k) => /\s/.test(joined[k])).filter(Boolean);
}

function delimited(text: string, delimiter: string): string[] {
  let inQuotes = false;
  // A bracket may hold the delimiter, as in a(2,1); so may a pair of quotation marks.
  const masked = text.replace(/[^]/g, (character) => {
    if (character === '"') inQuotes = !inQuotes;
    return inQuotes ? '"' : character;
  });
  let start = 0;
  return splitOutside(masked, (k) => masked[k] === delimiter).map(({ length }) => {
    start += length + 1;
    return text.slice(start - length - 1, start - 1);
  });
}

function cleaned(cell: string): string {
  const bare = cell
    .trim()
    .replace(/^=?"(.*)"$/, '$1')
    .trim()
    .replace(/^(\*\*|__|`)(.*)\1$/, '$2')
    .replace(/^['=+](?=[-\d(.sS])/, '')
    .replace(/(?<=\d),(?=\d)(?!\d+[\])}]$)/g, '.');
  // A spreadsheet's own fractions are mixed numbers.
  const mixed = bare.replace(/^(-?)(\d+) +(\d+\/\d+)$/, '$1($2+$3)');
  return /^[-.]$/.test(mixed) ? '' : mixed.replace(/^(-?[\d.]+) ?%$/, '$1/100');
}

/** What may stand before a row of weights, and says nothing that the numbers do not. */
const BLANK_CORNER =
  /^ *(?:nan|order \d+|\d+(?:st|nd|rd|th)[ -]order|p ?= ?\d+):?(?= *[|\t,;]| +-?[\d.]+\S* )/i;

export function rowOf({ text: typed, line }: Excerpt, delimiter: string): Row {
  const text = typed
    .replace(/(?<=[\d)]) +(\([^()]{0,20}order[^()]{0,20}\)|[#%] .*) *$/i, '')
    .replace(BLANK_CORNER, '.');
  if (isRule(text)) return { groups: [], line };
  const framed =
    /^\s*\|.*\|.*\|\s*$/.test(text) || (delimiter === '|' && /^\s*\|.*\|\s*$/.test(text));
  const inner = framed ? text.trim().slice(1, -1) : text;
  const parts = delimiter === '|' ? [inner] : inner.split(/\|+/);
  const groups = parts.map((part, k) => {
    if (delimiter === ' ')
      return spaced(part.replace(/^\s*([a-z]\S{0,20}?)\s?[:=]/i, '$1 ')).map(cleaned);
    const cells = delimited(part, delimiter).map(cleaned);
    // A bar that has a column to itself.
    if (k > 0 && cells.length > 1 && cells[0] === '' && text.includes(`${delimiter}|${delimiter}`))
      cells.shift();
    if (k < parts.length - 1 && cells.length > 1 && text.includes(`${delimiter}|`)) cells.pop();
    // "b: 1/2, 1/2"
    const [, label, first] = /^([^:=]{1,20})[:=](.+)$/.exec(cells[0]) ?? [];
    return label && fieldNamed(label) ? [label, first.trim(), ...cells.slice(1)] : cells;
  });
  const cells = groups.flat();
  const bracketed = cells.find((cell) => /^\(\d+(\.\d+)?\)$/.test(cell));
  if (bracketed && delimiter !== ' ') {
    throw refusalAt(
      { line },
      `${bracketed} may be a spreadsheet's negative number: write it with its sign`,
    );
  }
  const date = cells.find(isDate);
  if (date && cells.filter((cell) => /^[-\d.]/.test(cell) || isDate(cell)).length > 1) {
    throw dateRefusal({ text: date, line });
  }
  if (cells.filter((cell) => /^[-\d(.]/.test(cell)).length > 2 * LIMITS.stages + 2) {
    throw refusalAt({ line }, `a method may have at most ${LIMITS.stages} stages or values`);
  }
  return { groups, line };
}
