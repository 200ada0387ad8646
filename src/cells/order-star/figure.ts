import { boxAround, contains, type Box } from '../../core/algebra/box.ts';
import { add, complex, modulus, polar, sub, type Complex } from '../../core/algebra/complex.ts';
import { pack, type Packed } from '../../core/algebra/roots.ts';
import type { Star } from '../../core/methods/star.ts';
import { crossings } from '../../core/stability/region/geometry.ts';
import { mirrored, arcsOnSheet } from '../../core/stability/star/arrows.ts';
import type { MultipleRoot } from '../../core/stability/star/multiple-roots.ts';
import { starView } from '../../core/stability/star/surface.ts';
import { arranged } from '../../figure/plane/labels.ts';
import type { Colour, Label, Layer } from '../../figure/plane/layers.ts';
import type { Viewport } from '../../figure/plane/viewport.ts';
import type { Options } from '../../notebook/cell.ts';

export interface StarStyle {
  colour: Colour;
  arrows: boolean;
  axis: boolean;
  /** The one sheet to show, counted from 1. */
  sheet?: number;
}

export const DOWN_DASH = [5, 4];
export const REGION_DASH = [2, 3];

export function defaultView(view: Options<'order-star'>['view'], star?: Star): Box {
  if (view) return { left: view.re[0], right: view.re[1], bottom: view.im[0], top: view.im[1] };
  return star ? starView(star.surface) : boxAround(complex(0), 3);
}

/** The opacity where `count` of so many sheets lie in the star. */
export const shade = (count: number, sheets: number) =>
  1 - (sheets === 1 ? 0.68 : 0.4) ** (count / sheets);

/** The number of sheets in the star, written along the foot of the count map. */
function counts(rings: Packed[][], view: Viewport): Layer[] {
  const y = view.bottom + 10 * view.pixel;
  const cuts = rings.map((layer) => crossings(layer, y).map(({ x }) => x));
  const seen = cuts.flat().filter((x) => x > view.left && x < view.right);
  const ends = [view.left, ...seen.sort((a, b) => a - b), view.right];
  return ends.slice(1).flatMap((end, n) => {
    // Keep clear of the imaginary axis.
    const start = ends[n] < 0 && end > 14 * view.pixel ? 0 : ends[n];
    const middle = (start + end) / 2;
    if (end - ends[n] < 14 * view.pixel) return [];
    const count = cuts.filter((xs) => xs.filter((x) => x < middle).length % 2).length;
    return { kind: 'label', at: complex(middle, y), text: String(count), colour: 'ink' };
  });
}

/** A chevron where a curve from the origin first gets well away from it. */
function arrowhead(points: Complex[], view: Viewport): Packed[] {
  const distance = 0.17 * Math.min(view.width, view.height) * view.pixel;
  const n = points.findIndex((z) => modulus(z) > distance && contains(view, z));
  if (n < 1) return [];
  const back = sub(points[n - 1], points[n]);
  const barb = (turn: number) =>
    add(points[n], polar(8 * view.pixel, Math.atan2(back.im, back.re) + turn));
  return [pack([barb(0.42), points[n], barb(-0.42)])];
}

function arrowLayers({ surface, arrows }: Star, view: Viewport, sheet?: number): Layer[] {
  const real = [arrows[0], arrows[arrows.length / 2]].filter(Boolean);
  const forks = real.filter(({ points }) => points.some(({ im }) => Math.abs(im) > 0.1));
  const all = [...arrows, ...forks.map(mirrored)];
  return [true, false].flatMap((up): Layer[] => {
    const arcs = all
      .filter((arrow) => arrow.up === up)
      .flatMap((arrow) => (sheet ? arcsOnSheet(surface, arrow, sheet - 1) : [arrow.points]));
    const line = { kind: 'line', colour: 'ink', width: 1.25 } as const;
    return [
      { ...line, curves: arcs.map(pack), dash: up ? [] : DOWN_DASH },
      { ...line, curves: arcs.flatMap((arc) => arrowhead(arc, view)) },
    ];
  });
}

function poleAndZeroLayers(
  poles: MultipleRoot[],
  zeros: MultipleRoot[],
  size: number,
  view: Viewport,
): Layer[] {
  const places = (points: MultipleRoot[]) => points.map(({ z }) => z);
  const all = [...poles, ...zeros];
  const labels = all
    .filter(({ multiplicity }) => multiplicity > 1)
    .map(({ z, multiplicity }): Label => ({
      kind: 'label',
      at: z,
      text: `(${multiplicity})`,
      colour: 'ink',
      offset: [0, -15],
    }));
  return [
    { kind: 'markers', points: places(poles), shape: 'cross', size, colour: 'ink' },
    { kind: 'markers', points: places(zeros), shape: 'ring', size, colour: 'ink' },
    ...arranged(labels, places(all), view),
  ];
}

export function starFigure(
  star: Star,
  rings: Packed[][],
  view: Viewport,
  starStyle: StarStyle,
): Layer[] {
  const { colour, sheet } = starStyle;
  const shown = sheet ? rings.slice(sheet - 1, sheet) : rings;
  const opacity = shade(1, shown.length);
  const isSmall = view.height < 220;
  const markSize = Math.min(4.5, 0.6 + view.height / 70);
  const farthest = Math.max(view.top, -view.bottom);
  const onAxis = star.onAxis
    .filter(([from]) => starStyle.axis && from < farthest)
    .flatMap(([from, to]) => [1, -1].map((s) => [0, s * from, 0, s * Math.min(to, farthest)]));
  // Poles belong to the largest root and zeros to the smallest.
  const poles = !sheet || sheet === 1 ? star.surface.poles : [];
  const zeros = !sheet || sheet === rings.length ? star.surface.zeros : [];
  return [
    ...shown.map((curves): Layer => ({ kind: 'fill', curves, rule: 'evenodd', colour, opacity })),
    { kind: 'line', curves: shown.flat(), colour, width: isSmall ? 0.75 : 1.1 },
    {
      kind: 'line',
      curves: !sheet || sheet === 1 ? onAxis : [],
      colour: 'bad',
      width: 0.9 * markSize,
    },
    ...(starStyle.arrows ? arrowLayers(star, view, sheet) : []),
    ...poleAndZeroLayers(poles, zeros, markSize, view),
    ...(shown.length > 1 && !isSmall ? counts(shown, view) : []),
  ];
}
