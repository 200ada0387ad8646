import { doubles } from '../../../algebra/doubles.ts';
import { copy } from '../../../algebra/vectors.ts';
import { MOST_STEPS } from '../../../methods/angles.ts';
import type { Method } from '../../../methods/method.ts';
import { anglesOf } from '../../../methods/slacks.ts';
import { valuesIn } from '../../../methods/values.ts';
import { Refusal } from '../../../refusal.ts';
import type { Context, Scheme, Solver } from '../../contract.ts';
import { exactStarter } from '../../lowered/start.ts';
import { accurateStarter, eulerStarter, type Starter } from '../../lowered/starters.ts';
import { refuseDae } from '../../mass.ts';
import { isFixedStep } from '../../options.ts';
import { adaptiveSteps } from '../../control/adaptive-steps.ts';
import { createController } from '../../control/controllers.ts';
import { fixedSteps } from '../../control/fixed-steps.ts';
import { AdaptiveSlacks } from './adaptive.ts';
import { startingStep } from './first-step.ts';
import { SlackSteps } from './steps.ts';

function starterOf(order: number, implicit: boolean, context: Context): Starter {
  const { start = 'automatic' } = context.options;
  if (start === 'constant') throw new Refusal('cannot be constant on an uneven grid', 'start');
  if (start === 'automatic') return accurateStarter({ order, plan: { implicit } }, context);
  return start === 'exact' ? exactStarter(context) : eulerStarter(context);
}

function onGrid(steps: SlackSteps, starter: Starter, { system }: Context): Scheme {
  let end = system.t0;
  steps.reset(end, system.y0);
  const scheme = {
    y: system.y0.slice(),
    order: steps.order,
    attempt(t: number, h: number) {
      end = t + h;
      scheme.order = steps.known < steps.k ? starter.order : steps.order;
      return steps.attempt(t, h, starter);
    },
    accept() {
      steps.accept(end);
      copy(steps.next, scheme.y);
    },
  };
  return scheme;
}

/** Runs a multistep method by its angles: on a given grid, or to a tolerance. */
export function anyGridSolver(method: Method, context: Context): Solver {
  const { options } = context;
  const place = isFixedStep(options) ? 'grid' : 'estimator';
  if (options.oneLeg || options.tripleJump) {
    throw new Refusal('a grid-independent run has no one-leg twin or triple jump', place);
  }
  refuseDae(context.system, 'a grid-independent run needs the slope at every point');
  const angles = anglesOf(valuesIn(doubles, method));
  if (!angles) {
    throw new Refusal(
      `no angles give this method: it must be a multistep method of k ≤ ${MOST_STEPS} steps and of order k or more, whose conditions are not singular`,
      place,
    );
  }
  const steps = new SlackSteps(angles, context);
  const isStiff = angles.type === 'I';
  if (isFixedStep(options)) {
    return fixedSteps(onGrid(steps, starterOf(steps.order, isStiff, context), context), context);
  }
  const firstStep = options.firstStep ?? startingStep(context, steps.order);
  return adaptiveSteps(
    new AdaptiveSlacks(steps, context),
    { ...context, options: { ...options, firstStep } },
    createController(options, isStiff ? 'h211pi' : 'pi3333'),
  );
}
