import { range } from '../algebra/field.ts';
import { slices } from '../algebra/vectors.ts';
import type { OdeSystem } from '../problems/system.ts';
import type { Failure } from '../solvers/failure.ts';
import type { Watchers } from '../solvers/solve.ts';
import { referenceSolution, type Reference } from './reference.ts';

/** Of the polynomial that stands for the solution inside one step of the reference run. */
const DEGREE = 8;
const NODES = range(DEGREE + 1).map((j) => (1 - Math.cos((Math.PI * j) / DEGREE)) / 2);
const MOST_DOUBLES = 4e6;

interface Kept {
  /** The end that was asked for, and the ends of the steps that were taken. */
  end: number;
  steps: number[];
  failure?: Failure;
  /** The solution at the Chebyshev points of every step. */
  table?: Reference;
}

const kept = new WeakMap<OdeSystem, Kept>();

/** Barycentric interpolation, step by step. */
function interpolate({ t: nodes, y: table }: Reference, times: readonly number[]) {
  const last = nodes.length - 1;
  const sign = Math.sign(nodes[last] - nodes[0]);
  const reached = times.filter((t) => sign * (t - nodes[last]) <= 0);
  const y = slices(table.length, reached.length);
  let first = 0;
  reached.forEach((t, k) => {
    while (sign * (t - nodes[first + DEGREE]) > 0) first += DEGREE;
    const hit = NODES.findIndex((_, j) => nodes[first + j] === t);
    const weights = NODES.map((_, j) =>
      hit < 0 ? ((j % 2 ? -1 : 1) * (j % DEGREE ? 2 : 1)) / (t - nodes[first + j]) : +(j === hit),
    );
    const total = weights.reduce((sum, weight) => sum + weight);
    table.forEach((values, i) => {
      for (let j = 0; j <= DEGREE; j++) y[i][k] += (weights[j] / total) * values[first + j];
    });
  });
  return { t: Float64Array.from(reached), y };
}

/**
 * `referenceSolution` for a system that is asked about again and again. The second call tabulates
 * the run, and later ones only interpolate.
 */
export function keptReference(
  system: OdeSystem,
  times: readonly number[],
  { progress }: Pick<Watchers, 'progress'> = {},
): Reference {
  const end = times.at(-1) ?? system.t0;
  const known = kept.get(system);
  const size = (known?.steps.length ?? 0) * DEGREE * system.dimension;
  if (known?.end === end && known.steps.length > 1 && size <= MOST_DOUBLES) {
    const { steps, failure } = known;
    const inside = (t: number, k: number) =>
      k === 0 ? t : [...NODES.slice(1, -1).map((x) => steps[k - 1] + x * (t - steps[k - 1])), t];
    known.table ??= referenceSolution(system, steps.flatMap(inside), { progress });
    if (!known.table.failure)
      return { basis: 'reference run', ...interpolate(known.table, times), failure };
  }
  let steps: number[] = [];
  // A stiff problem is started twice.
  const observe = (t: number) => void (t === system.t0 ? (steps = [t]) : steps.push(t));
  const watchers: Watchers = { progress, observe };
  const reference = referenceSolution(system, times, watchers);
  kept.set(system, { end, steps, failure: reference.failure });
  return reference;
}
