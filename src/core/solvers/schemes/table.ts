import { Refusal } from '../../refusal.ts';
import { solverOf } from '../choose.ts';
import type { Context, Solver } from '../contract.ts';
import { ADAMS, BDF } from './adams-bdf/formulas.ts';
import { gearSolver } from './adams-bdf/gear.ts';
import { checkDae, refuseDae } from '../mass.ts';
import { irksSolver } from './nordsieck-glm/irks.ts';
import { type4Solver } from './nordsieck-glm/type-4.ts';
import { Nordsieck } from './self-starting-adams/solver.ts';
import { isCorrected, type SolverReference } from '../options.ts';
import {
  compositionSolver,
  LIE,
  STRANG,
  YOSHIDA_4,
  YOSHIDA_6,
  type Splitting,
} from './splitting/composition.ts';
import { flowsOfParts, kickAndDrift } from './splitting/flows.ts';

/** A solver that is more than one method's coefficients. */
export interface BuiltInSolver {
  /** Must differ from every id in the catalogue of methods. */
  id: string;
  name: string;
  /** Refuses options and problems that it cannot serve. */
  create(context: Context): Solver;
}

const composed = (splitting: Splitting, flows: typeof kickAndDrift) => (context: Context) => {
  refuseDae(context.system, 'a splitting method cannot solve a differential-algebraic equation');
  return compositionSolver(splitting, flows(context), context);
};

export const BUILT_IN_SOLVERS: readonly BuiltInSolver[] = [
  {
    id: 'gear-adams',
    name: 'Adams, variable order',
    create: (context) => gearSolver(ADAMS, context),
  },
  { id: 'gear-bdf', name: 'BDF, variable order', create: (context) => gearSolver(BDF, context) },
  { id: 'parallel-dimsim', name: 'Type 4 DIMSIMs, variable order', create: type4Solver },
  { id: 'irks', name: 'IRKS, variable order', create: irksSolver },
  { id: 'symplectic-euler', name: 'Symplectic Euler', create: composed(LIE, kickAndDrift) },
  { id: 'stormer-verlet', name: 'Störmer–Verlet', create: composed(STRANG, kickAndDrift) },
  { id: 'yoshida-4', name: 'Yoshida 4', create: composed(YOSHIDA_4, kickAndDrift) },
  { id: 'yoshida-6', name: 'Yoshida 6', create: composed(YOSHIDA_6, kickAndDrift) },
  {
    id: 'nordsieck',
    name: 'Nordsieck’s scheme',
    create: (context) => new Nordsieck('clean', context),
  },
  {
    id: 'nordsieck-1965',
    name: 'Nordsieck’s scheme, start of 1965',
    create: (context) => new Nordsieck('report', context),
  },
  { id: 'lie-splitting', name: 'Lie splitting', create: composed(LIE, flowsOfParts) },
  { id: 'strang-splitting', name: 'Strang splitting', create: composed(STRANG, flowsOfParts) },
];

export const findSolver = (id: string): BuiltInSolver | undefined =>
  BUILT_IN_SOLVERS.find((solver) => solver.id === id);

export function createSolver(reference: SolverReference, context: Context): Solver {
  checkDae(context.system, context.options);
  if (typeof reference !== 'string') return solverOf(reference, context);
  const solver = findSolver(reference);
  if (!solver) throw new Refusal(`there is no built-in solver "${reference}"`);
  for (const option of ['oneLeg', 'tripleJump', 'cheapStages'] as const) {
    if (context.options[option]) throw new Refusal('does not apply to a built-in solver', option);
  }
  if (isCorrected(context.options)) {
    throw new Refusal('does not apply to a built-in solver', 'correction');
  }
  return solver.create(context);
}
