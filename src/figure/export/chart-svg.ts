import { numberText } from '../../core/wording.ts';
import { withFaintCrossings } from '../chart/crossings.ts';
import type { Axis, Series } from '../chart/data.ts';
import { chartEnds, logTicks, notePosition, type Range } from '../chart/ranges.ts';
import { ticks } from '../plane/axes.ts';
import type { Layer } from '../plane/layers.ts';
import type { Palette } from '../plane/paint.ts';
import { roundStep } from '../snap.ts';
import type { Area, ChartFigure } from './figure-data.ts';
import { layersSvg, text } from './svg.ts';

const [TOP, RIGHT, BOTTOM] = [12, 36, 52];
/** The room on the left, for numbers and a title or for the names of rows. */
const MARGINS = { numbers: 76, rows: 150 };
const ROW_HEIGHT = 40;
const SIDES = {
  left: { offset: [-6, 0] },
  right: { offset: [6, 0] },
  above: { offset: [0, -12] },
  below: { offset: [0, 12] },
} as const;

/** Where values lie along an axis of this length, and which of them are marked. */
function scale(axis: Axis, [low, high]: Range, length: number) {
  const step = roundStep(Math.abs(high - low) / 7);
  const plain = ticks(Math.min(low, high), Math.max(low, high), step);
  const along = (position: number) => (length * (position - low)) / (high - low);
  return {
    along,
    at: (value: number) => along(axis.log ? Math.log10(value) : value),
    ticks: axis.log
      ? logTicks([low, high], 7)
      : plain.map((value) => ({ value, text: numberText(value, 12) })),
  };
}

export const chartSize = ({ rows }: ChartFigure) => ({
  width: 560,
  height: rows ? TOP + BOTTOM + ROW_HEIGHT * rows.length : 380,
});

/** A chart at the size of a column of print, whatever its size on the screen. */
export function chartSvg(chart: ChartFigure, palette: Palette): string {
  const size = chartSize(chart);
  const left = MARGINS[chart.rows ? 'rows' : 'numbers'];
  const [frameWidth, frameHeight] = [size.width - left - RIGHT, size.height - TOP - BOTTOM];
  const ends = chart.zoom ?? chartEnds(chart);
  const [across, up] = [scale(chart.x, ends.x, frameWidth), scale(chart.y, ends.y, frameHeight)];
  if (chart.rows) up.ticks = chart.rows.map((text, value) => ({ value, text }));

  function areaLayers({ rings, colour, opacity }: Area): Layer[] {
    const curves = rings.map((ring) => ring.map((value, k) => (k % 2 ? up : across).at(value)));
    const fill = { kind: 'fill', curves, rule: 'evenodd' } as const;
    return [
      { ...fill, colour: 'paper' },
      { ...fill, colour, opacity },
    ];
  }

  function seriesLayers({ x, y, colour, opacity, dash, width = 1.75, shape }: Series): Layer[] {
    const points = Array.from(x, (value, i) => ({ re: across.at(value), im: up.at(y[i]) }));
    const curves: number[][] = [[]];
    for (const { re, im } of points) {
      if (Number.isFinite(re + im)) curves[curves.length - 1].push(re, im);
      else curves.push([]);
    }
    const line: Layer = { kind: 'line', curves, colour, opacity, dash, width };
    const markers: Layer = {
      kind: 'markers',
      points,
      colour,
      opacity,
      shape: shape ?? 'dot',
      size: 3,
    };
    return width === 0 ? [markers] : shape ? [line, markers] : [line];
  }

  const grid = [
    ...across.ticks.map(({ value }) => [across.at(value), 0, across.at(value), frameHeight]),
    ...up.ticks.map(({ value }) => [0, up.at(value), frameWidth, up.at(value)]),
  ];
  const layers: Layer[] = [
    ...(chart.areas ?? []).flatMap(areaLayers),
    { kind: 'line', curves: grid, colour: 'rule', width: 0.5 },
    ...chart.series
      .flatMap((series) => withFaintCrossings(series, chart.y, ends.y))
      .flatMap(seriesLayers),
  ];
  const view = {
    left: 0,
    right: frameWidth,
    bottom: 0,
    top: frameHeight,
    pixel: 1,
    width: frameWidth,
    height: frameHeight,
  };
  const notes = (chart.notes ?? []).flatMap((note) => {
    const position = notePosition(note, chart, ends);
    const [x, y, { offset }] = [across.along(position.x), up.along(position.y), SIDES[note.side]];
    if (!(x >= 0 && x <= frameWidth && y >= 0 && y <= frameHeight)) return [];
    const anchor = note.side === 'left' ? 'end' : note.side === 'right' ? 'start' : 'middle';
    const style = { fill: palette.colour(note.colour), 'text-anchor': anchor };
    return text(note.text, left + x + offset[0], TOP + frameHeight - y + offset[1], 14, style);
  });
  const centred = { 'text-anchor': 'middle' };
  return [
    layersSvg(view, layers, palette, left, TOP),
    ...notes,
    ...across.ticks.map((tick) =>
      text(tick.text, left + across.at(tick.value), TOP + frameHeight + 14, 13, centred),
    ),
    ...up.ticks.map((tick) =>
      text(tick.text, left - 6, TOP + frameHeight - up.at(tick.value), 13, {
        'text-anchor': 'end',
      }),
    ),
    text(chart.x.title, left + frameWidth / 2, TOP + frameHeight + 38, 15, centred),
    text(chart.y.title, -TOP - frameHeight / 2, 14, 15, { ...centred, transform: 'rotate(-90)' }),
  ].join('\n');
}
