import { Refusal } from '../../refusal.ts';
import { binary, call, plus, atom, times, ZERO, type Term } from './term.ts';

/** A number, a vector, or a matrix as a list of rows. Rows and columns are the same vectors. */
export type Value = Term | Value[];

export const isArray = (x: Value): x is Value[] => Array.isArray(x);
export const isMatrix = (x: Value): x is Term[][] => isArray(x) && isArray(x[0]);
export const entries = (x: Value): Term[] => (isArray(x) ? x.flatMap(entries) : [x]);

export const shapeText = (x: Value) =>
  isMatrix(x)
    ? `a ${x.length} × ${x[0].length} matrix`
    : isArray(x)
      ? `a vector of ${x.length} entries`
      : 'a single number';

export function arrayOf(all: Value[]): Value {
  if (all.some((x) => isMatrix(x) || shapeText(x) !== shapeText(all[0]))) {
    throw new Refusal('the rows of a matrix must be lists of numbers, all of the same length');
  }
  return all.length === 1 ? all[0] : all;
}

export const mapEntries = (x: Value, f: (entry: Term) => Term): Value =>
  isArray(x) ? x.map((entry) => mapEntries(entry, f)) : f(x);

/** Applies f entry by entry. A single number stands for every entry. */
export function entrywise(all: Value[], f: (entries: Term[]) => Term): Value {
  const [first, ...others] = all.filter(isArray);
  if (!first) return f(all as Term[]);
  const odd = others.find((x) => shapeText(x) !== shapeText(first));
  if (odd) throw new Refusal(`${shapeText(first)} cannot be combined with ${shapeText(odd)}`);
  const at = (i: number) => all.map((x) => (isArray(x) ? x[i] : x));
  return first.map((_, i) => entrywise(at(i), f));
}

export const transpose = (x: Value): Value =>
  isMatrix(x) ? x[0].map((_, j) => x.map((row) => row[j])) : x;

export const total = (x: Value) => entries(x).reduce(plus, ZERO);

/** The product of linear algebra; of two vectors, their dot product. */
export function dot(a: Value, b: Value): Value {
  if (!isArray(a) || !isArray(b)) return entrywise([a, b], ([x, y]) => times(x, y));
  if ((isMatrix(a) ? a[0] : a).length !== b.length) {
    throw new Refusal(`${shapeText(a)} cannot multiply ${shapeText(b)}`);
  }
  if (isMatrix(a)) return a.map((row) => dot(row, b));
  if (isMatrix(b))
    return b[0].map((_, j) =>
      dot(
        a,
        b.map((row) => row[j]),
      ),
    );
  return total(entrywise([a, b], ([x, y]) => times(x, y)));
}

export function norm(x: Value): Term {
  if (isMatrix(x)) throw new Refusal('the norm of a matrix cannot be read');
  if (!isArray(x)) return call('abs', x);
  return call('sqrt', total(mapEntries(x, (entry) => binary('^', entry, atom('2')))));
}

/** An operator of the wider notation. One that starts with a point acts entry by entry. */
export function operate(operator: string, a: Value, b: Value): Value {
  if (operator === '*' && (isArray(a) || isArray(b))) {
    if (!isArray(a) || !isArray(b) || isMatrix(a) || isMatrix(b)) return dot(a, b);
    throw new Refusal('for a product of two vectors write dot(u, v), or u .* v entry by entry');
  }
  if (operator === '^' && isArray(a) && !isArray(b) && b.text === 'T') return transpose(a);
  if (operator === '^' && isMatrix(a) && !isArray(b) && b.text === '2') return dot(a, a);
  const isLinear = operator === '/' ? !isMatrix(b) : operator !== '^' && isArray(a) && isArray(b);
  if ((isMatrix(a) || isMatrix(b)) && !isLinear && !operator.startsWith('.')) {
    throw new Refusal(`"${operator}" cannot join ${shapeText(a)} and ${shapeText(b)}`);
  }
  return entrywise([a, b], ([x, y]) => binary(operator.replace('.', ''), x, y));
}
