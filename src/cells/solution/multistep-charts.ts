import type { TaskResult } from '../../compute/tasks.ts';
import { range } from '../../core/algebra/field.ts';
import { numberText, subscript } from '../../core/wording.ts';
import type { ChartData, Series } from '../../figure/chart/data.ts';
import { extent } from '../../figure/chart/ranges.ts';
import { styleOf, type Named } from '../runs/style.ts';

const most = (values: readonly number[]) =>
  numberText(
    values.reduce((x, y) => Math.max(x, y), 0),
    2,
  );

/** Errors above this all say the same. */
const HOPELESS = 1e8;

export function errorPartsChart(
  runs: TaskResult<'errorParts'>,
  methods: readonly Named[],
): ChartData {
  const isAlone = runs.length === 1;
  const series = methods.flatMap((method, k): Series[] => {
    const points = runs[k] ?? [];
    if (points.length === 0) return [];
    const { colour, shape } = styleOf(method, k, points.length);
    const curve = (key: 'dominant' | 'subdominant' | 'xi', part: string) => {
      const y = points.map((point) => point[key]);
      const name = isAlone ? part : `${method.name}, ${part}`;
      return { name, legend: `${name}: ${most(y)}`, x: points.map(({ t }) => t), y, colour };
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
  const [low, high] = extent(
    series.map(({ y }) => y),
    true,
  ) ?? [1e-16, 1];
  const top = Math.min(high, HOPELESS);
  return {
    x: { title: 't' },
    y: { title: 'parts of the error', log: true, range: [Math.min(low, top / 10), top] },
    series,
    account: [
      'The two parts of the error against t. At their largest:',
      ...series.map(({ legend }) => `${legend}.`),
    ].join(' '),
  };
}

export function nordsieckChart(result: TaskResult<'nordsieck'>): ChartData {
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
      ({ name, y }) => `${name} from ${most(y.slice(0, 1))} to ${most(y.slice(-1))}`,
    );
    return {
      x: { title: `starting step, with h = ${numberText(Math.abs(result.h))}` },
      y: { title: 'error of the term', log: true },
      series,
      account: `The errors of the higher terms during the start: ${ends.join('; ')}.`,
    };
  }
  const { t, moulton, bashforth } = result;
  const series = Object.entries({ 'Adams–Moulton': moulton, 'Adams–Bashforth': bashforth }).map(
    ([name, y], k) => ({ name, x: t, y, ...styleOf({ name, colour: k + 1 }, k, t.length) }),
  );
  const medians = series.map(
    ({ name, y }) => `${name} ${most([y.toSorted((a, b) => a - b)[y.length >> 1] ?? 0])}`,
  );
  return {
    x: { title: 't' },
    y: { title: 'residual in the five-step formula', log: true },
    series,
    account: `What the scheme's values and slopes leave over in the five-step Adams formulas, in the median: ${medians.join(', ')}.`,
  };
}
