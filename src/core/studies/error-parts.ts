import { addScaled, dotProduct, largest } from '../algebra/vectors.ts';
import type { Method } from '../methods/method.ts';
import type { OdeSystem } from '../problems/system.ts';
import { fixedGrid, fixedSteps } from '../solvers/control/fixed-steps.ts';
import type { SolveOptions } from '../solvers/options.ts';
import { Corrected } from '../solvers/schemes/dominant-space/corrected.ts';
import type { Mode } from '../solvers/schemes/dominant-space/power-method.ts';
import { solve, type SolverFactory, type Watchers } from '../solvers/solve.ts';
import { pointOf } from './points.ts';
import { referenceSolution } from './reference.ts';

const MOST_POINTS = 1000;

/**
 * The error e of a corrected run in two parts: the largest dominant component |⟨d_i, e⟩|, and the
 * maximum norm of what is left without them. Also the size of the correction, |ξ|.
 */
export function errorParts(
  method: Method,
  system: OdeSystem,
  options: SolveOptions,
  { progress }: Pick<Watchers, 'progress'> = {},
) {
  const points: { t: number; y: Float64Array; modes: Mode[]; xi: number }[] = [];
  let scheme: Corrected;
  let [n, stride] = [0, 1];
  const corrected: SolverFactory = (context) => {
    scheme = new Corrected(method, context);
    stride = Math.ceil(fixedGrid(context).steps / MOST_POINTS);
    return fixedSteps(scheme, context);
  };
  const observe = (t: number, y: Float64Array) => {
    if (n++ % stride === 0 && scheme.last) points.push(structuredClone({ t, y, ...scheme.last }));
  };
  solve(corrected, system, { ...options, maxPoints: 1 }, { observe, progress });
  const times = points.map(({ t }) => t);
  const reference = referenceSolution(system, times);
  return points.slice(0, reference.t.length).map(({ t, y, modes, xi }, n) => {
    const error = pointOf(reference, n);
    addScaled(error, -1, y);
    const components = modes.map(({ d }) => dotProduct(d, error));
    modes.forEach(({ c }, i) => addScaled(error, -components[i], c));
    return { t, dominant: Math.max(...components.map(Math.abs)), subdominant: largest(error), xi };
  });
}
