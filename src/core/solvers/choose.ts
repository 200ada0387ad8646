import { doubles } from '../algebra/doubles.ts';
import type { Method } from '../methods/method.ts';
import { anglesOf } from '../methods/slacks.ts';
import { valuesIn } from '../methods/values.ts';
import { isFragile } from './schemes/grid-independent/adaptive.ts';
import { anyGridSolver } from './schemes/grid-independent/solver.ts';
import type { Context, Solver } from './contract.ts';
import { Corrected } from './schemes/dominant-space/corrected.ts';
import { Inverse } from './schemes/dominant-space/inverse.ts';
import { methodSolver } from './lowered/method-solver.ts';
import { prepare } from './lowered/prepare.ts';
import { isCorrected, isFixedStep } from './options.ts';
import { fixedSteps } from './control/fixed-steps.ts';

/** A method that converges and was designed by its angles meets a tolerance by them, too. */
function runsByAngles(method: Method, { system, options }: Context): boolean {
  if (isFixedStep(options)) return options.grid !== undefined && !prepare(method).isOneStep;
  const { estimator = 'automatic', oneLeg, tripleJump } = options;
  const isDesigned = method.design?.kind === 'angles' && !oneLeg && !tripleJump && !system.dae;
  const angles = estimator === 'automatic' && isDesigned && anglesOf(valuesIn(doubles, method));
  // A fragile explicit method seldom has to restart; a fragile corrector would at every change of step.
  const isSuited = !!angles && !(angles.type === 'I+' && isFragile(angles));
  const isWanted = estimator === 'grid-independent' || isSuited;
  return isWanted && prepare(method).isZeroStable();
}

/** Most runs take the method's lowered form. These are the ways that need its α and β. */
export function solverOf(method: Method, context: Context): Solver {
  if (isCorrected(context.options)) return fixedSteps(new Corrected(method, context), context);
  if (method.form === 'inverse-multistep') return fixedSteps(new Inverse(method, context), context);
  if (runsByAngles(method, context)) return anyGridSolver(method, context);
  return methodSolver(method, context);
}
