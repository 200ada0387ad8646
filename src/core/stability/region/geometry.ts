import { clamp } from '../../algebra/clamp.ts';
import type { Complex } from '../../algebra/complex.ts';

/** A polyline: re, im, re, im, … */
export type Path = number[];

/** The distance of the origin from the segment between two points. */
export function segmentDistance(x0: number, y0: number, x1: number, y1: number): number {
  const dx = x1 - x0;
  const dy = y1 - y0;
  const t = clamp(-(x0 * dx + y0 * dy) / (dx * dx + dy * dy) || 0, 0, 1);
  const x = x0 + t * dx;
  const y = y0 + t * dy;
  return Math.sqrt(x * x + y * y);
}

export function distanceFrom(paths: readonly Path[], { re, im }: Complex): number {
  let least = Infinity;
  for (const p of paths) {
    for (let k = 2; k < p.length; k += 2) {
      least = Math.min(
        least,
        segmentDistance(p[k - 2] - re, p[k - 1] - im, p[k] - re, p[k + 1] - im),
      );
    }
  }
  return least;
}

/** Where the paths cross the line Im z = y, with 1 for upwards and −1 for downwards. */
export function crossings(
  paths: readonly ArrayLike<number>[],
  y: number,
): { x: number; sense: number }[] {
  const found = [];
  for (const p of paths) {
    for (let k = 2; k < p.length; k += 2) {
      if (p[k - 1] > y === p[k + 1] > y) continue;
      const x = p[k - 2] + ((p[k] - p[k - 2]) * (y - p[k - 1])) / (p[k + 1] - p[k - 1]);
      found.push({ x, sense: p[k + 1] > y ? 1 : -1 });
    }
  }
  return found;
}

/** How often the closed paths wind anticlockwise round z. */
export const windingNumber = (paths: readonly Path[], z: Complex): number =>
  crossings(paths, z.im).reduce((total, { x, sense }) => (x > z.re ? total + sense : total), 0);

/** The mirror image of a path in the real axis, run backwards. */
export function mirrored(path: Path): Path {
  const image = [];
  for (let k = path.length - 2; k >= 0; k -= 2) image.push(path[k], -path[k + 1]);
  return image;
}
