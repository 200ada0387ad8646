import type { Box } from '../../core/algebra/box.ts';
import { complex, polar, type Complex } from '../../core/algebra/complex.ts';
import type { Component } from '../../core/stability/region/components.ts';
import type { Region } from '../../core/stability/region/region.ts';
import type { DataLayer } from '../../figure/export/figure-data.ts';
import type { Colour, Curve, Layer } from '../../figure/plane/layers.ts';
import type { Style } from './plotted-methods.ts';

/** The real and the imaginary axis, across a box. */
export const axisCurves = ({ left, right, bottom, top }: Box): Curve[] => [
  [left, 0, right, 0],
  [0, bottom, 0, top],
];

export function regionLayers(
  region: Region,
  { colour, dash, fill, name }: Style & { name?: string },
  width = 2,
): DataLayer[] {
  const shade: DataLayer = {
    kind: 'fill',
    curves: region.unstable,
    rule: 'zero',
    colour,
    opacity: fill,
    guide: true,
  };
  return [
    ...(fill ? [shade] : []),
    { kind: 'line', curves: region.boundary, colour, dash, width, name },
    { kind: 'markers', points: region.isolated, shape: 'dot', colour, size: 2 * width, name },
  ];
}

export const locusLayer = ({ locus }: Region, colour: Colour, of: string): DataLayer => ({
  name: `${of}: locus`,
  kind: 'line',
  curves: locus,
  colour,
  width: 1,
  opacity: 0.8,
});

export const poleLayer = (points: Complex[], colour: Colour, of: string): DataLayer => ({
  name: `${of}: poles`,
  kind: 'markers',
  points,
  shape: 'cross',
  colour,
});

export const countLayers = (components: Component[], colour: Colour): Layer[] =>
  components.map(({ at, count }) => ({ kind: 'label', at, text: String(count), colour, size: 18 }));

/** The sector |arg(−z)| ≤ α, shaded if the region is. */
export function wedgeLayers(degrees: number, { colour, fill }: Style): DataLayer[] {
  const far = 1e12;
  const { re, im } = polar(far, Math.PI * (1 - degrees / 180));
  const edges = [re, im, 0, 0, re, -im];
  const shade: DataLayer = {
    kind: 'fill',
    curves: [[...edges, -far, 0]],
    colour,
    opacity: 0.1,
    guide: true,
  };
  return [
    ...(fill ? [shade] : []),
    { kind: 'line', curves: [edges], colour, width: 1.25, dash: [6, 4], guide: true },
  ];
}

export function pointLayers(points: { z: [number, number]; label?: string }[]): Layer[] {
  const labels = points.flatMap(({ z, label }): Layer[] => {
    // The text runs away from the imaginary axis.
    const [shift, align] = z[0] < 0 ? ([-7, 'right'] as const) : ([7, 'left'] as const);
    const place = { at: complex(...z), offset: [shift, -10], align } as const;
    return label ? [{ kind: 'label', text: label, colour: 'ink', ...place }] : [];
  });
  const marks = points.map(({ z }) => complex(...z));
  return [{ kind: 'markers', points: marks, shape: 'diamond', colour: 'ink' }, ...labels];
}
