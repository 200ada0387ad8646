import { residualsOf } from '../../problems/implicit/residuals.ts';
import type { Problem } from '../../problems/problem.ts';
import { compileResiduals, type OdeSystem } from '../../problems/system.ts';
import { Refusal } from '../../refusal.ts';
import type { SolverReference } from '../../solvers/options.ts';
import type { SolverFactory } from '../../solvers/solve.ts';
import { Differentiated } from './differentiated.ts';
import { logDet, requireRegular, selectDummies, statesOf, systemJacobian } from './dummies.ts';
import { structureOf } from './pantelides.ts';
import { ReducedSolver } from './reduced-solver.ts';

/** A problem whose index can be reduced, with a consistent start. */
export interface Reduced {
  /** The problem as it was typed. */
  system: OdeSystem;
  differentiated: Differentiated;
  z0: Float64Array;
}

/** Refuses a system that is singular, in its structure or in its numbers. See `compileResiduals`. */
export function reduce(problem: Problem, valuesRequired = true): Reduced {
  const source = residualsOf(problem);
  const differentiated = new Differentiated(source, structureOf(source));
  const system = { ...compileResiduals(source, valuesRequired), independent: problem.independent };
  const z0 = differentiated.start(system.y0);
  const z = z0 ?? new Float64Array(differentiated.slots.size);
  if (!z0) differentiated.layout.forEach((slot, k) => (z[slot] = system.y0[k]));
  requireRegular(differentiated, systemJacobian(differentiated, system.t0, z));
  if (!z0)
    throw new Refusal('the differentiated equations have no solution near the initial values');
  return { system, differentiated, z0 };
}

/** Another selection must be better by this factor, or rounding could flip it at every step. */
const MARGIN = 1.05;

interface Pivoting {
  /** A margin of Infinity keeps the first selection. */
  margin?: number;
  /** Called with the states at the start, and whenever they change. */
  onPivot?(t: number, states: string[]): void;
}

/** For `solve`: the method on the system with dummy derivatives, chosen anew as it moves. */
export function withDummies(
  method: SolverReference,
  { differentiated: system, z0 }: Reduced,
  { margin = MARGIN, onPivot }: Pivoting = {},
): SolverFactory {
  const { nu } = system.structure;
  const rows = system.rows(system.equations.flat());
  return (context) => {
    let current: { selection: number[][]; states: number[] } | undefined;
    function states(t: number, z: Float64Array): number[] {
      const G = systemJacobian(system, t, z);
      const selection = selectDummies(nu, G);
      if (
        !current ||
        logDet(nu, G, selection) - logDet(nu, G, current.selection) > Math.log(margin)
      ) {
        current = { selection, states: statesOf(system, selection) };
        onPivot?.(
          t,
          current.states.map((slot) => system.name(slot)),
        );
      }
      return current.states;
    }
    return new ReducedSolver(method, system, z0, { rows, states }, context);
  };
}
