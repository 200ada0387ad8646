import type { Complex } from '../algebra/complex.ts';
import type { Numbers } from '../algebra/numbers.ts';
import { decimalText, fractionText, rational } from '../algebra/rational.ts';
import { complexText, numberText, withMinus } from '../wording.ts';
import type { Value } from './properties.ts';

/** A fraction where x is one, else a double. */
export function toValue<T>(F: Numbers<T>, x: T): Value {
  const fraction = F.sign(x) === 0 ? { n: 0n, d: 1n } : F.toFraction(x);
  if (!fraction) return F.toNumber(x);
  const isSmallInteger = fraction.d === 1n && Number.isSafeInteger(Number(fraction.n));
  return isSmallInteger ? Number(fraction.n) : fractionText(fraction);
}

export const finiteOrInfinity = (x: number): Value => (x === Infinity ? 'Infinity' : x);

const SHORT_FRACTION = 15;

/** A short fraction, or else a decimal. */
export function valueText<T>(F: Numbers<T>, x: T, digits = 6): string {
  const value = toValue(F, x);
  if (typeof value === 'string' && value.length <= SHORT_FRACTION) return withMinus(value);
  // A decimal that ends, such as 0.4999999, must not be rounded to the very number that it is not.
  const fraction = typeof value === 'string' && F.uncertainty(x) === 0 && F.toFraction(x);
  if (fraction && 10n ** 10n % fraction.d === 0n) return numberText(F.toNumber(x), 12);
  return numberText(typeof value === 'number' ? value : F.toNumber(x), digits);
}

/** x, with as many digits as it takes to tell it from y. */
export function distinctText<T>(F: Numbers<T>, x: T, y: T): string {
  const gap = Math.abs(F.toNumber(F.sub(x, y)));
  const fraction = F.toFraction(x);
  const isExact = fraction && Math.abs(F.toNumber(F.sub(x, F.fromRational(fraction)))) < 1e-3 * gap;
  const text = valueText(F, x);
  if (!(gap > 0) || gap > 1e-4 * Math.abs(F.toNumber(x)) || (isExact && text.includes('/')))
    return text;
  const [[n, d]] = F.toIntegers([x, F.one]);
  const decimals = Math.max(1, Math.ceil(-Math.log10(gap)) + 1);
  return withMinus(decimalText(rational(n, d), decimals).replace(/\.?0+$/, ''));
}

/** A witness may hang on a tiny real part, so only noise is left out. */
export const pointText = (z: Complex): string => complexText(z, 4, 1e-9);

/** A modulus above 1, written so that the excess shows. */
export function excessText(modulus: number): string {
  if (modulus > 1.001) return numberText(modulus, 4);
  return modulus > 1 + 1e-14 ? `1 + ${numberText(modulus - 1, 2)}` : 'a little over 1';
}

/** `A 2,1`: the name of an entry of a tableau, given indices that count from 0. */
export const entryName = (field: string, ...indices: number[]): string =>
  `${field} ${indices.map((i) => i + 1).join(',')}`;
