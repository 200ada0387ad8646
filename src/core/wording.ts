import type { Complex } from './algebra/complex.ts';

/** x rounded to so many significant digits. */
export const significant = (x: number, digits: number): number => Number(x.toPrecision(digits));

/** x to so many significant digits, with a true minus sign. */
export function numberText(x: number, digits = 3): string {
  if (!Number.isFinite(x)) return x < 0 ? '−∞' : '∞';
  const rounded = significant(x, digits);
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e6);
  return (plain ? String(rounded) : rounded.toExponential().replace('+', '')).replaceAll('-', '−');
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
