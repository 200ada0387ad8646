import { useMemo } from 'react';
import { numberText } from '../../../core/wording.ts';
import type { ChartData, Series } from '../../../figure/chart/data.ts';
import { extent } from '../../../figure/chart/ranges.ts';
import type { PanelOptions } from '../../../notebook/cells/panels.ts';
import { styleOf, type Named } from '../../runs/style.ts';
import { drawnRuns, STEP_AXIS, timeAxis, type Result } from './curves.ts';
import { PanelChart, type SolutionPanel } from './panel.tsx';

function rangeText(values: ArrayLike<number>): string {
  const [low, high] = (extent([values]) ?? []).map((x) => numberText(x));
  return low === high ? (low ?? 'none') : `from ${low} to ${high}`;
}

function stepsChart(
  result: Result,
  methods: readonly Named[],
  { against, range }: PanelOptions<'steps'>,
): ChartData {
  const series = drawnRuns(result, methods).flatMap(({ method, k, steps, stats }): Series[] => {
    const { t, h, rejections } = steps;
    const { colour, dash } = styleOf(method, k, Infinity);
    const legend = `${method.name}: ${stats.steps} steps, ${stats.evaluations} evaluations`;
    // Each size stands at the start of its step, like those that were rejected there.
    const taken = {
      name: method.name,
      legend,
      x: t.map((end, n) => end - h[n]),
      y: h.map(Math.abs),
      colour,
      dash,
    };
    if (against === 'n') return [{ ...taken, x: steps.n }];
    if (stats.rejected === 0) return [taken];
    const name = `${stats.rejected} rejected`;
    return [
      taken,
      { name, x: rejections.t, y: rejections.h.map(Math.abs), colour, shape: 'cross', width: 0 },
    ];
  });
  const sentences = series.map(({ name, legend = name, y }) => `${legend}; h ${rangeText(y)}.`);
  return {
    x: against === 'n' ? STEP_AXIS : timeAxis(result),
    y: { title: 'step size h', log: true, range: range && range[0] > 0 ? range : undefined },
    series,
    description: [`The step size against ${against}.`, ...sentences].join(' '),
  };
}

export function orderChart(result: Result, methods: readonly Named[]): ChartData {
  const series = drawnRuns(result, methods).map(({ method, k, steps }) => {
    const { t, order } = steps;
    // A staircase: an order holds for a whole step, and there is none between 1 and 2.
    const x = Array.from(t.slice(1)).flatMap((end, n) => [t[n], end]);
    const y = Array.from(order.slice(1)).flatMap((p) => [p, p]);
    return { name: method.name, x, y, ...styleOf(method, k, Infinity) };
  });
  const top = Math.max(5, extent(series.map(({ y }) => y))?.[1] ?? 0);
  return {
    x: timeAxis(result),
    y: { title: 'order', range: [0, top] },
    series,
    description: [
      'The order against t.',
      ...series.map(({ name, y }) => `${name}: ${rangeText(y)}.`),
    ].join(' '),
  };
}

export const steps: SolutionPanel<'steps'> = {
  label: 'step size',
  Figure({ options: { against, range }, isAlone, result, methods, frame }) {
    const chart = useMemo(
      () => result && stepsChart(result, methods, { against, range: isAlone ? range : undefined }),
      [result, methods, against, range, isAlone],
    );
    return <PanelChart chart={chart} {...frame} />;
  },
};

export const order: SolutionPanel<'order'> = {
  label: 'order',
  Figure({ result, methods, frame }) {
    const chart = useMemo(() => result && orderChart(result, methods), [result, methods]);
    return <PanelChart chart={chart} {...frame} />;
  },
};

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
    description: ['The drift of the invariants against t.', ...sentences].join(' '),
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
