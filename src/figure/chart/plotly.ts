import Plotly from 'plotly.js/lib/core';
import type { Palette } from '../plane/paint.ts';
import type { ChartData } from './data.ts';
import { plotlyFigure } from './plotly-figure.ts';
import type { Ends } from './ranges.ts';

const CONFIG = {
  displayModeBar: false,
  displaylogo: false,
  showSendToCloud: false,
  showTips: false,
  doubleClick: false,
  showAxisRangeEntryBoxes: false,
} as const;

/** Draws the chart. `onZoom` is called when the reader drags out a box. */
export async function draw(
  element: HTMLElement,
  chart: ChartData,
  palette: Palette,
  zoom: Ends | undefined,
  onZoom: (ends: Ends) => void,
) {
  const { clientWidth: width, clientHeight: height } = element;
  const { data, layout } = plotlyFigure(chart, palette, width, height, zoom);
  const plot = await Plotly.react(element, data, layout, CONFIG);
  plot.removeAllListeners('plotly_relayout');
  plot.on('plotly_relayout', () => {
    const [x, y] = [plot.layout.xaxis.range, plot.layout.yaxis.range];
    if (x && y) onZoom({ x: [x[0], x[1]], y: [y[0], y[1]] });
  });
}

export const erase = (element: HTMLElement) => Plotly.purge(element);
