import type { Complex } from '../../core/algebra/complex.ts';

/** x to so many significant digits, with a true minus sign. */
export function numberText(x: number, digits = 3): string {
  if (!Number.isFinite(x)) return x < 0 ? '−∞' : '∞';
  const rounded = Number(x.toPrecision(digits));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e6);
  return (plain ? String(rounded) : rounded.toExponential().replace('+', '')).replaceAll('-', '−');
}

/** `−1.5 + 2i`; a part that vanishes beside the other is left out. */
export function complexText({ re, im }: Complex, digits = 3): string {
  const negligible = 10 ** (-digits - 3) * Math.hypot(re, im);
  if (!(Math.abs(im) > negligible)) return numberText(re, digits);
  const imaginary = `${numberText(Math.abs(im), digits).replace(/^1$/, '')}i`;
  if (Math.abs(re) <= negligible) return im < 0 ? `−${imaginary}` : imaginary;
  return `${numberText(re, digits)} ${im < 0 ? '−' : '+'} ${imaginary}`;
}

/** The least of 1, 2 or 5 times a power of ten that is at least x. */
export function roundStep(x: number): number {
  const power = 10 ** Math.floor(Math.log10(x));
  return power * ([1, 2, 5].find((m) => m * power >= x) ?? 10);
}

/** The multiple of `step` nearest to x, free of binary noise. */
export const snap = (x: number, step: number): number =>
  Number((Math.round(x / step) * step).toPrecision(14));
