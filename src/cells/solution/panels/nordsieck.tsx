import type { TaskResult } from '../../../compute/tasks.ts';
import { range } from '../../../core/algebra/field.ts';
import { numberText, subscript } from '../../../core/wording.ts';
import type { ChartData } from '../../../figure/chart/data.ts';
import { styleOf } from '../../runs/style.ts';
import { TaskChart, type SolutionPanel } from './panel.tsx';

const sizeText = (size = 0) => numberText(size, 2);

function nordsieckChart(result: TaskResult<'nordsieck'>): ChartData {
  if ('errors' in result) {
    const series = result.errors.map(({ term, values }, k) => {
      const name = `z${subscript(term)}`;
      return {
        name,
        x: range(values.length),
        y: values,
        ...styleOf({ name, colour: k }, k, values.length),
      };
    });
    const ends = series.map(
      ({ name, y }) => `${name} from ${sizeText(y[0])} to ${sizeText(y.at(-1))}`,
    );
    return {
      x: { title: `starting step, with h = ${numberText(Math.abs(result.h))}` },
      y: { title: 'error of the term', log: true },
      series,
      description: `The errors of the higher terms during the start: ${ends.join('; ')}.`,
    };
  }
  const { t, moulton, bashforth } = result;
  const series = Object.entries({ 'Adams–Moulton': moulton, 'Adams–Bashforth': bashforth }).map(
    ([name, y], k) => ({ name, x: t, y, ...styleOf({ name, colour: k + 1 }, k, t.length) }),
  );
  const medians = series.map(
    ({ name, y }) => `${name} ${sizeText(y.toSorted((a, b) => a - b)[y.length >> 1])}`,
  );
  return {
    x: { title: 't' },
    y: { title: 'residual in the five-step formula', log: true },
    series,
    description: `What the scheme's values and slopes leave over in the five-step Adams formulas, in the median: ${medians.join(', ')}.`,
  };
}

const nordsieckPanel = (label: string, start: boolean): SolutionPanel<'adams' | 'self-start'> => ({
  label,
  task: 'nordsieck',
  Figure: (props) => (
    <TaskChart
      {...props}
      task="nordsieck"
      input={{ ...props.input, start }}
      draw={nordsieckChart}
    />
  ),
});

export const adams = nordsieckPanel('Adams residual', false);
export const selfStart = nordsieckPanel('self-start', true);
