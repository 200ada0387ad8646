import { complex, modulus } from '../../algebra/complex.ts';
import { doubles } from '../../algebra/doubles.ts';
import { eigenvalues } from '../../algebra/eigenvalues.ts';
import { mapMatrix, multiply, solve } from '../../algebra/matrix.ts';
import type { OdeSystem } from '../../problems/system.ts';
import { Refusal } from '../../refusal.ts';
import { constraintGrowth, highestIndex, refuseDae, ROOT_ERROR } from '../mass.ts';
import { invert } from '../newton/eigenbasis.ts';
import { rosenbrockObstacle } from '../schemes/rosenbrock/plan.ts';
import type { Prepared } from './prepare.ts';

/** −1/z where R(z) stands for R(∞). */
const FAR = 1e-8;

/** Why the lowered method cannot solve a DAE, if it cannot. */
function daeObstacle({ plan, lowered, nystrom, corrections }: Prepared): string | undefined {
  const { A, B, U, V } = lowered;
  if (!plan.implicit) return 'an explicit method cannot solve a differential-algebraic equation';
  if (nystrom || plan.depth > 1 || corrections.length > 0) {
    return 'the method needs higher derivatives of y';
  }
  const stuck = plan.groups.find(({ A, inverse }, g) => !inverse && (g > 0 || A.length > 0));
  if (stuck) return `the method’s matrix A is singular at stage ${stuck.from + 1}`;
  const inverse = invert(A);
  if (!inverse) {
    const isStage = (row: number[]) =>
      A.slice(1).some((stage) => stage.every((x, j) => Math.abs(x - row[j]) < 1e-10));
    const endsWell = B.some(isStage) || plan.groups[0].inverse;
    return endsWell ? undefined : 'a method whose first stage is explicit must be stiffly accurate';
  }
  // On a constraint the values are multiplied by M(∞) = V − BA⁻¹U at every step.
  const damped = multiply(doubles, multiply(doubles, B, inverse), U);
  const atInfinity = mapMatrix(V, (x, i, j) => complex(x - damped[i][j]));
  const radius = Math.max(...eigenvalues(atInfinity).map(modulus));
  return constraintGrowth(radius);
}

/** |R(z)| far out on the negative axis, for a Runge–Kutta method whose A may be singular. */
function dampingAtInfinity({ lowered: { A, B } }: Prepared): number {
  const shifted = mapMatrix(A, (x, i, j) => (i === j ? x + FAR : x));
  const { x } = solve(
    doubles,
    shifted,
    A.map(() => 1),
  );
  return Math.abs(B[0].reduce((R, b, j) => R - b * x[j], 1));
}

/** Refuses a method that does not converge on the system when its steps vary. */
export function checkVaryingSteps(method: Prepared, system: OdeSystem): void {
  if (method.order === 0 || !(method.isOneStep || method.isZeroStable())) {
    const lack = method.order === 0 ? 'consistent' : 'zero-stable';
    throw new Refusal(`the method is not ${lack}, so it can meet no tolerance: give a fixed step`);
  }
  const index = highestIndex(system);
  if (!method.isOneStep || index <= 2) return;
  if (method.stageOrder < index - 1) {
    throw new Refusal(
      `with varying steps, stage order ${method.stageOrder} does not converge in a variable of index ${index}: give a fixed step, or take a method of higher stage order`,
    );
  }
  if (dampingAtInfinity(method) > 1 - ROOT_ERROR) {
    throw new Refusal(
      `with varying steps, errors grow at index ${index} unless the method damps them, and this one has |R(∞)| = 1: give a fixed step, or take a method such as radau-iia-3`,
    );
  }
}

/** Refuses a method that cannot run on the system, if that is a DAE. */
export function checkSuitable(method: Prepared, system: OdeSystem): void {
  if (!system.dae) return;
  const { linearlyImplicit, rosenbrock } = method;
  const reason =
    linearlyImplicit && rosenbrock
      ? rosenbrockObstacle(linearlyImplicit, rosenbrock, highestIndex(system))
      : daeObstacle(method);
  if (reason) refuseDae(system, reason);
}
