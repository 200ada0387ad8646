import type { Field } from './field.ts';
import { quotientToNumber, sign } from './integer.ts';
import { rational, type Rational } from './rational.ts';

export interface FixedPoint extends Field<bigint> {
  toRational(x: bigint): Rational;
}

/** High precision: the integer m stands for m/2^bits. */
export function fixedPoint(bits: number): FixedPoint {
  const shift = BigInt(bits);
  const one = 1n << shift;
  return {
    zero: 0n,
    one,
    add: (x, y) => x + y,
    sub: (x, y) => x - y,
    mul: (x, y) => (x * y) >> shift,
    div: (x, y) => (x << shift) / y,
    neg: (x) => -x,
    isZero: (x) => x === 0n,
    sign,
    fromInteger: (n) => BigInt(n) << shift,
    fromRational: (x) => (x.n << shift) / x.d,
    toNumber: (x) => quotientToNumber(x, one),
    toRational(x) {
      if (x === 0n) return rational(0);
      // x & −x is the largest power of two that divides x.
      const common = (x & -x) < one ? x & -x : one;
      return { n: x / common, d: one / common };
    },
  };
}
