import { fixedPoint } from './fixed-point.ts';
import { bitLength, integerRoot } from './integer.ts';

/** Irrational constants are computed to 384 bits, about 115 digits. */
export const PRECISION = 384;

export const precise = fixedPoint(PRECISION);
const { one, mul, div } = precise;

/** Σ first·Π factor, summed until the terms are below the last bit. */
function series(first: bigint, next: (term: bigint, k: bigint) => bigint): bigint {
  let total = 0n;
  for (let [term, k] = [first, 1n]; term > 1n || term < -1n; k++) {
    total += term;
    term = next(term, k);
  }
  return total;
}

/** x + s·x³/3 + x⁵/5 + …: atanh for s = 1, atan for s = −1. */
function oddSeries(x: bigint, s: bigint): bigint {
  const square = s * mul(x, x);
  return series(x, (term, k) => (mul(term, square) * (2n * k - 1n)) / (2n * k + 1n));
}

const LOG_2 = 2n * oddSeries(one / 3n, 1n);

/** Machin's formula. */
export const PI = 16n * oddSeries(one / 5n, -1n) - 4n * oddSeries(one / 239n, -1n);

export const sqrt = (x: bigint): bigint => integerRoot(x * one, 2);

export function exp(x: bigint): bigint {
  const doublings = x / LOG_2;
  const rest = x - doublings * LOG_2;
  return series(one, (term, k) => mul(term, rest) / k) << doublings;
}

export function log(x: bigint): bigint {
  const doublings = BigInt(bitLength(x) - PRECISION);
  const rest = x >> doublings;
  return doublings * LOG_2 + 2n * oddSeries(div(rest - one, rest + one), 1n);
}

export function sin(x: bigint): bigint {
  const angle = x % (2n * PI);
  const square = mul(angle, angle);
  return series(angle, (term, k) => -mul(term, square) / (2n * k * (2n * k + 1n)));
}

export const cos = (x: bigint): bigint => sin(x + PI / 2n);

export function atan(x: bigint): bigint {
  const halve = (t: bigint) => div(t, one + sqrt(one + mul(t, t)));
  return 4n * oddSeries(halve(halve(x)), -1n);
}
