import type { TaskResult } from '../../compute/tasks.ts';
import { numberText } from '../../core/wording.ts';
import type { ChartData, Series } from '../../figure/chart/data.ts';
import { extent } from '../../figure/chart/ranges.ts';
import type { Options } from '../../notebook/cell.ts';
import { styleOf, type Named } from '../runs/style.ts';

/** Errors above this many times the size of the solution are cut off, if others are small. */
const UNSTABLE = 1e4;

/** The work–precision diagram. */
export function workChart(
  { studies, tEnd, size }: TaskResult<'convergence'>,
  methods: readonly Named[],
  { error, range }: Pick<Options<'convergence'>, 'error' | 'range'>,
): ChartData {
  const series = methods.flatMap((method, k): Series | Series[] => {
    const points = studies[k]?.points.filter(({ failure }) => !failure) ?? [];
    const [x, y] = [points.map(({ stats }) => stats.evaluations), points.map(({ error }) => error)];
    if (x.length === 0) return [];
    const own = { name: method.name, x, y, ...styleOf(method, k, x.length) };
    if (points.every(({ stats }) => stats.modelledCriticalPath === undefined)) return own;
    const path = points.map(({ stats }) => stats.modelledCriticalPath ?? stats.evaluations);
    return [
      own,
      {
        ...own,
        name: `${method.name}, stages in parallel (modelled)`,
        x: path,
        dash: [1, 3],
        width: 1,
      },
    ];
  });
  const [least, most] = extent(
    series.map(({ y }) => y),
    true,
  ) ?? [1e-16, 1];
  const title = error === 'end' ? `error at t = ${numberText(tEnd, 4)}` : 'largest error';
  const accounts = series.map(({ name, x, y }) => {
    const at = (k: number) => `${numberText(y[k])} for ${x[k]} evaluations`;
    return `${name}: ${at(0)}, and ${at(x.length - 1)}.`;
  });
  return {
    x: { title: 'evaluations of f', log: true },
    y: {
      title,
      log: true,
      range: range ?? [least, Math.min(most, UNSTABLE * Math.max(size, least))],
    },
    series,
    account: [`The ${title} against the work, on logarithmic axes.`, ...accounts].join(' '),
  };
}
