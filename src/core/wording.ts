import type { Complex } from './algebra/complex.ts';

/** x rounded to so many significant digits. */
export const significant = (x: number, digits: number): number => Number(x.toPrecision(digits));

/** A number or a formula in plain text, with true minus signs for its hyphens. */
export const withMinus = (text: string): string => text.replaceAll('-', '−');

/** x with so many decimals. What rounds to zero has no sign. */
export const fixedText = (x: number, decimals: number): string =>
  Number.isFinite(x) ? withMinus(x.toFixed(decimals).replace(/^-(?=[0.]+$)/, '')) : numberText(x);

/** x as `3e−9`, to so many significant digits. */
export const exponentText = (x: number, digits = 1): string =>
  withMinus(x.toExponential(digits - 1).replace('+', ''));

/** A whole number with its thousands set apart: `12,486`. */
export const groupedText = (n: number): string => withMinus(n.toLocaleString('en-GB'));

/** A number as JavaScript writes it, in TeX: `1.5e-7` becomes `1.5\times 10^{-7}`. */
export const decimalTex = (text: string): string => text.replace(/e\+?(.*)/, '\\times 10^{$1}');

/** x to so many significant digits, with a true minus sign. */
export function numberText(x: number, digits = 3): string {
  if (!Number.isFinite(x)) return x < 0 ? '−∞' : '∞';
  const rounded = significant(x, digits);
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e6);
  return withMinus(plain ? String(rounded) : rounded.toExponential().replace('+', ''));
}

/** `−1.5 + 2i`; a part below this `share` of the modulus is left out. */
export function complexText({ re, im }: Complex, digits = 3, share = 10 ** (-digits - 3)): string {
  const negligible = share * Math.hypot(re, im);
  if (!(Math.abs(im) > negligible)) return numberText(re, digits);
  const imaginary = `${numberText(Math.abs(im), digits).replace(/^1$/, '')}i`;
  if (Math.abs(re) <= negligible) return im < 0 ? `−${imaginary}` : imaginary;
  return `${numberText(re, digits)} ${im < 0 ? '−' : '+'} ${imaginary}`;
}

export const superscript = (n: number): string =>
  String(n).replace(/./g, (character) => '⁰¹²³⁴⁵⁶⁷⁸⁹⁻'['0123456789-'.indexOf(character)]);

/** 1e55 becomes 10⁵⁵, and 2e−7 becomes 2×10⁻⁷. */
export const withPowersOfTen = (text: string): string =>
  text.replace(
    /([\d.]+)e(−?\d+)/g,
    (_, mantissa: string, exponent: string) =>
      `${mantissa === '1' ? '' : `${mantissa}×`}10${superscript(Number(exponent.replace('−', '-')))}`,
  );

export const subscript = (n: number): string =>
  String(n).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);

export const plural = (n: number, one: string, many = `${one}s`): string => (n === 1 ? one : many);

/** "1 stage", "2 stages" */
export const counted = (n: number, one: string, many?: string): string =>
  `${n} ${plural(n, one, many)}`;

export const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

const MOST_NAMED = 6;

/** "a, b and c"; a long list is cut short. */
export function listed(items: string[]): string {
  const shown = items.slice(0, MOST_NAMED);
  if (items.length > MOST_NAMED) shown.push(`${items.length - MOST_NAMED} more`);
  return [shown.slice(0, -1).join(', '), ...shown.slice(-1)].filter(Boolean).join(' and ');
}

export const dateText = (time: number) =>
  new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
