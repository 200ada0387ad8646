import { radauIIA } from '../methods/families/quadrature.ts';
import type { Method } from '../methods/method.ts';
import type { OdeSystem } from '../problems/system.ts';
import { findMethod } from '../methods/catalogue.ts';
import type { Failure } from './failure.ts';
import type { Samples } from './samples.ts';
import { solve, type Watchers } from './solve.ts';
import { slices } from './vectors.ts';

/** The solution that errors are measured against. */
export interface Reference extends Samples {
  basis: 'exact' | 'reference run';
  /** Set if the reference run ended early; the samples then stop there too. */
  failure?: Failure;
}

const TIGHT = { rtol: 1e-13, atol: 1e-15, maxPoints: 1 };
/** An explicit run that needs more steps than this, times the dimension, is taken to be stiff. */
const EXPLICIT_WORK = 4e4;

/** The estimate does not see algebraic variables between the steps, so these are kept short. */
function forDae(indices: number[], length: number) {
  const tol = indices.some((k) => k > 1) ? 1e-12 : 1e-13;
  return { rtol: tol, atol: tol / 10, maxStep: Math.abs(length) / 100 || undefined };
}

let implicit: Method | undefined;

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
  if (system.dae)
    Object.assign(options, forDae(system.dae.variableIndex, options.tEnd - system.t0));
  const explicit = !system.dae && findMethod('prince-dormand-8-7');
  const maxSteps = Math.ceil(EXPLICIT_WORK / Math.max(dimension, 4));
  let run = explicit && solve(explicit, system, { ...options, maxSteps }, watchers);
  if (!run || run.failure?.cause === 'too-many-steps') {
    run = solve((implicit ??= radauIIA(5)), system, { ...options, maxSteps: 1e6 }, watchers);
  }
  const { samples = { t: new Float64Array(), y: [] }, failure } = run;
  return { basis: 'reference run', ...samples, ...(failure && { failure }) };
}
