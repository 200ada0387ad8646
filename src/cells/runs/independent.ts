import { createContext } from 'react';
import { nameText } from '../../core/expression/tex.ts';
import type { Problem } from '../../core/problems/problem.ts';
import type { ChartData } from '../../figure/chart/data.ts';

/** The name of the independent variable as the reader sees it. Results always call it t. */
export const independentOf = ({ independent = 't' }: Problem) => nameText(independent);

/** That name, for the panels and controls of a cell. */
export const Independent = createContext('t');

/** A sentence or title with this name in "t = 1" and "against t". */
export const renamedText = (text: string, name: string) =>
  text.replace(/(?<=^|\s)t(?= = |$)|(?<=against )t\b/g, name);

/** A chart with this name on its axes and in its description. */
export function renamedChart(chart: ChartData | undefined, name: string) {
  if (!chart || name === 't') return chart;
  const { x, y, description } = chart;
  return {
    ...chart,
    x: { ...x, title: renamedText(x.title, name) },
    y: { ...y, title: renamedText(y.title, name) },
    description: renamedText(description, name),
  };
}
