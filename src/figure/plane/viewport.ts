import type { Box } from '../../core/algebra/box.ts';
import { clamp } from '../../core/algebra/clamp.ts';
import { complex, type Complex } from '../../core/algebra/complex.ts';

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
  const pixel = clamp(view.pixel / factor, finest, Math.max(view.pixel, 1e6));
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
