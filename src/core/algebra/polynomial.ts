import { range, type Arithmetic, type Field, type Ring } from './field.ts';

/** Coefficients in ascending order; the zero polynomial is empty. */
export type Polynomial<T> = T[];

export function trim<T>(R: Ring<T>, p: readonly T[]): Polynomial<T> {
  return p.slice(0, p.findLastIndex((x) => !R.isZero(x)) + 1);
}

/** p with every coefficient that cannot be told from zero set to zero. */
export function clean<T>(F: Field<T>, p: readonly T[]): Polynomial<T> {
  return trim(
    F,
    p.map((x) => (F.sign(x) === 0 ? F.zero : x)),
  );
}

/** The polynomials over R or, given `terms`, the power series cut off after so many terms. */
export function polynomials<T>(R: Ring<T>, terms = Infinity): Ring<Polynomial<T>> {
  const termwise = (f: (x: T, y: T) => T) => (p: T[], q: T[]) =>
    trim(
      R,
      range(Math.max(p.length, q.length)).map((k) => f(p[k] ?? R.zero, q[k] ?? R.zero)),
    );
  return {
    zero: [],
    one: [R.one],
    add: termwise(R.add),
    sub: termwise(R.sub),
    neg: (p) => p.map(R.neg),
    isZero: (p) => p.every(R.isZero),
    mul(p, q) {
      const length = p.length && q.length ? Math.min(p.length + q.length - 1, terms) : 0;
      const product = new Array<T>(length).fill(R.zero);
      for (let i = 0; i < p.length; i++) {
        if (R.isZero(p[i])) continue;
        for (let j = 0; j < q.length && i + j < length; j++) {
          if (!R.isZero(q[j])) product[i + j] = R.add(product[i + j], R.mul(p[i], q[j]));
        }
      }
      return product;
    },
  };
}

export const evaluate = <T>(R: Ring<T>, p: readonly T[], x: T): T =>
  p.reduceRight((value, coefficient) => R.add(R.mul(value, x), coefficient), R.zero);

export const scale = <T>(R: Ring<T>, p: readonly T[], a: T): Polynomial<T> =>
  p.map((x) => R.mul(x, a));

/** Π (x − c_i) */
export const nodePolynomial = <T>(R: Ring<T>, c: readonly T[]): Polynomial<T> =>
  c.map((x) => [R.neg(x), R.one]).reduce(polynomials(R).mul, [R.one]);

/** p(−z) */
export const reflect = <T>(R: Ring<T>, p: readonly T[]): Polynomial<T> =>
  p.map((x, k) => (k % 2 ? R.neg(x) : x));

export const derivative = <T>(F: Arithmetic<T>, p: readonly T[]): Polynomial<T> =>
  p.slice(1).map((x, k) => F.mul(x, F.fromInteger(k + 1)));

/** The antiderivative that vanishes at 0. */
export const integral = <T>(F: Arithmetic<T>, p: readonly T[]): Polynomial<T> => [
  F.zero,
  ...p.map((x, k) => F.div(x, F.fromInteger(k + 1))),
];

export function divide<T>(
  F: Arithmetic<T>,
  p: readonly T[],
  q: readonly T[],
): { quotient: Polynomial<T>; remainder: Polynomial<T> } {
  const n = q.length - 1;
  const rest = [...p];
  const quotient: T[] = [];
  for (let k = p.length - 1 - n; k >= 0; k--) {
    const factor = F.div(rest[k + n], q[n]);
    quotient.push(factor);
    if (F.isZero(factor)) continue;
    for (let j = 0; j < n; j++) rest[k + j] = F.sub(rest[k + j], F.mul(factor, q[j]));
  }
  return { quotient: quotient.reverse(), remainder: trim(F, rest.slice(0, n)) };
}

const monic = <T>(F: Arithmetic<T>, p: readonly T[]): Polynomial<T> =>
  p.map((x) => F.div(x, p[p.length - 1]));

/** The monic greatest common divisor, by Euclid's algorithm. */
export function gcd<T>(F: Field<T>, p: readonly T[], q: readonly T[]): Polynomial<T> {
  let [a, b] = [monic(F, clean(F, p)), monic(F, clean(F, q))];
  while (b.length > 0) [a, b] = [b, monic(F, clean(F, divide(F, a, b).remainder))];
  return a;
}
