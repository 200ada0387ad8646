import type { TaskResult } from '../../../compute/tasks.ts';
import { OPTIONS } from '../../../core/solvers/options.ts';
import { numberText } from '../../../core/wording.ts';
import type { ChartData, Series } from '../../../figure/chart/data.ts';
import { extent } from '../../../figure/chart/ranges.ts';
import type { Named } from '../../runs/style.ts';
import { variantStyle } from './curves.ts';
import { TaskChart, type SolutionPanel } from './panel.tsx';

type Iterates = TaskResult<'iterates'>;

const MOST_ITERATES = 60;

function outcome({ iteration, updates, converged }: Iterates['histories'][number]) {
  return `${OPTIONS.iteration.values[iteration]}: ${converged ? `${updates.length} iterations` : 'does not converge'}`;
}

function iterationsChart({ histories }: Iterates, [method]: readonly Named[]): ChartData {
  const series = histories.map((history, k): Series => {
    const y = history.updates.slice(0, MOST_ITERATES);
    return {
      name: outcome(history),
      x: y.map((_, n) => n + 1),
      y,
      ...variantStyle(method, k, y.length),
    };
  });
  const [, first = 1] =
    extent(
      series.map(({ y }) => [y[0]]),
      true,
    ) ?? [];
  return {
    x: { title: 'iteration' },
    y: { title: 'size of the update', log: true, range: [1e-12, Math.max(1, 1e3 * first)] },
    series,
    description: `The first step of ${method.name}. ${histories.map(outcome).join('; ')}.`,
  };
}

function cobwebChart(
  { histories, cobweb }: Iterates,
  [method]: readonly Named[],
): ChartData | undefined {
  const k = histories.findIndex(({ iteration }) => iteration === cobweb?.iteration);
  if (!cobweb) return undefined;
  const { u, abscissae, map } = cobweb;
  const range = extent([abscissae]) ?? [0, 1];
  // The path goes up to the curve, then across to the diagonal.
  const twice = u.slice(0, MOST_ITERATES).flatMap((x) => [x, x]);
  const name = outcome(histories[k]);
  const { colour } = variantStyle(method, k, 0);
  return {
    x: { title: 'iterate u', range },
    y: { title: 'next iterate', range },
    series: [
      {
        name: 'next = u',
        x: range,
        y: range,
        colour: 'muted',
        dash: [4, 3],
        width: 1,
        guide: true,
      },
      { name: 'one iteration', x: abscissae, y: map, colour: 'ink' },
      { name, x: twice.slice(0, -1), y: twice.slice(1), colour, width: 1.25 },
      { name: 'first guess', x: [u[0]], y: [u[0]], colour, width: 0, shape: 'dot' },
    ],
    description: `The cobweb of the first step of ${method.name}, from ${numberText(u[0])} to ${numberText(u[u.length - 1], 6)}; ${name}.`,
  };
}

export const iterations: SolutionPanel<'iterations'> = {
  label: 'iterations',
  task: 'iterates',
  Figure: (props) => <TaskChart {...props} task="iterates" draw={iterationsChart} />,
};

const NO_COBWEB = 'A cobweb needs one equation, and stages that are solved one at a time.';

export const cobweb: SolutionPanel<'cobweb'> = {
  label: 'cobweb',
  task: 'iterates',
  Figure: (props) => (
    <TaskChart {...props} task="iterates" draw={cobwebChart} otherwise={NO_COBWEB} />
  ),
};
