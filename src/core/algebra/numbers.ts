import type { Field } from './field.ts';
import { fixedPoint } from './fixed-point.ts';
import { abs, bitLength, sign } from './integer.ts';
import { commonDenominator, firstConvergent, rationals, type Rational } from './rational.ts';

/** The numbers that verdicts rest on: a field that knows how far its input can be trusted. */
export interface Numbers<T> extends Field<T> {
  /** How far the rounding of the input can move x; 0 in exact arithmetic. */
  uncertainty(x: T): number;
  /** x, made so uncertain that a change by a few times `by` counts as none. */
  blur(x: T, by: T): T;
  /** The fraction that x is, or is too near to for chance. */
  toFraction(x: T): Rational | undefined;
  /** One positive multiple of all the numbers, as integers: a list for each sample. */
  toIntegers(xs: readonly T[]): bigint[][];
  /** The sign of an integer that was computed once from each sample. */
  signOfSamples(samples: readonly bigint[]): number;
}

export const exactNumbers: Numbers<Rational> = {
  ...rationals,
  uncertainty: () => 0,
  blur: (x) => x,
  toFraction: (x) => x,
  toIntegers(xs) {
    const common = commonDenominator(xs);
    return [xs.map((x) => x.n * (common / x.d))];
  },
  signOfSamples: ([x]) => sign(x),
};

/** A number in fixed point, computed from the input as typed and from three perturbed copies. */
export type Sampled = readonly bigint[];

export const SAMPLES = 4;

/** The rounding of fixed-point arithmetic stays within this many of the last bits. */
const NOISY_BITS = 24;
const ARITHMETIC_NOISE = 1n << BigInt(NOISY_BITS);

/** No coefficient keeps more bits than these when it is turned into an integer. */
const LONGEST = 224;

/** Unequal offsets, so that the samples also show the error of a truncation. */
const DITHER = [0, 1, -2, 3, -1, 2, -3];

function spread(x: Sampled): bigint {
  let largest = 0n;
  for (let k = 1; k < x.length; k++) {
    const change = abs(x[k] - x[0]);
    if (change > largest) largest = change;
  }
  return largest;
}

/**
 * Stochastic arithmetic, as in Vignes's CESTAC method. Every operation is done on all the samples,
 * whose spread shows the effect of rounded input without the overestimates of interval arithmetic.
 * A number counts as zero when it is at most `slack` times its spread.
 */
export function sampledNumbers(bits: number, slack: number): Numbers<Sampled> {
  const base = fixedPoint(bits);
  const shift = BigInt(bits);
  const constant = (x: bigint): Sampled => [x, x, x, x];
  const tolerance = (x: Sampled) => BigInt(slack) * spread(x);
  const isZero = (x: Sampled) => x[0] === 0n && x[1] === 0n && x[2] === 0n && x[3] === 0n;
  return {
    zero: constant(0n),
    one: constant(base.one),
    add: (x, y) => [x[0] + y[0], x[1] + y[1], x[2] + y[2], x[3] + y[3]],
    sub: (x, y) => [x[0] - y[0], x[1] - y[1], x[2] - y[2], x[3] - y[3]],
    mul: (x, y) => [
      (x[0] * y[0]) >> shift,
      (x[1] * y[1]) >> shift,
      (x[2] * y[2]) >> shift,
      (x[3] * y[3]) >> shift,
    ],
    div: (x, y) => x.map((sample, k) => base.div(sample, y[k])),
    neg: (x) => x.map(base.neg),
    isZero,
    sign: (x) => (abs(x[0]) <= tolerance(x) + ARITHMETIC_NOISE ? 0 : sign(x[0])),
    signOfSamples: (x) => (abs(x[0]) <= tolerance(x) ? 0 : sign(x[0])),
    fromInteger: (n) => constant(base.fromInteger(n)),
    fromRational: (x) => constant(base.fromRational(x)),
    toNumber: (x) => base.toNumber(x[0]),
    uncertainty: (x) => base.toNumber(spread(x)),
    blur: (x, [by]) => x.map((sample, k) => sample + (2n * by * BigInt(DITHER[k])) / BigInt(slack)),

    toFraction(x) {
      const width = tolerance(x) + ARITHMETIC_NOISE;
      const fraction = firstConvergent(
        base.toRational(x[0]),
        ({ n, d }) => abs(x[0] * d - (n << shift)) <= width * d,
      );
      // A fraction with denominator d comes within `width` by chance with probability d²·width.
      return fraction.d ** 2n * width * 10_000n < base.one ? fraction : undefined;
    },

    toIntegers(xs) {
      // Where all samples agree, their spread does not show the noise of the arithmetic.
      const spare = (x: Sampled) =>
        Math.max(bitLength(spread(x)) - 16, bitLength(x[0]) - LONGEST, NOISY_BITS);
      const drop = BigInt(Math.min(bits - 32, ...xs.filter((x) => !isZero(x)).map(spare)));
      return constant(0n).map((_, k) =>
        xs.map((x, i) =>
          isZero(x) ? 0n : (x[k] >> drop) + BigInt(DITHER[(k * (1 + (i % 6))) % 7]),
        ),
      );
    },
  };
}
