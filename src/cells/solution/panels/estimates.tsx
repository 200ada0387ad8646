import type { TaskResult } from '../../../compute/tasks.ts';
import { numberText } from '../../../core/wording.ts';
import type { ChartData } from '../../../figure/chart/data.ts';
import { TRUE_STYLE } from '../../runs/charts.ts';
import type { Named } from '../../runs/style.ts';
import { variantStyle } from './curves.ts';
import { TaskChart, type SolutionPanel } from './panel.tsx';

const DEVICES = {
  milne: 'Milne’s device',
  deferred: 'deferred correction',
  doubling: 'step doubling',
  zadunaisky: 'Zadunaisky’s device',
  twoStep: 'two-step formula',
  embedded: 'embedded pair',
};

function estimatesChart(
  { name, t, errors, estimates }: TaskResult<'estimates'>,
  [method]: readonly Named[],
): ChartData {
  const size = (values: number[]) => numberText(Math.max(...values.map(Math.abs)));
  const series = estimates.map(({ device, y }, k) => ({
    name: DEVICES[device],
    x: t,
    y,
    ...variantStyle(method, k, t.length),
  }));
  const misses = series.map(
    ({ name, y }) => `${name} misses by at most ${size(y.map((x, n) => x - errors[n]))}`,
  );
  return {
    x: { title: 't' },
    y: { title: `local error in ${name}` },
    series: [{ name: 'true local error', x: t, y: errors, ...TRUE_STYLE }, ...series],
    description:
      [`The local error of ${method.name} reaches ${size(errors)}`, ...misses].join('; ') + '.',
  };
}

export const estimates: SolutionPanel<'estimates'> = {
  label: 'error estimates',
  usesTruth: true,
  Figure(props) {
    const input = { ...props.input, component: props.options.components?.[0] };
    return <TaskChart {...props} task="estimates" input={input} draw={estimatesChart} />;
  },
};
