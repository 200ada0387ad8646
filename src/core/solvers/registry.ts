import { Refusal } from '../refusal.ts';
import type { Context, Solver } from './contract.ts';
import { methodSolver } from './lowered/method-solver.ts';
import type { SolverReference } from './options.ts';

/** A solver that is more than one method's coefficients. */
export interface BuiltInSolver {
  /** Must differ from every id in the catalogue of methods. */
  id: string;
  name: string;
  /** Refuses options and problems that it cannot serve. */
  create(context: Context): Solver;
}

export const BUILT_IN_SOLVERS: readonly BuiltInSolver[] = [];

export const findSolver = (id: string): BuiltInSolver | undefined =>
  BUILT_IN_SOLVERS.find((solver) => solver.id === id);

export function createSolver(reference: SolverReference, context: Context): Solver {
  if (typeof reference !== 'string') return methodSolver(reference, context);
  const solver = findSolver(reference);
  if (!solver) throw new Refusal(`there is no built-in solver "${reference}"`);
  return solver.create(context);
}
