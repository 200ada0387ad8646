import type { Problem } from '../../core/problems/problem.ts';
import { prepared } from './prepared.ts';

/** The index and the consistent initial values. Equations that turn out to be an ODE have index 0. */
export function run(problem: Problem) {
  const { dae, t0, dimension } = prepared(problem, {});
  const { index = 0, freedom = dimension, changes = [], singularPencil } = dae ?? {};
  return { t0, index, freedom, changes, singularPencil };
}
