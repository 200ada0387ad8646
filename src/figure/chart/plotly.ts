import Plotly from 'plotly.js/lib/core';
import type { Palette } from '../plane/paint.ts';
import type { ChartData } from './data.ts';
import { plotlyFigure } from './figure.ts';

const CONFIG = {
  displayModeBar: false,
  displaylogo: false,
  showSendToCloud: false,
  showTips: false,
};

export function draw(element: HTMLElement, chart: ChartData, palette: Palette) {
  const { data, layout } = plotlyFigure(chart, palette, element.clientWidth, element.clientHeight);
  return Plotly.react(element, data, layout, CONFIG);
}

export const erase = (element: HTMLElement) => Plotly.purge(element);
