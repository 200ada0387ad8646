import { padded } from '../../core/algebra/box.ts';
import type { Curve } from './layers.ts';
import type { Viewport } from './viewport.ts';

/**
 * Clips a curve to the half-plane sign·(coordinate − limit) ≤ 0, by the algorithm of Sutherland and
 * Hodgman, "Reentrant polygon clipping".
 */
function cut(curve: Curve, axis: number, limit: number, sign: number, closed: boolean): Curve {
  const n = curve.length;
  let first = axis;
  while (first < n && sign * (curve[first] - limit) <= 0) first += 2;
  if (first >= n) return curve;
  const kept: number[] = [];
  for (let k = 0, before = closed ? n - 2 : 0; k < n; before = k, k += 2) {
    const a = sign * (curve[before + axis] - limit);
    const b = sign * (curve[k + axis] - limit);
    if (a > 0 !== b > 0) {
      const [p, q] = [curve[before + 1 - axis], curve[k + 1 - axis]];
      // Start from the nearer end: the other may be astronomically far.
      const other =
        Math.abs(a) < Math.abs(b) ? p + (q - p) * (a / (a - b)) : q + (p - q) * (b / (b - a));
      kept.push(axis ? other : limit, axis ? limit : other);
    }
    if (b <= 0) kept.push(curve[k], curve[k + 1]);
  }
  return kept;
}

/**
 * A curve in pixels, cut off just out of sight: painters work in single precision, and would
 * dash a line all the way to infinity. Winding numbers in sight stay as they are.
 */
export function onScreen(view: Viewport, curve: Curve, closed: boolean): number[] {
  const { left, right, bottom, top } = padded(view, 16 * view.pixel);
  const across = cut(cut(curve, 0, left, -1, closed), 0, right, 1, closed);
  const seen = cut(cut(across, 1, bottom, -1, closed), 1, top, 1, closed);
  const pixels = [];
  for (let k = 0; k < seen.length; k += 2) {
    pixels.push((seen[k] - view.left) / view.pixel, (view.top - seen[k + 1]) / view.pixel);
  }
  return pixels;
}
