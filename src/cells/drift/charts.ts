import type { TaskResult } from '../../compute/tasks.ts';
import { CURES, type Cure } from '../../core/dae/drift/names.ts';
import type { ChartData } from '../../figure/chart/data.ts';
import { numberText } from '../../figure/plane/numbers.ts';
import { SERIES } from '../colours.ts';
import { styleOf } from '../runs/style.ts';

export type Drift = TaskResult<'drift'>;
export type DriftRun = Drift['runs'][number];

/** A cure keeps its colour in every figure. */
export const colourOf = (cure: Cure) => (Object.keys(CURES).indexOf(cure) + SERIES - 1) % SERIES;

function chart(
  { runs }: Drift,
  y: ChartData['y'],
  valuesOf: (run: DriftRun) => Float64Array,
): ChartData {
  const series = runs
    .filter(({ t }) => t.length > 0)
    .map((run, k) => {
      const name = CURES[run.cure];
      return {
        name,
        x: run.t,
        y: valuesOf(run),
        ...styleOf({ name, colour: colourOf(run.cure) }, k, Infinity),
      };
    });
  const ends = series.map(
    ({ name, y: values }) => `${name} ${numberText(values[values.length - 1], 2)}`,
  );
  return {
    x: { title: 't' },
    y,
    series,
    account: `The ${y.title}, against t. At the end: ${ends.join('; ')}.`,
  };
}

export const violationChart = (drift: Drift) =>
  chart(drift, { title: 'largest violation so far', log: true }, ({ violation }) =>
    violation.map((x) => Math.max(x, Number.EPSILON / 2)),
  );

export const invariantChart = (drift: Drift, k: number) =>
  chart(drift, { title: `change in ${drift.invariants[k]}` }, ({ changes }) => changes[k]);
