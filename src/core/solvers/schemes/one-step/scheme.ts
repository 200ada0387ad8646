import { Refusal } from '../../../refusal.ts';
import type { Context, Solver } from '../../contract.ts';
import { adaptiveSteps } from '../../control/adaptive-steps.ts';
import { fixedSteps } from '../../control/fixed-steps.ts';
import { OneStep } from '../../lowered/one-step.ts';
import type { Prepared } from '../../lowered/prepare.ts';
import { highestIndex } from '../../mass.ts';
import { isFixedStep, isSet } from '../../options.ts';
import type { Defaults } from '../../technique.ts';
import { loweredOptions, type MethodScheme } from '../row.ts';
import { Doubling, Embedded } from './estimators.ts';

/** From this power of h on, the error constant changes so much in a step that it must be predicted. */
const LONG_STEPS = 7;

export function oneStepDefaults(method: Prepared, context: Context, trustsPair = true): Defaults {
  const { order, embeddedOrder = 0, embedded } = method;
  if (isFixedStep(context.options)) return {};
  const asked = context.options.estimator;
  const usesPair = isSet(asked) ? asked === 'embedded' : trustsPair && embedded?.slots.length;
  if (!usesPair) return { estimator: 'doubling' };
  const controller = Math.min(order, embeddedOrder) + 1 >= LONG_STEPS ? 'predictive' : 'pi';
  return { estimator: 'embedded', controller };
}

/**
 * On a DAE the weights bHat need not meet the constraints, so their estimate is filtered. Above index
 * 1 the order may fall as far as 1, so step doubling then does not count on it.
 */
export function oneStepSolver(
  method: Prepared,
  context: Context,
  { filters, mayLoseOrder } = { filters: true, mayLoseOrder: highestIndex(context.system) > 1 },
): Solver {
  const { plan, order, embedded, embeddedOrder, isOneStep } = method;
  const { options, system } = context;
  if (isFixedStep(options)) return fixedSteps(new OneStep(plan, order, context), context);
  if (options.estimator === 'doubling') {
    if (isOneStep) return adaptiveSteps(new Doubling(method, context, mayLoseOrder), context);
    throw new Refusal('step doubling needs a one-step method: use milne', 'estimator');
  }
  if (!embedded?.slots.length) {
    throw new Refusal('an embedded estimate needs weights bHat that differ from b', 'estimator');
  }
  return embeddedOrder
    ? adaptiveSteps(new Embedded(method, embedded, context, filters), context)
    : { t: system.t0, y: system.y0, order, finished: false, step: () => 'embedded-weights' };
}

export const oneStep: MethodScheme = {
  id: 'one-step',
  name: 'one-step',
  applies: ({ options }, { variant }) =>
    isFixedStep(options) || !isSet(options.estimator)
      ? variant().isOneStep
      : options.estimator === 'embedded' || options.estimator === 'doubling',
  takes: (context, method) => ({
    ...loweredOptions(context, method),
    estimator: !isFixedStep(context.options) && ['embedded', 'doubling'],
  }),
  defaults: (context, { variant }) => oneStepDefaults(variant(), context),
  create: (context, { variant }) => oneStepSolver(variant(), context),
};
