/** n/d in lowest terms, with d > 0. */
export interface Rational {
  readonly n: bigint;
  readonly d: bigint;
}

/** The small number interface that every algorithm of the analysis is written over. */
export interface Ring<T> {
  zero: T;
  one: T;
  add(x: T, y: T): T;
  sub(x: T, y: T): T;
  mul(x: T, y: T): T;
  neg(x: T): T;
  /** Whether x is exactly zero, so that a term can be skipped. Verdicts ask `sign` instead. */
  isZero(x: T): boolean;
}

export interface Arithmetic<T> extends Ring<T> {
  div(x: T, y: T): T;
  fromInteger(n: number | bigint): T;
}

export interface Field<T> extends Arithmetic<T> {
  /** The sign, which is 0 if x cannot be told from zero at the accuracy of the input. */
  sign(x: T): number;
  fromRational(x: Rational): T;
  toNumber(x: T): number;
}

export const integers: Ring<bigint> = {
  zero: 0n,
  one: 1n,
  add: (x, y) => x + y,
  sub: (x, y) => x - y,
  mul: (x, y) => x * y,
  neg: (x) => -x,
  isZero: (x) => x === 0n,
};

export function sum<T>(R: Ring<T>, terms: readonly T[]): T {
  return terms.reduce((total, term) => R.add(total, term), R.zero);
}

export function power<T>(R: Ring<T>, x: T, n: number): T {
  if (n === 0) return R.one;
  if (n === 1) return x;
  const half = power(R, R.mul(x, x), n >> 1);
  return n % 2 ? R.mul(half, x) : half;
}

/** xⁿ/n!, and 0 for negative n. */
export function taylorTerm<T>(F: Arithmetic<T>, x: T, n: number): T {
  return n < 0 ? F.zero : F.div(power(F, x, n), F.fromInteger(factorial(n)));
}

export function factorial(n: number): bigint {
  return n <= 1 ? 1n : BigInt(n) * factorial(n - 1);
}

/** 0, 1, …, n − 1. */
export function range(n: number): number[] {
  const indices = [];
  for (let i = 0; i < n; i++) indices.push(i);
  return indices;
}
