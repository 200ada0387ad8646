import type { Box } from '../../algebra/box.ts';
import { clamp } from '../../algebra/clamp.ts';

/** The part of the plane that is to be drawn, and its resolution. */
export interface Window extends Box {
  /** The side of a pixel, in the units of the plane. */
  pixel: number;
}

/** The extent and the tolerances with which the locus is traced for a window. */
export interface TraceLimits {
  /** A disc that, with its mirror image in the real axis, covers the window. */
  re: number;
  im: number;
  radius: number;
  pixel: number;
  /** Beyond this modulus a point of the locus is as good as at infinity. */
  far: number;
  /**
   * The locus is traced for |w| = 1 + ε. Roots on the unit circle then count as inside, the curves
   * stay finite, and a region that is only a segment has a boundary on each side.
   */
  epsilon: number;
}

export function traceLimits({ left, right, bottom, top, pixel }: Window): TraceLimits {
  const [re, im] = [(left + right) / 2, (bottom + top) / 2];
  const radius = Math.hypot(right - re, top - im);
  const farthest = Math.max(1, Math.hypot(re, im) + radius);
  // ε moves a curve by about ε near the origin, and by about ε|z|² on its way to infinity.
  const epsilon = clamp((1e-3 * pixel) / farthest ** 2, 1e-14, 1e-8);
  return { re, im, radius, pixel, far: Math.max(1e5, 100 * farthest), epsilon };
}
