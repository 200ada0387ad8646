// What the values of a method's numbers say about their rounding. Only values count, so 0.4999999
// and 4999999/10000000 are the same to everything here.
import type { Rational } from '../algebra/field.ts';
import { gcd } from '../algebra/integer.ts';
import { decimalText, fromDecimal, rationals as Q } from '../algebra/rational.ts';

/** A fraction with a denominator up to this, such as 5/16 or 0.125, is no rounded number. */
const SHORT_DENOMINATOR = 1000n;

const isShort = ({ d }: Rational): boolean => d <= SHORT_DENOMINATOR;

/** Nothing finer than this is told apart, so that a precision fits into a double. */
const FINEST = 1e-300;

/** The unit of the last place of x, and whether x is shorter as a decimal than as a fraction. */
export function precisionOf({ d }: Rational): { unit: number; isDecimal: boolean } {
  let [rest, places] = [d, 0];
  for (let g = gcd(rest, 10n); g > 1n; g = gcd(rest, 10n)) [rest, places] = [rest / g, places + 1];
  // A convergent n/d of a continued fraction is off by less than 1/d². A decimal may stand over a
  // small whole number, as in 1.73205/6.
  const [asDecimal, asFraction] = [10 ** -places / Number(rest) ** 2, 1 / Number(d) ** 2];
  return {
    unit: Math.max(asDecimal, asFraction, FINEST),
    isDecimal: asDecimal > asFraction && rest <= SHORT_DENOMINATOR,
  };
}

/** A double that is printed in full, as NumPy's savetxt does, has more digits than it knows. */
function isPrintedDouble(x: Rational, unit: number): boolean {
  const double = Q.toNumber(x);
  if (unit > Number.EPSILON * Math.abs(double)) return false;
  return Math.abs(Q.toNumber(Q.sub(x, fromDecimal(double.toPrecision(100))))) <= unit;
}

/** An error between these may be that of a computation in doubles. */
const DOUBLE_ERRORS = [1e-20, 1e-14];

/** The distance from x to a decimal of two or three places, if it is far closer than by chance. */
function gapToShortDecimal(x: Rational): number {
  const gaps = [2, 3].map((places) => {
    const gap = Math.abs(Q.toNumber(Q.sub(x, fromDecimal(decimalText(x, places)))));
    return gap < 0.02 * 10 ** -places ? gap : Infinity;
  });
  return Math.min(...gaps);
}

/** Numbers that are printed to equally many digits have last places within about this factor. */
const SAME_PRINTING = 1000;

export interface Rounding {
  /** The error of a typical long number, and whether that number is a decimal. */
  typical: { error: number; isDecimal: boolean };
  /** The error of the decimals with most places. Long fractions are more often exact than not. */
  finest: number;
  /** Whether all are like 0.4999999. Nobody rounds 1/2 to that, so it is meant as it stands. */
  isDeliberate: boolean;
}

/** The rounding that these numbers suggest. There is none if all are short. */
export function roundingOf(numbers: Rational[]): Rounding | undefined {
  const long = numbers.filter((x) => !isShort(x));
  if (long.length === 0) return undefined;
  const gap = long.reduce(
    (most, x) => (most < Infinity ? Math.max(most, gapToShortDecimal(x)) : most),
    0,
  );
  const numbersWithErrors = long.map((x) => {
    const { unit, isDecimal } = precisionOf(x);
    const size = Math.abs(Q.toNumber(x));
    const known = isDecimal && isPrintedDouble(x, unit) ? Number.EPSILON * size : unit;
    return { size, isDecimal, absolute: known / 2 };
  });
  // The error of a large number counts relative to its size, unless all have equally many places.
  const sizable = numbersWithErrors
    .filter(({ size }) => size >= 0.1)
    .map(({ absolute }) => absolute);
  const least = Math.max(gap < Infinity ? gap : 0, sizable.length > 0 ? Math.min(...sizable) : 0);
  const errors = numbersWithErrors
    .map(({ size, isDecimal, absolute }) => ({
      error: Math.max(absolute / Math.max(1, size), least),
      isDecimal,
    }))
    .sort((a, b) => a.error - b.error);
  const decimals = errors.filter(({ isDecimal }) => isDecimal).map(({ error }) => error);
  const finest = decimals.filter((error) => error <= SAME_PRINTING * decimals[0]);
  return {
    typical: errors[errors.length >> 1],
    finest: finest[finest.length >> 1] ?? Infinity,
    isDeliberate: gap < DOUBLE_ERRORS[0] || (gap > DOUBLE_ERRORS[1] && gap < Infinity),
  };
}
