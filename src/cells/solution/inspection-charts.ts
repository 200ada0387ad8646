import type { TaskResult } from '../../compute/tasks.ts';
import { numberText } from '../../core/wording.ts';
import type { ChartData, Series } from '../../figure/chart/data.ts';
import { extent } from '../../figure/chart/ranges.ts';
import { SERIES } from '../colours.ts';
import { ITERATIONS } from '../runs/Settings.tsx';
import { styleOf, type Named } from '../runs/style.ts';

type Iterates = TaskResult<'iterates'>;

const DEVICES = {
  milne: 'Milne’s device',
  deferred: 'deferred correction',
  doubling: 'step doubling',
  zadunaisky: 'Zadunaisky’s device',
  twoStep: 'two-step formula',
  embedded: 'embedded pair',
};
const MOST_ITERATES = 60;

/** The k-th of several curves about one method. */
const variant = ({ name, colour }: Named, k: number, points: number) =>
  styleOf({ name, colour: (colour + k) % SERIES }, k, points);

export function estimatesChart(
  { name, t, errors, estimates }: TaskResult<'estimates'>,
  method: Named,
): ChartData {
  const size = (values: number[]) => numberText(Math.max(...values.map(Math.abs)));
  const series = estimates.map(({ device, y }, k) => ({
    name: DEVICES[device],
    x: t,
    y,
    ...variant(method, k, t.length),
  }));
  const misses = series.map(
    ({ name, y }) => `${name} misses by at most ${size(y.map((x, n) => x - errors[n]))}`,
  );
  return {
    x: { title: 't' },
    y: { title: `local error in ${name}` },
    series: [
      { name: 'true local error', x: t, y: errors, colour: 'muted', width: 4, opacity: 0.7 },
      ...series,
    ],
    account:
      [`The local error of ${method.name} reaches ${size(errors)}`, ...misses].join('; ') + '.',
  };
}

function outcome({ iteration, updates, converged }: Iterates['histories'][number]) {
  return `${ITERATIONS[iteration]}: ${converged ? `${updates.length} iterations` : 'does not converge'}`;
}

export function iterationsChart({ histories }: Iterates, method: Named): ChartData {
  const series = histories.map((history, k): Series => {
    const y = history.updates.slice(0, MOST_ITERATES);
    return {
      name: outcome(history),
      x: y.map((_, n) => n + 1),
      y,
      ...variant(method, k, y.length),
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
    account: `The first step of ${method.name}. ${histories.map(outcome).join('; ')}.`,
  };
}

export function cobwebChart({ histories, cobweb }: Iterates, method: Named): ChartData | undefined {
  const k = histories.findIndex(({ iteration }) => iteration === cobweb?.iteration);
  if (!cobweb) return undefined;
  const { u, abscissae, map } = cobweb;
  const range = extent([abscissae]) ?? [0, 1];
  // Up to the curve, then across to the diagonal.
  const twice = u.slice(0, MOST_ITERATES).flatMap((x) => [x, x]);
  const name = outcome(histories[k]);
  const { colour } = variant(method, k, 0);
  return {
    x: { title: 'iterate u', range },
    y: { title: 'next iterate', range },
    series: [
      { name: 'next = u', x: range, y: range, colour: 'muted', dash: [4, 3], width: 1 },
      { name: 'one iteration', x: abscissae, y: map, colour: 'ink' },
      { name, x: twice.slice(0, -1), y: twice.slice(1), colour, width: 1.25 },
      { name: 'first guess', x: [u[0]], y: [u[0]], colour, width: 0, shape: 'dot' },
    ],
    account: `The cobweb of the first step of ${method.name}, from ${numberText(u[0])} to ${numberText(u[u.length - 1], 6)}; ${name}.`,
  };
}
