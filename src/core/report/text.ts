import type { Complex } from '../algebra/complex.ts';
import type { Numbers } from '../algebra/numbers.ts';
import { fractionText } from '../algebra/rational.ts';
import type { Value } from './report.ts';

/** A fraction where x is one, else a double. */
export function toValue<T>(F: Numbers<T>, x: T): Value {
  const fraction = F.sign(x) === 0 ? { n: 0n, d: 1n } : F.toFraction(x);
  if (!fraction) return F.toNumber(x);
  const isSmallInteger = fraction.d === 1n && Number.isSafeInteger(Number(fraction.n));
  return isSmallInteger ? Number(fraction.n) : fractionText(fraction);
}

export const finiteOrInfinity = (x: number): Value => (x === Infinity ? 'Infinity' : x);

/** For a sentence: so many significant digits, and a true minus sign. */
export function numberText(x: number, digits = 4): string {
  const rounded = Number(x.toPrecision(digits));
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e7);
  return (isPlain ? String(rounded) : rounded.toExponential().replace('+', '')).replace(/^-/, '−');
}

const SHORT_FRACTION = 15;

/** A short fraction, or else a decimal. */
export function valueText<T>(F: Numbers<T>, x: T, digits = 6): string {
  const value = toValue(F, x);
  if (typeof value === 'string' && value.length <= SHORT_FRACTION) return value.replace('-', '−');
  return numberText(typeof value === 'number' ? value : F.toNumber(x), digits);
}

export function complexText({ re, im }: Complex): string {
  const negligible = 1e-9 * Math.hypot(re, im);
  if (Math.abs(im) <= negligible) return numberText(re);
  const imaginary = `${numberText(Math.abs(im))}i`.replace(/^1i/, 'i');
  if (Math.abs(re) <= negligible) return (im < 0 ? '−' : '') + imaginary;
  return `${numberText(re)} ${im < 0 ? '−' : '+'} ${imaginary}`;
}

/** A modulus above 1, written so that the excess shows. */
export function excessText(modulus: number): string {
  if (modulus > 1.001) return Number.isFinite(modulus) ? numberText(modulus) : '∞';
  return modulus > 1 + 1e-14 ? `1 + ${numberText(modulus - 1, 2)}` : 'a little over 1';
}

export const superscript = (n: number): string =>
  String(n).replace(/./g, (character) => '⁰¹²³⁴⁵⁶⁷⁸⁹⁻'['0123456789-'.indexOf(character)]);
