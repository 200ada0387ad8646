import type { TaskResult } from '../../../compute/tasks.ts';
import { numberText } from '../../../core/wording.ts';
import type { ChartData, Series } from '../../../figure/chart/data.ts';
import { errorExtent, MAX_ERROR } from '../../runs/charts.ts';
import { styleOf, type Named } from '../../runs/style.ts';
import { TaskChart, type SolutionPanel } from './panel.tsx';

function errorPartsChart(runs: TaskResult<'errorParts'>, methods: readonly Named[]): ChartData {
  const isAlone = runs.length === 1;
  const series = methods.flatMap((method, k): Series[] => {
    const points = runs[k] ?? [];
    if (points.length === 0) return [];
    const { colour, shape } = styleOf(method, k, points.length);
    const curve = (key: 'dominant' | 'subdominant' | 'xi', part: string) => {
      const y = points.map((point) => point[key]);
      const largest = numberText(
        y.reduce((a, b) => Math.max(a, b), 0),
        2,
      );
      const name = isAlone ? part : `${method.name}, ${part}`;
      return { name, legend: `${name}: ${largest}`, x: points.map(({ t }) => t), y, colour };
    };
    const parts: Series[] = [
      { ...curve('subdominant', 'subdominant'), shape },
      { ...curve('dominant', 'dominant'), dash: [6, 3], shape },
    ];
    const isCorrected = isAlone && points.some(({ xi }) => xi > 0);
    return isCorrected
      ? [...parts, { ...curve('xi', 'correction |ξ|'), colour: 'muted', dash: [2, 3] }]
      : parts;
  });
  const [low, high] = errorExtent(series);
  const top = Math.min(high, MAX_ERROR);
  return {
    x: { title: 't' },
    y: { title: 'parts of the error', log: true, range: [Math.min(low, top / 10), top] },
    series,
    description: [
      'The two parts of the error against t. At their largest:',
      ...series.map(({ legend }) => `${legend}.`),
    ].join(' '),
  };
}

export const errorParts: SolutionPanel<'error-parts'> = {
  label: 'parts of the error',
  usesTruth: true,
  Figure: (props) => <TaskChart {...props} task="errorParts" draw={errorPartsChart} />,
};
