import type { ChartData } from '../chart/data.ts';
import type { Ends } from '../chart/ranges.ts';
import type { Layer } from '../plane/layers.ts';
import type { Viewport } from '../plane/viewport.ts';

interface PlaneFigure {
  viewport: Viewport;
  layers: readonly Layer[];
  /** The layers that are data: not the grid and the axes. */
  data: readonly Layer[];
  label: string;
}

export type ChartFigure = ChartData & { zoom?: Ends };

export type Figure = PlaneFigure | ChartFigure;

export type FigureFormat = 'svg' | 'png' | 'csv';

type Field = string | number;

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

function layerRows(layer: Layer, k: number): Field[][] {
  if (layer.kind === 'label') return [];
  const name = [k + 1, layer.kind === 'markers' ? layer.shape : layer.kind, layer.colour];
  if (layer.kind === 'markers')
    return layer.points.map(({ re, im }, i) => [...name, i + 1, re, im]);
  return layer.curves.flatMap((curve, i) =>
    Array.from({ length: curve.length / 2 }, (_, j) => [
      ...name,
      i + 1,
      curve[2 * j],
      curve[2 * j + 1],
    ]),
  );
}

/** One row for each plotted point, with every digit of its coordinates. */
export function figureCsv(figure: Figure): string {
  const rows: Field[][] =
    'series' in figure
      ? [
          ['series', figure.x.title, figure.y.title],
          ...figure.series.flatMap(({ name, x, y }) => Array.from(x, (at, i) => [name, at, y[i]])),
        ]
      : [
          ['layer', 'kind', 'colour', 'curve', 'x', 'y'],
          ...figure.data.filter(({ kind }) => kind !== 'label').flatMap(layerRows),
        ];
  return rows.map((row) => `${row.map(field).join()}\r\n`).join('');
}
