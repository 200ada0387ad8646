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
