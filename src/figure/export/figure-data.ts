import type { ChartData } from '../chart/data.ts';
import type { Ends } from '../chart/ranges.ts';
import type { RealAxes } from '../plane/axes.ts';
import type { Colour, Layer } from '../plane/layers.ts';
import type { LegendEntry } from '../plane/Legend.tsx';
import type { Viewport } from '../plane/viewport.ts';

/** A layer, with what a table of its points should know. */
export type DataLayer = Layer & {
  /** What the points are, such as the name of their method. */
  name?: string;
  /** A guide helps the eye, and is left out of the table. */
  guide?: boolean;
};

export interface PlaneFigure {
  viewport: Viewport;
  layers: readonly Layer[];
  /** The layers that are data: not the grid and the axes. */
  data: readonly DataLayer[];
  label: string;
  real?: RealAxes;
}

/** A part of a chart, shaded so that nothing shows through. Each ring is x, y, x, y, … */
export interface Area {
  rings: readonly number[][];
  colour: Colour;
  opacity: number;
}

export interface ChartFigure extends ChartData {
  zoom?: Ends;
  /** They lie under the series, the first lowest. */
  areas?: readonly Area[];
  /** Names for y = 0, 1, …, in the place of numbers. */
  rows?: readonly string[];
  /** The name of the file, the legend and the table, if the chart's own will not do. */
  name?: string;
  legend?: readonly (LegendEntry & { label: string })[];
  table?: Field[][];
}

export type Figure = PlaneFigure | ChartFigure;

export type FigureFormat = 'svg' | 'png' | 'csv';

export type Field = string | number;

/**
 * A field quoted by RFC 4180. Text that a spreadsheet would run as a formula gets a leading
 * apostrophe, as OWASP advises against CSV injection.
 */
function field(value: Field): string {
  if (typeof value === 'number') return Number.isFinite(value) ? String(value) : '';
  const text = /^[\s\p{Cc}]*[-=+@＝＋－＠]/u.test(value) ? `'${value}` : value;
  // Where a semicolon separates the cells, a formula could also start after one.
  const safe = text.replace(/([;\t\r\n])(?=[\s"]*[-=+@])/g, "$1'");
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

function layerRows(layer: DataLayer, k: number, stretch: number): Field[][] {
  if (layer.kind === 'label') return [];
  const name = [
    k + 1,
    layer.kind === 'markers' ? layer.shape : layer.kind,
    layer.colour,
    layer.name ?? '',
  ];
  if (layer.kind === 'markers')
    return layer.points.map(({ re, im }, i) => [...name, i + 1, re, im / stretch]);
  return layer.curves.flatMap((curve, i) =>
    Array.from({ length: curve.length / 2 }, (_, j) => [
      ...name,
      i + 1,
      curve[2 * j],
      curve[2 * j + 1] / stretch,
    ]),
  );
}

const chartRows = ({ x, y, series }: ChartData): Field[][] => [
  ['series', x.title, y.title],
  ...series
    .filter(({ guide }) => !guide)
    .flatMap((one) => Array.from(one.x, (at, i) => [one.name, at, one.y[i]])),
];

/** Named layers are what the figure is about, and come first. Shades come last. */
const rank = ({ name, kind }: DataLayer) => (name ? 0 : kind === 'fill' ? 2 : 1);

function planeRows({ data, real }: PlaneFigure): Field[][] {
  const layers = data.filter(({ kind, guide }) => kind !== 'label' && !guide);
  return [
    ['layer', 'kind', 'colour', 'series', 'curve', 'x', 'y'],
    ...layers
      .sort((a, b) => rank(a) - rank(b))
      .flatMap((layer, k) => layerRows(layer, k, real?.stretch ?? 1)),
  ];
}

/** One row for each plotted point that is no part of a guide, with every digit of its coordinates. */
export function figureCsv(figure: Figure): string {
  const rows = 'series' in figure ? (figure.table ?? chartRows(figure)) : planeRows(figure);
  return rows.map((row) => `${row.map(field).join()}\r\n`).join('');
}
