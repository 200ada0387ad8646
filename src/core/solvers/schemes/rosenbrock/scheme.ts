// Hairer and Wanner, Solving Ordinary Differential Equations II: Rosenbrock-type methods.
import { Refusal } from '../../../refusal.ts';
import type { Context } from '../../contract.ts';
import type { Prepared } from '../../lowered/prepare.ts';
import { highestIndex } from '../../mass.ts';
import { isFixedStep } from '../../options.ts';
import { oneStepDefaults, oneStepSolver } from '../one-step/scheme.ts';
import { stepOptions, type MethodScheme } from '../row.ts';

/** A Rosenbrock method has orders of its own for a DAE. */
const onSystem = (method: Prepared, { system }: Context): Prepared =>
  system.dae ? { ...method, ...method.rosenbrock?.onDaes?.orders } : method;

export const rosenbrock: MethodScheme = {
  id: 'rosenbrock',
  name: 'linearly implicit',
  applies: (_, { variant }) => variant().linearlyImplicit !== undefined,
  takes: (context) => ({ ...stepOptions(context), estimator: !isFixedStep(context.options) }),
  defaults(context, { variant }) {
    const { estimateVanishesIfLinear, estimateMagnifiesResidual } = variant().rosenbrock ?? {};
    const misleads = estimateVanishesIfLinear || (context.system.dae && estimateMagnifiesResidual);
    return oneStepDefaults(onSystem(variant(), context), context, !misleads);
  },
  create(context, { variant }) {
    const { system, options } = context;
    const index = highestIndex(system);
    if (index > 1 && !isFixedStep(options)) {
      throw new Refusal(
        `to meet a tolerance, a Rosenbrock method needs index 1, but this problem has index ${index}: give a fixed step`,
      );
    }
    if (!['automatic', 'embedded', 'doubling', undefined].includes(options.estimator)) {
      throw new Refusal('must be embedded or doubling for a Rosenbrock method', 'estimator');
    }
    // The embedded weights meet the constraints, so their estimate needs no filter. But a step has
    // no iteration whose failure would warn that a constraint is being lost, so doubling is cautious.
    const settings = { filters: false, mayLoseOrder: system.dae !== undefined };
    return oneStepSolver(onSystem(variant(), context), context, settings);
  },
};
