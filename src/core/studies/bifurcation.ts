import type { OdeSystem } from '../problems/system.ts';
import { significant } from '../wording.ts';
import type { SolveOptions, SolverReference } from '../solvers/options.ts';
import { solve, type SolverFactory, type Watchers } from '../solvers/solve.ts';

const MOST_KEPT = 48;
const DIGITS = 5;

/** The distinct values of one variable in the last steps of a long run, or why the run stopped. */
export function attractor(
  method: SolverReference | SolverFactory,
  system: OdeSystem,
  { h, steps, ...options }: SolveOptions & { h: number; steps: number },
  component: number,
  { progress }: Pick<Watchers, 'progress'> = {},
) {
  const values = new Set<number>();
  let left = steps;
  const observe = (_: number, y: Float64Array) => {
    if (left-- < Math.min(MOST_KEPT, steps / 2)) values.add(significant(y[component], DIGITS));
  };
  const tEnd = system.t0 + Math.sign(system.tEnd - system.t0) * h * steps;
  const long = { ...options, steps, tEnd, maxPoints: 1 };
  const { failure, technique } = solve(method, system, long, { observe, progress });
  return { h, values: failure ? [] : [...values], failure, technique };
}
