import { range } from '../../algebra/field.ts';
import { evaluateExactly } from '../../expression/exact.ts';
import type { Expression, Operator } from '../../expression/tree.ts';
import { LIMITS } from '../../limits.ts';
import { Refusal } from '../../refusal.ts';

/** An expression, never evaluated. `size` counts its parts, which names can multiply without end. */
export interface Scalar {
  expression: Expression;
  line: number;
  size: number;
}

/** Rows of scalars; a bare number is not `listed`. */
export interface Value {
  rows: Scalar[][];
  listed: boolean;
  /** A list of Python, which + joins and * repeats. */
  sequence?: boolean;
  /** An array that was given only entry by entry, so that its size is not known. */
  sparse?: boolean;
}

const LARGEST_SIZE = 600;
const LONGEST = 2 * LIMITS.stages + 2;

export const leaf = (expression: Expression, line: number): Value => ({
  rows: [[{ expression, line, size: 1 }]],
  listed: false,
});
export const whole = (n: number, line: number): Scalar => ({
  expression: { kind: 'number', text: String(n) },
  line,
  size: 1,
});

export const numeral = (n: number, line: number): Value => ({
  rows: [[whole(n, line)]],
  listed: false,
});

export function array(rows: Scalar[][]): Value {
  const isLong =
    rows.length > LONGEST ||
    rows.some(({ length }) => length > (rows.length > 1 ? LONGEST : LIMITS.stages ** 2));
  if (isLong) throw new Refusal(`a method may have at most ${LIMITS.stages} stages or values`);
  return { rows, listed: true };
}

export const map = (x: Value, f: (entry: Scalar) => Scalar): Value => ({
  listed: x.listed,
  sparse: x.sparse,
  rows: x.rows.map((row) => row.map(f)),
});
const isNumber = ({ expression }: Scalar, pattern: RegExp) =>
  expression.kind === 'number' && pattern.test(expression.text);
const ZERO = /^0*\.?0*$/;

export function grown(expression: Expression, line: number, size: number): Scalar {
  if (size > LARGEST_SIZE)
    throw new Refusal('an entry grows too long when its names are written out');
  return { expression, line, size: size + 1 };
}

export const negated = (x: Value): Value =>
  map(x, ({ expression: operand, line, size }) => grown({ kind: 'negate', operand }, line, size));

function operate(operator: Operator, x: Scalar, y: Scalar, line: number): Scalar {
  if (operator === '+' && (isNumber(x, ZERO) || isNumber(y, ZERO)))
    return isNumber(x, ZERO) ? y : x;
  return grown(
    { kind: 'binary', operator, left: x.expression, right: y.expression },
    line,
    x.size + y.size,
  );
}

/** Entry by entry; a number goes with every entry of an array, and leaves its zeros alone. */
export function combine(operator: Operator, x: Value, y: Value, line: number): Value {
  const [[a], [b]] = [x.rows[0] ?? [], y.rows[0] ?? []];
  if (!x.listed && !y.listed) return map(x, () => operate(operator, a, b, line));
  const [list, other] = x.sequence ? [x, y] : [y, x];
  if (list.sequence && (operator === '+' ? other.sequence : operator === '*' && !other.listed)) {
    const copies =
      operator === '+' ? [x, y] : range(Math.max(integerOf(other.rows[0][0]), 0)).map(() => list);
    const rows = copies.flatMap((copy) => copy.rows);
    return {
      ...array(copies.some((copy) => copy.rows.length > 1) ? rows : [rows.flat()]),
      sequence: true,
    };
  }
  const scales = (entry: Scalar) => '*/'.includes(operator) && isNumber(entry, ZERO);
  if (!y.listed)
    return map(x, (entry) => (scales(entry) ? entry : operate(operator, entry, b, entry.line)));
  if (!x.listed)
    return map(y, (entry) =>
      operator === '*' && scales(entry) ? entry : operate(operator, a, entry, entry.line),
    );
  const others = y.rows.flat();
  if (others.length !== x.rows.flat().length) {
    throw new Refusal(`the arrays on either side of ${operator} do not go together entry by entry`);
  }
  let k = 0;
  return map(x, (entry) => operate(operator, entry, others[k++], line));
}

/** The product of matrices. A list on the right of a matrix is a column. */
export function matrixProduct(x: Value, y: Value, line: number): Value {
  const width = x.rows[0]?.length;
  const columns = y.rows.length === 1 && y.rows[0].length === width ? y.rows : transposed(y).rows;
  if (x.rows.some(({ length }) => length !== columns[0]?.length))
    throw new Refusal('the arrays on either side of * cannot be multiplied as matrices');
  const times = (a: Scalar, b: Scalar) =>
    isNumber(a, ZERO) || isNumber(b, /^1$/)
      ? a
      : isNumber(b, ZERO) || isNumber(a, /^1$/)
        ? b
        : operate('*', a, b, line);
  return array(
    x.rows.map(
      (row) =>
        sums(array(columns.map((column) => row.map((a, j) => times(a, column[j])))), line).rows[0],
    ),
  );
}

export const sums = (x: Value, line: number) =>
  array([
    x.rows.map((row) => row.reduce((sum, entry) => operate('+', sum, entry, line), whole(0, line))),
  ]);

export function transposed(x: Value): Value {
  const width = x.rows[0]?.length ?? 0;
  if (x.rows.some(({ length }) => length !== width)) throw new Refusal('the rows differ in length');
  return x.listed ? array(range(width).map((j) => x.rows.map((row) => row[j]))) : x;
}

export function integerOf({ expression }: Scalar): number {
  const { n, d } = evaluateExactly(expression).value;
  if (d !== 1n) throw new Refusal('an index or a size must be a whole number');
  if (Math.abs(Number(n)) > LONGEST)
    throw new Refusal(`a method may have at most ${LIMITS.stages} stages or values`);
  return Number(n);
}

/** The items between brackets, line by line. Lists that commas separate are rows, as in Python. */
export function concatenate(lines: Value[][], hasCommas: boolean): Value {
  const rows = lines.flatMap((items) => {
    const isNested = items.every(({ listed, rows: own }) => listed && own.length <= 1);
    if (isNested && hasCommas) return items.map(({ rows: own }) => own[0] ?? []);
    const height = items.reduce((most, { rows: own }) => Math.max(most, own.length), 0);
    if (items.some(({ rows: own }) => own.length > 0 && own.length !== height)) {
      throw new Refusal('blocks that stand side by side differ in height');
    }
    return range(height).map((i) => items.flatMap(({ rows: own }) => own[i] ?? []));
  });
  return array(rows);
}

/** The entries at these rows and columns. A single index picks rows of a matrix. */
export function picked(value: Value, [first, second]: number[][]): Value {
  const isMatrix = value.rows.length > 1 && value.rows[0].length > 1;
  const rows =
    second || isMatrix
      ? first.map((i) => (second ?? range(value.rows[0].length)).map((j) => value.rows[i]?.[j]))
      : [first.map((k) => value.rows.flat()[k])];
  if (rows.flat().some((entry) => !entry)) throw new Refusal('an index lies outside its array');
  return { rows, listed: rows.flat().length !== 1 };
}
