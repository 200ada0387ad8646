import type { Problem } from '../../core/problems/problem.ts';
import { compileProblem } from '../../core/problems/system.ts';

/** Checks a problem, and gives what the page needs to know of it. */
export function run(problem: Problem) {
  const { dimension, names, t0, tEnd, y0, exact, exactFault } = compileProblem(problem);
  return { dimension, names, t0, tEnd, y0, hasExact: exact !== undefined, exactFault };
}
