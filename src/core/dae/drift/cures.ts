import { doubles } from '../../algebra/doubles.ts';
import { range } from '../../algebra/field.ts';
import { polynomials } from '../../algebra/polynomial.ts';
import type { Method } from '../../methods/method.ts';
import { Refusal } from '../../refusal.ts';
import { fixedSteps } from '../../solvers/control/fixed-steps.ts';
import { prepare } from '../../solvers/lowered/prepare.ts';
import type { SolverFactory } from '../../solvers/solve.ts';
import { withDummies, type Reduced } from '../reduction/reduce.ts';
import { ReducedSolver, type Formulation } from '../reduction/reduced-solver.ts';
import { tableauOf } from '../tableau.ts';
import { atIndexTwo } from './index-two.ts';
import { Overdetermined } from './least-squares.ts';
import type { Cure } from './names.ts';

export interface CureSettings {
  /** Baumgarte's a and b in c″ + a c′ + b c = 0. */
  baumgarte: readonly [number, number];
  /** The weight of the rows that least squares adds. */
  weight: number;
  onPivot?(t: number, states: string[]): void;
}

/** (s² + as + b)^⌊ν/2⌋ (s + a/2)^(ν mod 2), ascending: a violation decays by its roots. */
function decay(nu: number, [a, b]: CureSettings['baumgarte']): number[] {
  const quadratics = range(Math.floor(nu / 2)).map(() => [b, a, 1]);
  return quadratics.reduce(polynomials(doubles).mul, nu % 2 ? [a / 2, 1] : [1]);
}

/** For `solve`, at a fixed step: the method on one formulation of a constrained system. */
export function withCure(
  cure: Cure,
  method: Method,
  reduced: Reduced,
  settings: CureSettings,
): Method | SolverFactory {
  const { differentiated: system, z0 } = reduced;
  const { G } = system.source;
  const run =
    (formulation: Formulation): SolverFactory =>
    (context) =>
      new ReducedSolver(method, system, z0, formulation, context);
  const indexOne = { rows: system.depths[0].rows, states: () => system.lower };

  switch (cure) {
    case 'as-typed':
      return method;
    case 'index-1':
      return run(indexOne);
    case 'baumgarte': {
      const blends = system.equations.map((derivatives) =>
        G.sum(
          decay(derivatives.length - 1, settings.baumgarte).map((a, k) =>
            G.scale(a, derivatives[k]),
          ),
        ),
      );
      return run({ ...indexOne, rows: system.rows(blends) });
    }
    case 'projection':
      if (!prepare(method).isOneStep) throw new Refusal('this needs a one-step method');
      return run({
        ...indexOne,
        states: () => [...system.lower],
        correct: (t, z) => system.project(t, z),
      });
    case 'index-2':
    case 'stabilised-index-2':
      return atIndexTwo(method, reduced, cure !== 'index-2');
    case 'least-squares':
      return (context) =>
        fixedSteps(
          new Overdetermined(tableauOf(method), prepare(method).order, reduced, settings.weight),
          context,
        );
    case 'dummy':
      return withDummies(method, reduced, { onPivot: settings.onPivot });
    case 'dummy-locked':
      return withDummies(method, reduced, { onPivot: settings.onPivot, margin: Infinity });
  }
}
