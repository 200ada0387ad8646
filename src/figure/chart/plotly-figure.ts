import type { Dash, Layout, LayoutAxis, ScatterData } from 'plotly.js';
import type { Palette } from '../plane/paint.ts';
import { withFaintCrossings } from './crossings.ts';
import type { Axis, ChartData, Series } from './data.ts';
import { chartEnds, logTicks, notePosition, type Ends, type Range } from './ranges.ts';

const SYMBOLS = { dot: 'circle', ring: 'circle-open', cross: 'x-thin-open', diamond: 'diamond' };
const ANCHORS = {
  left: { xanchor: 'right', yanchor: 'middle', xshift: -4 },
  right: { xanchor: 'left', yanchor: 'middle', xshift: 4 },
  above: { xanchor: 'auto', yanchor: 'bottom', yshift: 4 },
  below: { xanchor: 'auto', yanchor: 'top' },
} as const;
/** A point is drawn at most this many heights of the frame away, where pixels still have meaning. */
const FAR = 1000;

/** Plotly reads labels as HTML. Raised digits become markup, since many fonts lack some of them. */
const escape = (text: string) =>
  text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(/[⁻⁰¹²³⁴-⁹]+/g, (raised) => `<sup>${raised.normalize('NFKC')}</sup>`);

/** A single letter is a symbol, and is set like one: the 1 of y1 and the C of u_C are indices. */
const withSymbols = (text: string) =>
  escape(text).replace(
    /(?<=^| )(\p{L})(_[\p{L}\d]+|\d*)(?=$|[ ,<′])/gu,
    (_, letter: string, index: string) =>
      `<i>${letter}</i>${index && `<sub>${index.replace('_', '')}</sub>`}`,
  );

const isNear = (position: number, [low, high]: Range) =>
  Math.abs(position - low) <= FAR * Math.abs(high - low);

function drawable(values: ArrayLike<number>, { log }: Axis, [low, high]: Range): Float64Array {
  const reach = FAR * Math.abs(high - low);
  const [least, most] = [Math.min(low, high) - reach, Math.max(low, high) + reach];
  return Float64Array.from(values, (value) => {
    if (!Number.isFinite(value)) return NaN;
    return log ? (value > 0 ? value : NaN) : Math.min(Math.max(value, least), most);
  });
}

function layoutAxis(axis: Axis, ends: Range, palette: Palette, ticks: number): Partial<LayoutAxis> {
  const { fontScale = 1 } = palette;
  const marks = axis.log ? logTicks(ends, ticks) : undefined;
  return {
    type: axis.log ? 'log' : 'linear',
    range: [...ends],
    title: {
      text: withSymbols(axis.title),
      standoff: 8,
      font: { size: 15 * fontScale, color: palette.colour('ink') },
    },
    automargin: true,
    showline: true,
    linecolor: palette.colour('muted'),
    gridcolor: palette.colour('rule'),
    gridwidth: 0.5,
    zerolinecolor: palette.colour('rule'),
    ticks: 'outside',
    ticklen: 4,
    tickcolor: palette.colour('muted'),
    exponentformat: 'power',
    // Between two round values, Plotly finds ticks of its own.
    ...(marks?.length
      ? {
          tickvals: marks.map(({ value }) => value),
          ticktext: marks.map(({ text }) => escape(text)),
        }
      : { nticks: ticks }),
  };
}

/** A chart in Plotly's terms, for a box of this size. */
export function plotlyFigure(
  chart: ChartData,
  palette: Palette,
  width: number,
  height: number,
  zoom?: Ends,
) {
  const { x: xEnds, y: yEnds } = zoom ?? chartEnds(chart);
  const { fontScale = 1 } = palette;

  function trace(series: Series): Partial<ScatterData> {
    const { name, dash = [], width = 1.75, shape, guide } = series;
    const color = palette.colour(series.colour);
    return {
      type: 'scatter',
      name: escape(name),
      x: drawable(series.x, chart.x, xEnds),
      y: drawable(series.y, chart.y, yEnds),
      mode: width === 0 ? 'markers' : shape ? 'lines+markers' : 'lines',
      opacity: series.opacity,
      line: {
        color,
        width: width * fontScale,
        dash: (dash.map((length) => `${length}px`).join() || 'solid') as Dash,
      },
      marker: {
        color,
        size: shape === 'dot' ? 6 : 7,
        symbol: SYMBOLS[shape ?? 'dot'],
        line: { width: shape === 'ring' || shape === 'cross' ? 1.5 : 0, color },
      },
      ...(guide
        ? { hoverinfo: 'skip' }
        : { hovertemplate: '%{fullData.name}<br>%{x:.6~g}, %{y:.6~g}<extra></extra>' }),
    };
  }

  const notes = (chart.notes ?? [])
    .map((note) => ({ ...note, ...notePosition(note, chart, { x: xEnds, y: yEnds }) }))
    .filter(({ x, y }) => isNear(x, xEnds) && isNear(y, yEnds));
  const layout: Partial<Layout> = {
    width,
    height,
    margin: {
      l: 58 * fontScale,
      r: (notes.some(({ side }) => side === 'right') ? 36 : 12) * fontScale,
      t: 14,
      b: 46 * fontScale,
    },
    paper_bgcolor: 'rgba(0,0,0,0)',
    plot_bgcolor: 'rgba(0,0,0,0)',
    font: { family: palette.font, size: 13 * fontScale, color: palette.colour('muted') },
    showlegend: false,
    // A finger must still scroll the page.
    dragmode: matchMedia('(pointer: fine)').matches && 'zoom',
    hovermode: 'closest',
    hoverlabel: {
      bgcolor: palette.colour('paper'),
      bordercolor: palette.colour('muted'),
      font: { family: palette.font, color: palette.colour('ink') },
    },
    xaxis: layoutAxis(chart.x, xEnds, palette, Math.max(5, Math.floor(width / 80 / fontScale))),
    yaxis: layoutAxis(chart.y, yEnds, palette, Math.max(5, Math.floor(height / 42 / fontScale))),
    annotations: notes.map((note) => ({
      x: note.x,
      y: note.y,
      text: withSymbols(note.text),
      showarrow: false,
      bgcolor: palette.colour('paper'),
      borderpad: 0,
      font: { size: 14 * fontScale, color: palette.colour(note.colour) },
      ...ANCHORS[note.side],
    })),
  };
  const drawn = chart.series.flatMap((series) => withFaintCrossings(series, chart.y, yEnds));
  return { data: drawn.map(trace), layout };
}
