import { addScaled, dotProduct, largest } from '../algebra/vectors.ts';
import type { Method } from '../methods/method.ts';
import type { OdeSystem } from '../problems/system.ts';
import { referenceSolution } from './reference.ts';
import { createContext } from '../solvers/context.ts';
import { notFinite } from '../solvers/failure.ts';
import { checkOptions, type SolveOptions } from '../solvers/options.ts';
import type { Watchers } from '../solvers/solve.ts';
import { fixedGrid } from '../solvers/steps/fixed-steps.ts';
import { pointOf } from './points.ts';
import { Corrected } from '../solvers/dominant/corrected.ts';
import type { Mode } from '../solvers/dominant/power-method.ts';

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
  checkOptions(options);
  const context = createContext(system, options);
  const scheme = new Corrected(method, context);
  const { h, steps } = fixedGrid(context);
  const stride = Math.ceil(steps / MOST_POINTS);
  const points: { t: number; y: Float64Array; modes: Mode[]; xi: number }[] = [];
  for (let n = 1; n <= steps && !scheme.attempt(); n++) {
    scheme.accept();
    if (notFinite(scheme.y, system.y0)) break;
    if (n % stride !== 0 || !scheme.last) continue;
    points.push({ t: system.t0 + n * h, y: scheme.y.slice(), ...structuredClone(scheme.last) });
    progress?.(n / steps);
  }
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
