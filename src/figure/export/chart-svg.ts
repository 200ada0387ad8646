import { numberText } from '../../core/wording.ts';
import { withFaintCrossings } from '../chart/crossings.ts';
import type { Axis, Series } from '../chart/data.ts';
import { chartEnds, logTicks, notePosition, type Range } from '../chart/ranges.ts';
import { ticks } from '../plane/axes.ts';
import type { Layer } from '../plane/layers.ts';
import type { Palette } from '../plane/paint.ts';
import { roundStep } from '../snap.ts';
import type { ChartFigure } from './figure-data.ts';
import { layersSvg, text } from './svg.ts';

export const CHART_SIZE = { width: 560, height: 380 };
const [LEFT, TOP, RIGHT, BOTTOM] = [76, 12, 36, 52];
const [WIDTH, HEIGHT] = [CHART_SIZE.width - LEFT - RIGHT, CHART_SIZE.height - TOP - BOTTOM];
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

/** A chart at the size of a column of print, whatever its size on the screen. */
export function chartSvg(chart: ChartFigure, palette: Palette): string {
  const ends = chart.zoom ?? chartEnds(chart);
  const [across, up] = [scale(chart.x, ends.x, WIDTH), scale(chart.y, ends.y, HEIGHT)];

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
    ...across.ticks.map(({ value }) => [across.at(value), 0, across.at(value), HEIGHT]),
    ...up.ticks.map(({ value }) => [0, up.at(value), WIDTH, up.at(value)]),
  ];
  const layers: Layer[] = [
    { kind: 'line', curves: grid, colour: 'rule', width: 0.5 },
    ...chart.series
      .flatMap((series) => withFaintCrossings(series, chart.y, ends.y))
      .flatMap(seriesLayers),
  ];
  const view = {
    left: 0,
    right: WIDTH,
    bottom: 0,
    top: HEIGHT,
    pixel: 1,
    width: WIDTH,
    height: HEIGHT,
  };
  const notes = (chart.notes ?? []).flatMap((note) => {
    const position = notePosition(note, chart, ends);
    const [x, y, { offset }] = [across.along(position.x), up.along(position.y), SIDES[note.side]];
    if (!(x >= 0 && x <= WIDTH && y >= 0 && y <= HEIGHT)) return [];
    const anchor = note.side === 'left' ? 'end' : note.side === 'right' ? 'start' : 'middle';
    const style = { fill: palette.colour(note.colour), 'text-anchor': anchor };
    return text(note.text, LEFT + x + offset[0], TOP + HEIGHT - y + offset[1], 14, style);
  });
  const centred = { 'text-anchor': 'middle' };
  return [
    layersSvg(view, layers, palette, LEFT, TOP),
    ...notes,
    ...across.ticks.map((tick) =>
      text(tick.text, LEFT + across.at(tick.value), TOP + HEIGHT + 14, 13, centred),
    ),
    ...up.ticks.map((tick) =>
      text(tick.text, LEFT - 6, TOP + HEIGHT - up.at(tick.value), 13, { 'text-anchor': 'end' }),
    ),
    text(chart.x.title, LEFT + WIDTH / 2, TOP + HEIGHT + 38, 15, centred),
    text(chart.y.title, -TOP - HEIGHT / 2, 14, 15, { ...centred, transform: 'rotate(-90)' }),
  ].join('\n');
}
