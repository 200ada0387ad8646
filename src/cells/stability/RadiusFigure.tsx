import { useDeferredValue, useMemo } from 'react';
import { radiusOnAxis } from '../../core/stability/region/radius.ts';
import { numberText } from '../../core/wording.ts';
import { Chart } from '../../figure/chart/Chart.tsx';
import type { ChartData } from '../../figure/chart/data.ts';
import type { MethodWithPhi } from './useCharacteristics.ts';

/** Doubles place a double root no better than this. */
const ON_CIRCLE = 1 + 1e-7;
const HIGHEST = 1.6;

function radiusChart(plotted: MethodWithPhi[], omegaMax: number): ChartData {
  const curves = plotted.map(({ name, colour, dash, phi }) => {
    const { y, radius } = radiusOnAxis(phi, omegaMax);
    return { name, colour, dash, x: y, y: radius };
  });
  const descriptions = curves.map(({ name, x, y }) => {
    const first = y.findIndex((radius) => radius > ON_CIRCLE);
    if (first < 0) return `${name} stays at or below 1.`;
    const peak = y.indexOf(Math.max(...y));
    return `${name} passes 1 near ${numberText(x[first], 2)}, and is largest at ${numberText(x[peak], 2)}, where it is ${numberText(y[peak])}.`;
  });
  const all = curves.flatMap(({ y }) => y);
  const one = {
    name: 'radius 1',
    x: [0, omegaMax],
    y: [1, 1],
    colour: 'muted',
    dash: [2, 3],
    width: 1,
    guide: true,
  } as const;
  return {
    x: { title: 'ωh, for z = iωh', range: [0, omegaMax] },
    y: {
      title: 'spectral radius',
      range: [
        Math.max(0, Math.min(0.9, ...all) - 0.05),
        Math.min(HIGHEST, Math.max(1.1, ...all) + 0.05),
      ],
    },
    series: [one, ...curves],
    description: `The spectral radius for ωh up to ${numberText(omegaMax)}. ${descriptions.join(' ')}`,
  };
}

/** By how much a step multiplies an oscillation of frequency ω. */
export function RadiusFigure({
  plotted,
  omegaMax,
}: {
  plotted: MethodWithPhi[];
  omegaMax: number;
}) {
  // The chart gives way to a drag.
  const shown = useDeferredValue(plotted);
  const chart = useMemo(() => radiusChart(shown, omegaMax), [shown, omegaMax]);
  return <Chart chart={chart} stale={plotted.some(({ stale }) => stale)} />;
}
