import { doubles } from '../algebra/doubles.ts';
import { factorial, range } from '../algebra/field.ts';
import { addScaled, largest } from '../algebra/vectors.ts';
import { integrating } from '../methods/families/multistep.ts';
import type { OdeSystem } from '../problems/system.ts';
import { Refusal } from '../refusal.ts';
import type { SolveOptions, SolverReference } from '../solvers/options.ts';
import { Nordsieck } from '../solvers/schemes/self-starting-adams/solver.ts';
import { createSolver } from '../solvers/schemes/table.ts';
import { solve, type SolverFactory, type Watchers } from '../solvers/solve.ts';

const MOST_STEPS = 4000;
const K = 5;

/** Runs Nordsieck's scheme for at most so many steps. `watch` is given it before the first. */
function watchScheme(
  reference: SolverReference | undefined,
  system: OdeSystem,
  options: SolveOptions,
  steps: number,
  watch: (solver: Nordsieck) => Watchers['observe'],
): void {
  let onStep: Watchers['observe'];
  const watched: SolverFactory = (context) => {
    const solver = typeof reference === 'string' && createSolver(reference, context);
    if (!(solver instanceof Nordsieck))
      throw new Refusal("this panel needs Nordsieck's scheme as the first of the built-in solvers");
    onStep = watch(solver);
    return solver;
  };
  const observe: Watchers['observe'] = (t, y) => t !== system.t0 && onStep?.(t, y);
  solve(watched, system, options, { observe, stop: () => steps-- === 0 });
}

/**
 * For each of the first steps, what the scheme's values and stored slopes leave over in the
 * five-step Adams formulas. Those are built here from their definition, not from the scheme's l.
 */
export function adamsResiduals(
  reference: SolverReference | undefined,
  system: OdeSystem,
  options: SolveOptions,
) {
  const points: { t: number; y: Float64Array; f: Float64Array }[] = [];
  const residuals = { t: [] as number[], moulton: [] as number[], bashforth: [] as number[] };
  const formulas = [false, true].map((explicit) => integrating(doubles, K, 1, explicit));
  watchScheme(reference, system, options, MOST_STEPS + K, ({ array }) => (t, y) => {
    points.push({ t, y: y.slice(), f: array.z[1].map((x) => x / array.h) });
    if (points.length <= K) return;
    const h = points[K].t - points[K - 1].t;
    const [moulton, bashforth] = formulas.map(({ alpha, beta }) => {
      const residual = new Float64Array(system.dimension);
      points.forEach(({ y }, j) => addScaled(residual, alpha[j], y));
      points.forEach(({ f }, j) => addScaled(residual, -h * beta[j], f));
      // Less than rounding says nothing, and would leave a gap on a logarithmic axis.
      return Math.max(largest(residual), (Number.EPSILON / 2) * largest(y));
    });
    residuals.t.push(t);
    residuals.moulton.push(moulton);
    residuals.bashforth.push(bashforth);
    points.shift();
  });
  return residuals;
}

/**
 * Through the 24 steps of the start: the largest error of the derivatives 2 to 5 that the array
 * holds, each times h^j/j! for the first h, against those of the solution through its point.
 */
export function selfStartErrors(
  reference: SolverReference | undefined,
  system: OdeSystem,
  options: SolveOptions,
) {
  const n = system.dimension;
  const derivatives = new Float64Array((K + 1) * n);
  const errors = range(K - 1).map((j) => ({ term: j + 2, values: [] as number[] }));
  let h = NaN;
  watchScheme(reference, system, options, 1, (solver) => {
    const { array } = solver;
    solver.watchStart = (step) => {
      if (step === 0) h = array.h;
      system.timeDerivatives(array.t, array.z[0], K, derivatives);
      for (const { term: j, values } of errors) {
        const error = array.z[j].map((x) => x * (h / array.h) ** j);
        addScaled(error, -(h ** j) / Number(factorial(j)), derivatives.subarray(j * n));
        values[step] = largest(error);
      }
    };
    return undefined;
  });
  return { h, errors };
}
