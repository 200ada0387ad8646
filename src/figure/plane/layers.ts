import type { Complex } from '../../core/algebra/complex.ts';

/** A colour of the theme: the name of its CSS variable, without the dashes in front. */
export type Colour = 'paper' | 'ink' | 'muted' | 'rule' | 'accent' | 'bad' | `series-${number}`;

/** A polyline in the plane: re, im, re, im, … */
export type Curve = ArrayLike<number>;

interface Paint {
  colour: Colour;
  opacity?: number;
}

/** The points round which the closed curves, taken together, wind. */
export interface Fill extends Paint {
  kind: 'fill';
  curves: readonly Curve[];
  /** Which winding numbers count: any but 0 (the default), the odd ones, or 0 alone. */
  rule?: 'nonzero' | 'evenodd' | 'zero';
}

export interface Line extends Paint {
  kind: 'line';
  curves: readonly Curve[];
  /** In pixels, like the dashes. */
  width?: number;
  dash?: readonly number[];
}

export type Shape = 'dot' | 'ring' | 'cross' | 'diamond';

export interface Markers extends Paint {
  kind: 'markers';
  points: readonly Complex[];
  shape: Shape;
  /** The radius, in pixels. */
  size?: number;
}

export interface Label extends Paint {
  kind: 'label';
  at: Complex;
  text: string;
  /** In pixels, to the right and down. */
  offset?: readonly [number, number];
  align?: 'left' | 'center' | 'right';
  size?: number;
  italic?: boolean;
  /** Whether the text has a rim in the paper's colour, which keeps a curve from crossing it out. */
  halo?: boolean;
}

/** A figure is a list of layers, bottom first: plain data, whatever it is then painted on. */
export type Layer = Fill | Line | Markers | Label;

export function circle(centre: Complex, radius: number): Curve {
  const sides = 96;
  return Array.from({ length: 2 * sides + 2 }, (_, k) => {
    const angle = (2 * Math.PI * (k >> 1)) / sides;
    return k % 2 ? centre.im + radius * Math.sin(angle) : centre.re + radius * Math.cos(angle);
  });
}

/** The outline of a marker at (x, y), as SVG path data. */
export function markerPath(shape: Shape, x: number, y: number, r: number): string {
  if (shape === 'cross')
    return `M${x - r} ${y - r}L${x + r} ${y + r}m0 ${-2 * r}L${x - r} ${y + r}`;
  if (shape === 'diamond') return `M${x - r} ${y}L${x} ${y - r}L${x + r} ${y}L${x} ${y + r}z`;
  return `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;
}

export const isSolid = (shape: Shape): boolean => shape === 'dot' || shape === 'diamond';

/** The layers, dimmed to show that their input is out of date. */
export const dimmed = <T extends Layer>(layers: readonly T[]): T[] =>
  layers.map((layer) => ({ ...layer, opacity: 0.35 * (layer.opacity ?? 1) }));
