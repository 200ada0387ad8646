import type { TaskResult } from '../../compute/tasks.ts';
import { CURES, type Cure } from '../../core/dae/drift/names.ts';
import { numberText } from '../../core/wording.ts';
import type { ChartData } from '../../figure/chart/data.ts';
import { styleOf } from '../runs/style.ts';

export type Drift = TaskResult<'drift'>;
export type DriftRun = Drift['runs'][number];

/** A cure keeps its colour in every figure. */
export const COLOURS: Record<Cure, number> = {
  'index-1': 0,
  dummy: 1,
  baumgarte: 2,
  projection: 3,
  'stabilised-index-2': 4,
  'least-squares': 5,
  'index-2': 6,
  'as-typed': 7,
  'dummy-locked': 7,
};

/** So many runs have dashes of their own; the later ones repeat them in a thicker line. */
const DASHES = 4;
/** A violation below this is rounding. Its axis reaches at least so high. */
const NEGLIGIBLE = 1e-10;
/** Violations within this factor of each other share a linear axis, which shows how they grow. */
const COMPARABLE = 10;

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
        ...styleOf({ name, colour: COLOURS[run.cure] }, k, Infinity),
        ...(k >= DASHES && { width: 3 }),
      };
    });
  const ends = series.map(
    ({ name, y: values }) => `${name} ${numberText(values[values.length - 1], 2)}`,
  );
  return {
    x: { title: 't' },
    y,
    series,
    description: `The ${y.title}, against t. At the end: ${ends.join('; ')}.`,
  };
}

export function violationChart(drift: Drift): ChartData {
  const title = 'largest violation so far';
  const ends = drift.runs.flatMap(({ violation }) => violation.at(-1) ?? []);
  const [least, most] = [Math.min(...ends), Math.max(...ends)];
  if (least > NEGLIGIBLE && most < COMPARABLE * least)
    return chart(drift, { title }, ({ violation }) => violation);
  const range = most < NEGLIGIBLE ? ([Number.EPSILON / 8, NEGLIGIBLE] as const) : undefined;
  return chart(drift, { title, log: true, range }, ({ violation }) =>
    violation.map((x) => Math.max(x, Number.EPSILON / 2)),
  );
}

export const invariantChart = (drift: Drift, k: number) =>
  chart(drift, { title: `change in ${drift.invariants[k]}` }, ({ changes }) => changes[k]);
