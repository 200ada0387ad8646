import type { Complex } from './complex.ts';

/** A rectangle of the complex plane. */
export interface Box {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

export const contains = (box: Box, { re, im }: Complex): boolean =>
  re >= box.left && re <= box.right && im >= box.bottom && im <= box.top;

export const padded = ({ left, right, bottom, top }: Box, margin: number): Box => ({
  left: left - margin,
  right: right + margin,
  bottom: bottom - margin,
  top: top + margin,
});

export const union = (a: Box, b: Box): Box => ({
  left: Math.min(a.left, b.left),
  right: Math.max(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
  top: Math.max(a.top, b.top),
});

export const boxAround = ({ re, im }: Complex, margin = 0): Box =>
  padded({ left: re, right: re, bottom: im, top: im }, margin);

/** The longer side. */
export const extent = (box: Box): number => Math.max(box.right - box.left, box.top - box.bottom);

/** The closed, anticlockwise outline: re, im, re, im, … */
export function outline({ left, right, bottom, top }: Box): number[] {
  return [left, bottom, right, bottom, right, top, left, top, left, bottom];
}
