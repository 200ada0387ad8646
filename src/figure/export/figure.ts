import type { ChartData } from '../chart/data.ts';
import type { Layer } from '../plane/layers.ts';
import type { Viewport } from '../plane/viewport.ts';

export interface PlaneFigure {
  viewport: Viewport;
  layers: readonly Layer[];
  /** The layers that are data: not the grid and the axes. */
  data: readonly Layer[];
  label: string;
}

export type Figure = PlaneFigure | ChartData;

export type FigureFormat = 'svg' | 'png' | 'csv';
