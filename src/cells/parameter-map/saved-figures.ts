import type { Complex } from '../../core/algebra/complex.ts';
import { nameText } from '../../core/expression/tex.ts';
import type { Axis } from '../../core/report/map/family.ts';
import type { End } from '../../core/report/map/intervals.ts';
import type { LineMap } from '../../core/report/map/line.ts';
import type { PlaneMap } from '../../core/report/map/plane.ts';
import type { MapProperty } from '../../core/report/map/properties.ts';
import { numberText } from '../../core/wording.ts';
import type { Note, Series } from '../../figure/chart/data.ts';
import type { ChartFigure, Field } from '../../figure/export/figure-data.ts';
import type { Shape } from '../../figure/plane/layers.ts';
import { PROPERTY_NAMES } from '../../notebook/values/properties.ts';
import { COLOURS } from './axes.ts';
import { outlineOf } from './outline.ts';

const titled = ({ name }: Axis) => ({ title: nameText(name) });
const named = (axes: Axis[]) => `Parameter map of ${axes.map(({ name }) => name).join(' and ')}`;

/** The kinds of end of an interval. One at the edge of the range has no mark. */
const ENDS = {
  included: { shape: 'dot', label: 'end included' },
  excluded: { shape: 'ring', label: 'end excluded' },
  undecided: { shape: 'cross', label: 'end undecided' },
} satisfies Record<string, { shape: Shape; label: string }>;

function kindOf({ belongs, isEdge }: End): keyof typeof ENDS | 'edge of the range' {
  if (isEdge) return 'edge of the range';
  return belongs === undefined ? 'undecided' : belongs ? 'included' : 'excluded';
}

/** The map of one parameter as it is saved: a row for each property, and one for the order. */
export function lineFigure(axis: Axis, { sets, jumps, order }: LineMap): ChartFigure {
  const rows = [...sets.map(({ property }) => PROPERTY_NAMES[property]), `order ${order}`];
  const pieces = sets.flatMap(({ property, intervals }, k) =>
    intervals.map(({ from, to }) => ({
      name: rows[k],
      colour: COLOURS[property],
      y: sets.length - k,
      ends: from.x === to.x ? [from, to].map((end) => ({ ...end, isEdge: undefined })) : [from, to],
    })),
  );
  const marks = pieces.flatMap(({ ends, ...piece }) =>
    ends.flatMap((end) => {
      const kind = kindOf(end);
      return kind === 'edge of the range' ? [] : { ...piece, x: end.x, ...ENDS[kind] };
    }),
  );
  const points = [
    ...marks.map((mark) => ({ ...mark, text: numberText(mark.x, 4) })),
    ...jumps.map(({ x, order }) => {
      const text = `order ${order} at ${numberText(x, 4)}`;
      return { name: text, text, x, y: 0, colour: COLOURS.order, shape: 'diamond' as const };
    }),
  ];
  const margin = 0.02 * (axis.max - axis.min);
  function sideOf(x: number): Note['side'] {
    if (x < axis.min + 4 * margin) return 'right';
    return x > axis.max - 4 * margin ? 'left' : 'above';
  }
  return {
    name: named([axis]),
    description: named([axis]),
    x: titled(axis),
    y: { title: '' },
    zoom: { x: [axis.min - margin, axis.max + margin], y: [-0.5, sets.length + 0.6] },
    rows: rows.toReversed(),
    series: [
      ...pieces.map(({ ends, y, ...piece }) => {
        return { ...piece, x: ends.map(({ x }) => x), y: [y, y], width: 5, opacity: 0.4 };
      }),
      ...points.map(({ x, y, ...point }) => ({ ...point, x: [x], y: [y], width: 0 })),
    ],
    notes: points.map(({ x, y, text }) => {
      const side = sideOf(x);
      return { x, y: side === 'above' ? y : y + 0.3, text, side, colour: 'ink' };
    }),
    legend: [
      { colour: 'ink', label: 'A property holds along its bar.' },
      ...Object.values(ENDS)
        .filter(({ shape }) => marks.some((mark) => mark.shape === shape))
        .map((end) => ({ ...end, colour: 'ink' as const })),
    ],
    table: [
      ['property', `${axis.name} from`, `${axis.name} to`, 'left end', 'right end'],
      ...pieces.map(({ name, ends }) => [name, ...ends.map(({ x }) => x), ...ends.map(kindOf)]),
      ...jumps.map(({ x, order }) => [`order ${order}`, x, x, 'included', 'included']),
    ],
  };
}

/** Each of these implies the one before it, so a later shade may cover an earlier. */
const SHADES: Partial<Record<MapProperty, number>> = {
  zeroStable: 0.1,
  aStable: 0.25,
  lStable: 0.6,
};

/** The map of two parameters as it is saved. */
export function planeFigure([X, Y]: Axis[], map: PlaneMap): ChartFigure {
  const regions = map.regions
    .filter(({ rings }) => rings.length > 0)
    .map(({ property, rings }) => {
      const fill = SHADES[property];
      return {
        name: PROPERTY_NAMES[property],
        label: `${PROPERTY_NAMES[property]}${fill ? '' : ' inside this line'}`,
        colour: COLOURS[property],
        curves: rings.map((ring) => outlineOf(ring, [X, Y], map.fine)),
        fill,
        dash: fill ? [] : [3, 3],
        width: fill ? 1 : 2,
      };
    });
  const curves = [
    { kind: 'lStable', name: `${PROPERTY_NAMES.lStable} on this curve`, dash: [8, 4] } as const,
    { kind: 'order', name: `order ${map.order + 1} or more`, dash: [] } as const,
  ]
    .filter(({ kind }) => map.curves[kind].length > 0)
    .map(({ kind, name, dash }) => {
      return {
        name,
        label: name,
        dash,
        colour: COLOURS[kind],
        curves: map.curves[kind],
        width: 2.5,
      };
    });
  const points = map.points.map(({ at, order, lStable }) => ({
    name: `order ${order}${lStable ? ', L-stable' : ''}`,
    colour: 'ink' as const,
    curves: [[at]],
    shape: 'dot' as const,
    width: 0,
  }));
  const drawn = [...regions, ...curves, ...points];
  const coordinates = (curve: Complex[]) => curve.flatMap(({ re, im }) => [re, im]);
  return {
    name: named([X, Y]),
    description: named([X, Y]),
    x: titled(X),
    y: titled(Y),
    zoom: { x: [X.min, X.max], y: [Y.min, Y.max] },
    areas: regions
      .flatMap(({ curves, colour, fill }) =>
        fill ? { rings: curves.map(coordinates), colour, opacity: fill } : [],
      )
      .sort((a, b) => a.opacity - b.opacity),
    series: drawn.flatMap(({ curves, ...style }) =>
      curves.map((curve): Series => {
        return { ...style, x: curve.map(({ re }) => re), y: curve.map(({ im }) => im) };
      }),
    ),
    notes: points.map(({ name, curves: [[{ re, im }]] }) => {
      const side = re > (X.min + X.max) / 2 ? 'left' : 'right';
      return { x: re, y: im, text: name, colour: 'ink', side };
    }),
    legend: [
      ...regions,
      ...curves,
      { colour: 'ink', label: `Elsewhere the order is ${map.order}.` },
    ],
    table: [
      ['property', 'curve', X.name, Y.name],
      ...drawn.flatMap(({ name, curves }) =>
        curves.flatMap((curve, k) => curve.map(({ re, im }): Field[] => [name, k + 1, re, im])),
      ),
    ],
  };
}
