import { slices } from '../algebra/vectors.ts';
import { findMethod } from '../methods/catalogue.ts';
import { radauIIA } from '../methods/families/quadrature.ts';
import type { Method } from '../methods/method.ts';
import { chebyshevPoints } from '../problems/chebyshev.ts';
import type { OdeSystem } from '../problems/system.ts';
import type { Failure } from '../solvers/failure.ts';
import type { SolveOptions } from '../solvers/options.ts';
import type { Samples } from '../solvers/samples.ts';
import { solve, type Run, type Watchers } from '../solvers/solve.ts';

/** The solution that errors are measured against. */
export interface Reference extends Samples {
  basis: 'exact' | 'reference run';
  /** Why the reference run, and so the samples, ended early. */
  failure?: Failure;
}

const TIGHT = { rtol: 1e-13, atol: 1e-15, maxPoints: 1 };
/** An explicit run that needs more steps than this, times the dimension, is taken to be stiff. */
const EXPLICIT_WORK = 4e4;

/** The second tolerance serves a DAE that magnifies rounding errors beyond the first. */
const DAE_TOLERANCES = [1e-12, 1e-9];
/** The fewest steps on a DAE: the estimate does not see algebraic variables between steps. */
const DAE_STEPS = 100;

let implicit: Method | undefined;

const radauRun = (system: OdeSystem, options: SolveOptions, watchers?: Watchers) =>
  solve((implicit ??= radauIIA(5)), system, { ...options, maxSteps: 1e6 }, watchers);

function odeRun(system: OdeSystem, options: SolveOptions, watchers?: Watchers): Run {
  const explicit = findMethod('prince-dormand-8-7');
  const maxSteps = Math.ceil(EXPLICIT_WORK / Math.max(system.dimension, 4));
  const run = explicit && solve(explicit, system, { ...options, maxSteps }, watchers);
  return run && run.failure?.cause !== 'too-many-steps' ? run : radauRun(system, options, watchers);
}

function daeRun(system: OdeSystem, options: SolveOptions, watchers?: Watchers): Run {
  const maxStep = Math.abs((options.tEnd ?? system.tEnd) - system.t0) / DAE_STEPS || undefined;
  const at = (tol: number) =>
    radauRun(system, { ...options, rtol: tol, atol: tol, maxStep }, watchers);
  const run = at(DAE_TOLERANCES[0]);
  return run.failure ? at(DAE_TOLERANCES[1]) : run;
}

/** The solution at `times`, which follow one another from t0 on, in either direction. */
export function referenceSolution(
  system: OdeSystem,
  times: readonly number[],
  watchers?: Watchers,
): Reference {
  const { exact, dimension } = system;
  if (exact) {
    const y = slices(dimension, times.length);
    const point = new Float64Array(dimension);
    times.forEach((t, i) => {
      exact(t, point);
      point.forEach((x, k) => (y[k][i] = x));
    });
    return { basis: 'exact', t: Float64Array.from(times), y };
  }
  const options = { ...TIGHT, times, tEnd: times.at(-1) ?? system.t0 };
  const run = (system.dae ? daeRun : odeRun)(system, options, watchers);
  const { samples = { t: new Float64Array(), y: [] }, failure } = run;
  return { basis: 'reference run', ...samples, ...(failure && { failure }) };
}

/** The degree of the interpolant inside each step of a cached reference run. */
const DEGREE = 8;
const NODES = chebyshevPoints(DEGREE + 1, 0, 1);
const MOST_DOUBLES = 4e6;

interface Cached {
  /** The end that was asked for, and the ends of the steps that were taken. */
  end: number;
  steps: number[];
  failure?: Failure;
  /** The solution at the Chebyshev points of every step. */
  table?: Reference;
}

const cache = new WeakMap<OdeSystem, Cached>();

/** Berrut and Trefethen, Barycentric Lagrange Interpolation, applied step by step. */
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
export function cachedReference(
  system: OdeSystem,
  times: readonly number[],
  { progress }: Pick<Watchers, 'progress'> = {},
): Reference {
  const end = times.at(-1) ?? system.t0;
  const known = cache.get(system);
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
  const reference = referenceSolution(system, times, { progress, observe });
  cache.set(system, { end, steps, failure: reference.failure });
  return reference;
}
