import { slices } from '../algebra/vectors.ts';
import { findMethod } from '../methods/catalogue.ts';
import { radauIIA } from '../methods/families/quadrature.ts';
import type { Method } from '../methods/method.ts';
import type { OdeSystem } from '../problems/system.ts';
import type { Failure } from '../solvers/failure.ts';
import type { SolveOptions } from '../solvers/options.ts';
import type { Samples } from '../solvers/samples.ts';
import { solve, type Run, type Watchers } from '../solvers/solve.ts';

/** The solution that errors are measured against. */
export interface Reference extends Samples {
  basis: 'exact' | 'reference run';
  /** Set if the reference run ended early; the samples then stop there too. */
  failure?: Failure;
}

const TIGHT = { rtol: 1e-13, atol: 1e-15, maxPoints: 1 };
/** An explicit run that needs more steps than this, times the dimension, is taken to be stiff. */
const EXPLICIT_WORK = 4e4;

/** A DAE may magnify rounding errors beyond the first of these. */
const DAE_TOLERANCES = [1e-12, 1e-9];
/** The estimate does not see algebraic variables between the steps, so there are at least so many. */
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
  watchers?: Pick<Watchers, 'progress'>,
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
