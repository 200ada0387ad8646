import { significant } from '../core/wording.ts';

/**
 * The least of 1, 2 or 5 times a power of ten that is at least x (after Heckbert, "Nice numbers for
 * graph labels").
 */
export function roundStep(x: number): number {
  const power = 10 ** Math.floor(Math.log10(x));
  return power * ([1, 2, 5].find((m) => m * power >= x) ?? 10);
}

/** The multiple of `step` nearest to x, free of binary noise. */
export const snap = (x: number, step: number): number =>
  significant(Math.round(x / step) * step, 14);
