import { padded, type Box } from '../../core/algebra/box.ts';
import { clamp } from '../../core/algebra/clamp.ts';
import { complex, type Complex } from '../../core/algebra/complex.ts';
import type { Curve } from './layers.ts';

/** In CSS pixels. */
export interface Size {
  width: number;
  height: number;
}

/** What a figure shows, with the same scale on both axes. */
export interface Viewport extends Box, Size {
  /** The side of one CSS pixel, in the units of the plane. */
  pixel: number;
}

/** The smallest viewport of this size that shows all of `box`. */
export function fit(box: Box, { width, height }: Size): Viewport {
  const pixel = Math.max((box.right - box.left) / width, (box.top - box.bottom) / height);
  const left = (box.left + box.right - width * pixel) / 2;
  const bottom = (box.bottom + box.top - height * pixel) / 2;
  const [right, top] = [left + width * pixel, bottom + height * pixel];
  return { left, right, bottom, top, width, height, pixel };
}

export const toScreen = (view: Viewport, { re, im }: Complex): [number, number] => [
  (re - view.left) / view.pixel,
  (view.top - im) / view.pixel,
];

export const fromScreen = (view: Viewport, x: number, y: number): Complex =>
  complex(view.left + x * view.pixel, view.top - y * view.pixel);

const centre = (box: Box): Complex =>
  complex((box.left + box.right) / 2, (box.bottom + box.top) / 2);

/** The picture moved by so many pixels to the right and down. */
export const panned = (view: Viewport, dx: number, dy: number): Viewport => ({
  ...view,
  left: view.left - dx * view.pixel,
  right: view.right - dx * view.pixel,
  bottom: view.bottom + dy * view.pixel,
  top: view.top + dy * view.pixel,
});

/** The picture magnified about a fixed point, as far as doubles can tell its pixels apart. */
export function zoomed(view: Viewport, factor: number, { re, im } = centre(view)): Viewport {
  const finest = 1e-9 * Math.max(1, Math.hypot(re, im));
  const pixel = clamp(view.pixel / factor, Math.min(view.pixel, finest), Math.max(view.pixel, 1e6));
  const ratio = pixel / view.pixel;
  return {
    ...view,
    pixel,
    left: re + (view.left - re) * ratio,
    right: re + (view.right - re) * ratio,
    bottom: im + (view.bottom - im) * ratio,
    top: im + (view.top - im) * ratio,
  };
}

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
