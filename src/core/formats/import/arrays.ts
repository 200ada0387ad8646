import { range } from '../../algebra/field.ts';
import { evaluateExactly } from '../../expression/exact.ts';
import {
  FUNCTIONS,
  type Expression,
  type FunctionName,
  type Operator,
} from '../../expression/tree.ts';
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

export function array(rows: Scalar[][]): Value {
  const isLong =
    rows.length > LONGEST ||
    rows.some(({ length }) => length > (rows.length > 1 ? LONGEST : LIMITS.stages ** 2));
  if (isLong) throw new Refusal(`a method may have at most ${LIMITS.stages} stages or values`);
  return { rows, listed: true };
}

const map = (x: Value, f: (entry: Scalar) => Scalar): Value => ({
  listed: x.listed,
  rows: x.rows.map((row) => row.map(f)),
});
const isNumber = ({ expression }: Scalar, pattern: RegExp) =>
  expression.kind === 'number' && pattern.test(expression.text);
const ZERO = /^0*\.?0*$/;

function grown(expression: Expression, line: number, size: number): Scalar {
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
  if (operator === '*' && x.rows.length > 1 && x.rows[0].length === others.length) {
    const terms = x.rows.map((row) =>
      row.map((entry, j) =>
        scales(entry) || isNumber(others[j], /^1$/) ? entry : operate('*', entry, others[j], line),
      ),
    );
    return sums(array(terms), line);
  }
  if (others.length !== x.rows.flat().length || (operator === '*' && x.rows.length > 1)) {
    throw new Refusal(`the arrays on either side of ${operator} do not go together entry by entry`);
  }
  let k = 0;
  return map(x, (entry) => operate(operator, entry, others[k++], line));
}

const sums = (x: Value, line: number) =>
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

const UNCHANGED =
  /^(array|asarray|matrix|vec|vector|float\d*|double|dble|real|big|bigfloat|mpf|mpq|sym|vpa|s|t\d?|decimal|rational|fraction|frac|fr|f|r|q|convert|parse|copy|list|tuple|collect|svector|smatrix|flatten|ravel|astype|integer)$/i;

/** The few functions that tableaux are written with. `byRows` is NumPy's order of storage. */
export function apply(path: string, given: Value[], line: number, byRows: boolean): Value {
  const name = path
    .slice(path.lastIndexOf('.') + 1)
    .replace(/^arc/, 'a')
    .replace(/^d(?=sqrt)|^Sqrt/, (x) => (x === 'd' ? '' : 'sqrt'));
  const [x, y] = given;
  const sizes = (values: Value[]) => values.flatMap(({ rows }) => rows.flat()).map(integerOf);
  const call = (f: FunctionName) =>
    map(x, ({ expression: operand, size }) =>
      grown({ kind: 'call', name: f, operand }, line, size),
    );
  if (!x) throw new Refusal(`${name} needs an argument`);
  const known = FUNCTIONS.find((f) => f === name);
  if (known) return call(known);
  if (name === 'nthroot' && y)
    return sizes([y])[0] === 3
      ? call('cbrt')
      : combine('^', x, combine('/', leaf(whole(1, line).expression, line), y, line), line);
  if (/^pow(er)?$/.test(name) && y) return combine('^', x, y, line);
  if (/^(svector|tuple)$/i.test(name) && y) return concatenate([given], false);
  // The type that Julia maps over an array has been dropped from the arguments.
  if (name === 'map' && !y) return x;
  if (name === 'diag' && (x.rows.length === 1 || x.rows[0]?.length === 1)) {
    const [entries, k] = [x.rows.flat(), y ? sizes([y])[0] : 0];
    const indices = range(Math.min(entries.length + Math.abs(k), LONGEST + 1));
    return array(
      indices.map((i) =>
        indices.map((j) => (j - i === k ? entries[Math.min(i, j)] : whole(0, line))),
      ),
    );
  }
  if (UNCHANGED.test(name))
    return y && /^(rational|frac|fr?$|r$|q$|mpq)/i.test(name)
      ? combine('/', x, y, line)
      : map(x, (entry) => entry);
  if (/^(transpose|permutedims)$/.test(name)) return transposed(x);
  if (name === 'hcat' && !y) return transposed(x);
  if (/^(zeros|ones|eye)$/.test(name)) {
    const [m, n = m] = sizes(given).map((size) => Math.max(size, 0));
    const isVector = sizes(given).length === 1 && byRows && name !== 'eye';
    const entry = (i: number, j: number) =>
      whole(Number(name === 'ones' || (name === 'eye' && i === j)), line);
    return array(range(isVector ? 1 : m).map((i) => range(n).map((j) => entry(i, j))));
  }
  if (/^(len|length|numel|size)$/.test(name)) {
    return leaf(
      whole(x.rows.length > 1 ? x.rows.length : (x.rows[0]?.length ?? 0), line).expression,
      line,
    );
  }
  if (name === 'sum') {
    if (x.rows.length > 1 && x.rows[0].length > 1) {
      if (!y || sizes([y])[0] === (byRows ? 0 : 1))
        throw new Refusal('only the sums of rows can be read');
      return sums(x, line);
    }
    return { ...sums(array([x.rows.flat()]), line), listed: false };
  }
  if (name === 'reshape' && y) {
    const [m, n = 1] = sizes(given.slice(1, y.listed ? 2 : 3));
    const flat = (byRows ? x : transposed(x)).rows.flat();
    if (m < 0 || n < 0) return x;
    if (m * n !== flat.length)
      throw new Refusal(`${flat.length} entries cannot be reshaped to ${m} by ${n}`);
    const order = y.listed && given[2] ? sizes([given[2]])[0] === 2 : byRows;
    return array(range(m).map((i) => range(n).map((j) => flat[order ? i * n + j : j * m + i])));
  }
  throw new Refusal(`"${name}" is not a function or an array that can be read here`);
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
