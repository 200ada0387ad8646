import { useMemo } from 'react';
import { numberText } from '../../../core/wording.ts';
import type { ChartData } from '../../../figure/chart/data.ts';
import { styleOf, type Named } from '../../runs/style.ts';
import { drawnRuns, timeAxis, type Result } from './curves.ts';
import { PanelChart, type SolutionPanel } from './panel.tsx';

function invariantsChart(result: Result, methods: readonly Named[], log: boolean): ChartData {
  const series = drawnRuns(result, methods).flatMap(({ method, k, steps, drift }) =>
    drift.map(({ name, y }, j) => ({
      name: `${method.name}: ${name}`,
      x: steps.t,
      y: log ? y.map(Math.abs) : y,
      ...styleOf(method, k * drift.length + j, y.length),
    })),
  );
  const sentences = series.map(
    ({ name, y }) => `${name} has changed by ${numberText(y[y.length - 1])}.`,
  );
  return {
    x: timeAxis(result),
    y: { title: log ? 'size of the drift' : 'drift', log },
    series,
    account: ['The drift of the invariants against t.', ...sentences].join(' '),
  };
}

export const invariants: SolutionPanel<'invariants'> = {
  label: 'invariants',
  Figure({ options: { scale }, input, result, methods, frame }) {
    const chart = useMemo(
      () => result && invariantsChart(result, methods, scale === 'log'),
      [result, methods, scale],
    );
    const hasNone = Object.keys(input.problem.invariants ?? {}).length === 0;
    const note = hasNone ? 'This problem names no invariant.' : undefined;
    return <PanelChart chart={chart} note={note} {...frame} />;
  },
};
