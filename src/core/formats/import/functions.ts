import { range } from '../../algebra/field.ts';
import { FUNCTIONS, type FunctionName } from '../../expression/tree.ts';
import { Refusal } from '../../refusal.ts';
import { array, combine, concatenate, grown, integerOf, map, matrixProduct } from './arrays.ts';
import { numeral, sums, transposed, whole, type Scalar, type Value } from './arrays.ts';

export interface Call {
  /** In lower case, and without its module. */
  name: string;
  /** Those given by keyword are here too, in the order in which they were typed. */
  given: Value[];
  keywords: Map<string, Value>;
  line: number;
  /** NumPy stores by rows, and counts its axes from 0. */
  python: boolean;
}

const sizes = (values: Value[]) => values.flatMap(({ rows }) => rows.flat()).map(integerOf);
const isMatrix = ({ rows }: Value) => rows.length > 1 && rows[0].length > 1;
const table = (m: number, n: number, entry: (i: number, j: number) => Scalar) =>
  array(range(Math.max(m, 0)).map((i) => range(Math.max(n, 0)).map((j) => entry(i, j))));

const called = (name: FunctionName, x: Value, line: number) =>
  map(x, ({ expression: operand, size }) => grown({ kind: 'call', name, operand }, line, size));

function filled(shape: Value[], entry: Scalar, isVector: boolean): Value {
  const [m, n] = sizes(shape) as [number, number?];
  return n === undefined && isVector ? table(1, m, () => entry) : table(m, n ?? m, () => entry);
}

function shaped(flat: Scalar[], m: number, n: number, byRows: boolean): Value {
  if (m * n !== flat.length || !Number.isInteger(m) || !Number.isInteger(n))
    throw new Refusal(`${flat.length} entries do not fill a matrix of this shape`);
  return table(m, n, (i, j) => flat[byRows ? i * n + j : j * m + i]);
}

/** Without a shape, as for Fortran's shape(A), the matrix is square. */
function reshape({ given, python }: Call): Value {
  const [x, y, order] = given as [Value, Value?, Value?];
  const flat = (python ? x : transposed(x)).rows.flat();
  const side = Math.sqrt(flat.length);
  const [m, n = 1] = y ? sizes(given.slice(1, y.listed ? 2 : 3)) : [side, side];
  if (m < 0 || n < 0) return x;
  return shaped(flat, m, n, y?.listed && order ? sizes([order])[0] === 2 : python);
}

/** R's matrix(data, nrow, ncol, byrow), which fills by columns unless it is told otherwise. */
function matrixOfR({ given, keywords }: Call): Value {
  const unnamed = given.filter((value) => ![...keywords.values()].includes(value));
  const [data, ...rest] = ['data', 'nrow', 'ncol', 'byrow'].map(
    (key) => keywords.get(key) ?? keywords.get(key.slice(0, 2)) ?? unnamed.shift(),
  );
  const flat = data?.rows.flat() ?? [];
  const [nrow, ncol, byrow] = rest.map((value) => value && sizes([value])[0]);
  const m = nrow ?? flat.length / (ncol ?? 1);
  if (flat.length === 1) return table(m, ncol ?? 1, () => flat[0]);
  return shaped(flat, m, ncol ?? flat.length / m, Boolean(byrow));
}

function diagonal({ name, given: [x, y], line }: Call): Value {
  if (isMatrix(x)) return array([x.rows.map((row, i) => row[i] ?? whole(0, line))]);
  const [entries, k] = [x.rows.flat(), y ? sizes([y])[0] : 0];
  const n = integerOf(whole(entries.length + Math.abs(k), line));
  if (name === 'diagm' && y) throw new Refusal('diagm can be read only with a single vector');
  return table(n, n, (i, j) => (j - i === k ? entries[Math.min(i, j)] : whole(0, line)));
}

function sum({ name, given: [x, y], line, python }: Call): Value {
  if (!isMatrix(x)) return { ...sums(array([x.rows.flat()]), line), listed: false };
  if (name === 'sum' && (!y || sizes([y])[0] === (python ? 0 : 1)))
    throw new Refusal('only the sums of rows can be read');
  return sums(x, line);
}

function linspace({ given: [from, to, count], line }: Call): Value {
  const last = sizes([count])[0] - 1;
  const steps = combine(
    '/',
    table(1, last + 1, (_, j) => whole(j, line)),
    numeral(last, line),
    line,
  );
  return combine('+', from, combine('*', steps, combine('-', to, from, line), line), line);
}

function inverse({ given: [x], line }: Call): Value {
  if (x.listed) throw new Refusal('the inverse of a matrix cannot be read: give its entries');
  return combine('/', numeral(1, line), x, line);
}

const flatRows = (given: Value[]) => given.flatMap((x) => (isMatrix(x) ? x.rows : [x.rows.flat()]));

/** Names, the fewest arguments that they take, and their meaning. The first that fits is used. */
const MEANINGS: [RegExp, number, (call: Call) => Value][] = [
  [/^(zero|one)$/, 0, ({ name, line }) => numeral(Number(name === 'one'), line)],
  [
    /^nthroot$/,
    2,
    ({ given: [x, y], line }) =>
      sizes([y])[0] === 3
        ? called('cbrt', x, line)
        : combine('^', x, combine('/', numeral(1, line), y, line), line),
  ],
  [/^sqr$/, 1, ({ given: [x], line }) => combine('^', x, numeral(2, line), line)],
  [/^inv$/, 1, inverse],
  [/^pow(er)?$/, 2, ({ given: [x, y], line }) => combine('^', x, y, line)],
  [
    /^(rational|frac(tion)?|fr?|r|q|mpq)$/,
    2,
    ({ given: [x, y], line }) => combine('/', x, y, line),
  ],
  [/^(svector|tuple)$/, 2, ({ given }) => array([given.flatMap(({ rows }) => rows.flat())])],
  [/^r_c$/, 1, ({ given }) => array([given.flatMap(({ rows }) => rows.flat())])],
  [/^r_matrix$/, 1, matrixOfR],
  [/^(rbind|vstack)$/, 1, ({ given }) => array(flatRows(given))],
  [
    /^cbind$/,
    1,
    ({ given }) => concatenate([given.map((x) => (isMatrix(x) ? x : transposed(x)))], false),
  ],
  [/^(dot|matmul)$/, 2, ({ given: [x, y], line }) => matrixProduct(x, y, line)],
  [/^diag(m|onal)?$/, 1, diagonal],
  [/^(transpose|permutedims)$/, 1, ({ given: [x] }) => transposed(x)],
  [/^zeros$/, 1, ({ given, line, python }) => filled(given, whole(0, line), python)],
  [/^ones$/, 1, ({ given, line, python }) => filled(given, whole(1, line), python)],
  [/^numeric$/, 1, ({ given, line }) => filled(given, whole(0, line), true)],
  [/^full$/, 2, ({ given: [shape, x] }) => filled([shape], x.rows[0][0], true)],
  [/^fill$/, 2, ({ given: [x, ...shape] }) => filled(shape, x.rows[0][0], true)],
  [
    /^(eye|identity)$/,
    1,
    ({ given, keywords, line }) => {
      const offset = keywords.get('k');
      const [m, n = m] = sizes(given.filter((value) => value !== offset));
      const [k = 0] = sizes(offset ? [offset] : []);
      return table(m, n, (i, j) => whole(Number(j - i === k), line));
    },
  ],
  [
    /^tril$/,
    1,
    ({ given: [x, ...offset], line }) => {
      const [k = 0] = sizes(offset);
      return array(x.rows.map((row, i) => row.map((a, j) => (j - i > k ? whole(0, line) : a))));
    },
  ],
  [
    /^(len|length|numel|size|nrow)$/,
    1,
    ({ given: [{ rows }], line }) =>
      numeral(rows.length > 1 ? rows.length : (rows[0]?.length ?? 0), line),
  ],
  [/^(sum|rowsums)$/, 1, sum],
  [/^linspace$/, 3, linspace],
  [/^reshape$/, 1, reshape],
];

/** Conversions, which mean nothing to an exact value. Julia's type has left the arguments of map. */
const UNCHANGED =
  /^(array|asarray|tensor|matrix|vec|vector|float\d*|double|dble|real|big|bigfloat|mpf|mpq|sym|sympify|vpa|s|t\d?|decimal|rational|fraction|frac|fr|f|r|q|convert|parse|copy|list|tuple|collect|svector|smatrix|flatten|ravel|astype|integer|bigint|int\d*|rc|static|t_\w+|\w*const(ant)?|\w*real(type)?|\w*scalar)$/;

export const isConversion = (name: string): boolean => UNCHANGED.test(name.toLowerCase());

/** The few functions that tableaux are written with. */
export function apply(path: string, call: Omit<Call, 'name'>): Value {
  const typed = path.slice(path.lastIndexOf('.') + 1);
  const name = typed
    .toLowerCase()
    .replace(/^arc/, 'a')
    .replace(
      /^(?:d|petsc|sunr?)?(sqrt?|cbrt|pow(?:er)?|cos|sin|exp)(?:real|scalar)?(?:int|[flqri])?$/,
      '$1',
    );
  const { given, keywords, line } = call;
  if (given.some(({ rows }) => !rows[0]?.length) && name !== 'r_c' && !UNCHANGED.test(name))
    throw new Refusal(`${typed} is given an empty array`);
  const meaning = MEANINGS.find(([names, fewest]) => names.test(name) && given.length >= fewest);
  if (meaning) return meaning[2]({ ...call, name });
  const [x] = given;
  if (!x) throw new Refusal(`${typed} needs an argument`);
  const known = FUNCTIONS.find((f) => f === name);
  if (known) return called(known, x, line);
  if (name === 'hcat' && given.length === 1) return transposed(x);
  if (name === 'rep' && given.length === 2) {
    const copies = range(Math.max(sizes([given[1]])[0], 0));
    const flat = x.rows.flat();
    return array([
      keywords.has('each') ? flat.flatMap((a) => copies.map(() => a)) : copies.flatMap(() => flat),
    ]);
  }
  if (UNCHANGED.test(name) || (name === 'map' && given.length === 1))
    return map(x, (entry) => entry);
  throw new Refusal(`"${typed}" is not a function or an array that can be read here`);
}
