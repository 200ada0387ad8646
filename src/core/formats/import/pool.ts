import type { Arithmetic } from '../../algebra/field.ts';
import { decimalText, fractionText } from '../../algebra/rational.ts';
import { LIMITS } from '../../limits.ts';
import { texts } from '../../methods/text-arithmetic.ts';
import { constantOf } from '../../methods/values.ts';
import { attempt, Refusal } from '../../refusal.ts';
import { isMatrix, padded, roleOf, type Candidate, type Rows } from './candidate.ts';
import { refusalAt, type Excerpt } from './text.ts';

export type Pool = ReturnType<typeof poolOf>;

/** The arrays of a candidate, for one claim to take from. What it leaves is `unused`. */
export function poolOf(source: Candidate) {
  const { blocks, unreadable = new Map<string, Refusal>(), auxiliary, sparse } = source;
  const left = new Set([...blocks.keys(), ...unreadable.keys()]);
  const taken = new Map<unknown, string>();

  /** The array with this role or name. Of several, the one with the plainest name is taken. */
  function take(wanted: string | RegExp, fits = (rows: Rows) => rows.length > 0) {
    const distance = (name: string) =>
      name === wanted ? -1 : name.length + 100 * Number(auxiliary?.has(name) ?? 0);
    const [name] = [...left]
      .filter((own) => (typeof wanted === 'string' ? roleOf(own) === wanted : wanted.test(own)))
      .filter((own) => unreadable.has(own) || fits(blocks.get(own) ?? []))
      .sort((x, y) => distance(x) - distance(y));
    if (unreadable.has(name)) throw unreadable.get(name);
    left.delete(name);
    const rows = blocks.get(name);
    taken.set(rows, name);
    return rows;
  }
  const nameOf = (array: unknown) => (array ? taken.get(array) : undefined) ?? '';
  const isSparse = (array: unknown) => sparse?.has(nameOf(array)) ?? false;

  function vector(wanted: string | RegExp): Excerpt[] | undefined {
    const rows = take(wanted, (own) => own.length > 0 && !isMatrix(own));
    const entries = rows?.flat();
    taken.set(entries, nameOf(rows));
    return entries;
  }

  /** A matrix of s stages, with the zeros and the empty first row that tables leave out. */
  function square(rows: Rows, s: number, field = 'A'): Rows {
    const isStepped = rows.every((row, i) => row.length === i + 1);
    const isTrimmed = rows.every((row, i) => row.slice(i + 1).every(({ text }) => isZero(text)));
    const startsLate = isTrimmed && source.strict && !isZero(rows[0][0]?.text ?? '0');
    const whole = isSparse(rows)
      ? Array.from({ length: Math.max(s, rows.length) }, (_, i) => rows[i] ?? [])
      : rows.length === s - 1 && (isStepped || startsLate)
        ? [[], ...rows]
        : rows;
    // Only a triangle may have short rows: elsewhere an entry has been lost.
    const widest = Math.max(...whole.map(({ length }) => length));
    const isFull = whole.some((row, i) => row.length > i + 1);
    const short = whole.findIndex(
      ({ length }, i) => length > 0 && length < Math.min(isFull ? widest : i, whole.length),
    );
    if (short >= 0 && source.strict && !isSparse(rows)) {
      const reason = `row ${short + 1} of ${field} has only ${whole[short].length} of its entries`;
      throw refusalAt(whole[short][0], reason);
    }
    return whole.map((row) => padded(row, whole.length, row[0]?.line ?? rows.flat()[0]?.line));
  }

  /** A vector of s stages, if it was given entry by entry. Any other must have that length. */
  const sized = (row: Excerpt[], s: number) => (isSparse(row) ? padded(row, s) : row);
  const unused = () => [...left].filter((name) => !auxiliary?.has(name));
  return { source, take, vector, square, sized, nameOf, isSparse, unused };
}

const { isZero } = texts;
const LONGEST_TEXT = 100;
const DECIMALS = 40;

/** A long result as its value, since the recurrences of a conversion multiply a text's length. */
function shortened(text: string): string {
  const constant = text.length > LONGEST_TEXT ? attempt(() => constantOf(text)) : undefined;
  if (text.length > LIMITS.expressionLength)
    throw new Refusal('the entries of the tableau grow too long');
  if (!constant || constant instanceof Refusal) return text;
  const fraction = fractionText(constant.value);
  return constant.exact && fraction.length <= DECIMALS
    ? fraction
    : decimalText(constant.value, DECIMALS);
}

export function times(x: string, y: string): string {
  if (isZero(x) || isZero(y)) return '0';
  if (x === '1' || y === '1') return x === '1' ? y : x;
  return x === '-1' ? texts.neg(y) : y === '-1' ? texts.neg(x) : texts.mul(x, y);
}

const lifted = (f: (x: string, y: string) => string) => (x: Excerpt, y: Excerpt) => ({
  text: shortened(f(x.text, y.text)),
  line: x.line || y.line,
});

/** Arithmetic on typed entries, for coefficients that are given in another form than ours. */
export const excerpts: Arithmetic<Excerpt> = {
  zero: { text: '0', line: 0 },
  one: { text: '1', line: 0 },
  add: lifted(texts.add),
  sub: lifted(texts.sub),
  mul: lifted(times),
  div: lifted(texts.div),
  neg: (x) => ({ ...x, text: texts.neg(x.text) }),
  isZero: ({ text }) => isZero(text),
  fromInteger: (n) => ({ text: String(n), line: 0 }),
};
