import type { Method } from '../../methods/method.ts';
import { attempt, Refusal } from '../../refusal.ts';
import type { Context, Solver } from '../contract.ts';
import { highestIndex } from '../mass.ts';
import { FixedOrder } from '../schemes/nordsieck-glm/fixed-order.ts';
import { isFixedStep, type Choice } from '../options.ts';
import { asCollocation } from '../schemes/radau/collocation.ts';
import { Radau } from '../schemes/radau/radau.ts';
import { adaptiveSteps } from '../control/adaptive-steps.ts';
import { createController } from '../control/controllers.ts';
import { fixedSteps } from '../control/fixed-steps.ts';
import { Doubling } from '../schemes/one-step/doubling.ts';
import { Embedded } from '../schemes/one-step/embedded.ts';
import { Milne } from '../schemes/milne/milne.ts';
import { Multivalue } from '../schemes/multivalue/multivalue.ts';
import { OneStep } from './one-step.ts';
import type { Prepared } from './prepare.ts';
import { checkSuitable, checkVaryingSteps } from './suitable.ts';
import { prepareVariant } from './variants.ts';

/** From this power of h on, the error constant changes so much in a step that it must be foreseen. */
const LONG_STEPS = 7;

export function fixedScheme(method: Prepared, context: Context): OneStep | Multivalue {
  checkSuitable(method, context.system);
  return method.isOneStep
    ? new OneStep(method.plan, method.order, context)
    : new Multivalue(method, context);
}

function defaultEstimator(
  { embedded, isOneStep, past, nordsieck, rosenbrock }: Prepared,
  { system }: Context,
): Choice<'estimator'> {
  const misleads = rosenbrock?.isBlind || (system.dae && rosenbrock?.onDaes?.isRestless);
  if (embedded && embedded.slots.length > 0 && !misleads) return 'embedded';
  if (isOneStep) return 'doubling';
  return past || system.dae || attempt(nordsieck) instanceof Refusal ? 'milne' : 'nordsieck';
}

function embeddedSolver(method: Prepared, context: Context): Solver {
  const { embedded, embeddedOrder } = method;
  if (!embedded || embedded.slots.length === 0) {
    throw new Refusal('an embedded estimate needs weights bHat that differ from b', 'estimator');
  }
  if (embeddedOrder) {
    const scheme = new Embedded(method, embedded, context);
    const usual = scheme.errorPower >= LONG_STEPS ? 'predictive' : 'pi';
    return adaptiveSteps(scheme, context, createController(context.options, usual));
  }
  const { t0, y0 } = context.system;
  return { t: t0, y: y0, order: method.order, finished: false, step: () => 'embedded-weights' };
}

/** Undefined unless the method is of that kind, and the options leave the way open. */
function radauSolver(method: Prepared, context: Context): Solver | undefined {
  if (method.nystrom || method.rosenbrock) return undefined;
  // Above index 1 the estimate jumps whenever h does, which misleads a prediction.
  const usual = highestIndex(context.system) > 1 ? 'pi' : 'predictive';
  const { iteration = 'automatic', perUnitStep } = context.options;
  const isFree = !perUnitStep && (iteration === 'automatic' || iteration === 'modified-newton');
  const collocation = isFree && asCollocation(method);
  if (!collocation) return undefined;
  return adaptiveSteps(
    new Radau(method, collocation, context),
    context,
    createController(context.options, usual),
  );
}

/** A Rosenbrock method has orders of its own for a DAE. */
function onSystem(method: Prepared, { system }: Context): Prepared {
  const orders = system.dae && method.rosenbrock?.onDaes;
  return orders ? { ...method, order: orders.order, embeddedOrder: orders.embeddedOrder } : method;
}

/** Runs any method, at a fixed step or adaptively. */
export function methodSolver(typed: Method, context: Context): Solver {
  const method = onSystem(prepareVariant(typed, context.options), context);
  if (isFixedStep(context.options)) return fixedSteps(fixedScheme(method, context), context);
  checkSuitable(method, context.system);
  if (method.order === 0 || !(method.isOneStep || method.isZeroStable())) {
    const lack = method.order === 0 ? 'consistent' : 'zero-stable';
    throw new Refusal(`the method is not ${lack}, so it can meet no tolerance: give a fixed step`);
  }
  checkVaryingSteps(method, context.system);
  const { estimator = 'automatic' } = context.options;
  const radau = estimator === 'automatic' && !method.embedded && radauSolver(method, context);
  if (radau) return radau;
  const chosen = estimator === 'automatic' ? defaultEstimator(method, context) : estimator;
  if (chosen === 'embedded') return embeddedSolver(method, context);
  if (method.rosenbrock && chosen !== 'doubling') {
    throw new Refusal('must be embedded or doubling for a Rosenbrock method', 'estimator');
  }
  if (chosen === 'nordsieck' || chosen === 'companion' || chosen === 'richardson') {
    const device = chosen === 'nordsieck' ? undefined : chosen;
    return adaptiveSteps(new FixedOrder(method.nordsieck(), context, device), context);
  }
  if (chosen === 'milne') return adaptiveSteps(new Milne(method, context), context);
  if (!method.isOneStep) {
    throw new Refusal('step doubling needs a one-step method: use milne', 'estimator');
  }
  return adaptiveSteps(new Doubling(method, context), context);
}
