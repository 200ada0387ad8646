// Arévalo and Söderlind, Grid-independent construction of multistep methods.
import { addScaled, copy, dotProduct, length, slices } from '../../../algebra/vectors.ts';
import { MOST_STEPS } from '../../../forms/multistep/angles.ts';
import { anglesOf } from '../../../forms/multistep/uneven-grid.ts';
import { Refusal } from '../../../refusal.ts';
import type { Context, Scheme } from '../../contract.ts';
import { adaptiveSteps } from '../../control/adaptive-steps.ts';
import { fixedSteps } from '../../control/fixed-steps.ts';
import { prepare } from '../../lowered/prepare.ts';
import { exactStarter } from '../../lowered/start.ts';
import { accurateStarter, eulerStarter, type Starter } from '../../lowered/starters.ts';
import { refuseDae } from '../../mass.ts';
import { isFixedStep, tolerances } from '../../options.ts';
import { stepOptions, type MethodScheme, type RunMethod } from '../row.ts';
import { AdaptiveSlacks, isIllConditioned } from './adaptive.ts';
import { SlackSteps } from './steps.ts';

/**
 * Arévalo and Söderlind's first step for order p, from an Euler step forward and one back: how far
 * they miss y₀ measures the accuracy, and the change in f there the stability. Four evaluations.
 */
function startingStep({ system, options }: Context, p: number): number {
  const { t0, tEnd, y0 } = system;
  const longest = Math.abs(tEnd - t0) / 1000;
  const [f0, x, u, d] = slices(4, system.dimension);
  /** Sets u = x − y₀ and d = f(x) − f(y₀), and gives ‖d‖/‖u‖. */
  const lipschitz = () => {
    u.set(x);
    addScaled(u, -1, y0);
    system.f(t0, x, d);
    addScaled(d, -1, f0);
    return length(d) / length(u);
  };
  system.f(t0, y0, f0);
  x.set(y0.map((y) => y + 1e-6 * (1 + Math.abs(y))));
  const trial = 0.1 / lipschitz();
  if (!(trial < Infinity)) return longest;
  const h = Math.sign(tEnd - t0) * trial;
  x.set(y0);
  addScaled(x, h, f0);
  system.f(t0 + h, x, d);
  addScaled(x, -h, d);
  const L = lipschitz();
  const M = (Math.sign(h) * dotProduct(u, d)) / length(u) ** 2;
  const kappa = (1 / Math.sqrt(length(u)) + 1 / (trial * (L + M / 2))) / 2;
  const { rtol, atol } = tolerances(options);
  const step = kappa * (rtol || atol) ** (1 / (p + 1)) * trial;
  return Math.max(
    step > 0 ? Math.min(step, longest) : longest,
    1e3 * Number.EPSILON * Math.abs(t0),
  );
}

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

const angles = ({ facts: { multistep } }: RunMethod) => multistep && anglesOf(multistep);

const NO_VARIANT = 'a grid-independent run has no one-leg twin or triple jump';

/** Runs a multistep method by its angles: on an uneven grid, or to a tolerance if it was so designed. */
export const gridIndependent: MethodScheme = {
  id: 'grid-independent',
  name: 'grid-independent multistep',
  applies({ system, options }, method) {
    const { typed } = method;
    if (isFixedStep(options)) return options.grid !== undefined && !prepare(typed).isOneStep;
    const { estimator = 'automatic', oneLeg, tripleJump } = options;
    if (estimator !== 'automatic')
      return estimator === 'grid-independent' && prepare(typed).isZeroStable();
    const own =
      typed.design?.kind === 'angles' && !oneLeg && !tripleJump && !system.dae && angles(method);
    // An ill-conditioned explicit method seldom restarts; a corrector would at every change of step.
    return !!own && !(own.type === 'I+' && isIllConditioned(own)) && prepare(typed).isZeroStable();
  },
  takes: (context, method) => ({
    ...stepOptions(context),
    ...(isFixedStep(context.options) ? { start: true } : { estimator: ['grid-independent'] }),
    iteration: angles(method)?.type !== 'E',
  }),
  refuses: { oneLeg: NO_VARIANT, tripleJump: NO_VARIANT },
  defaults({ options }, method) {
    const type = angles(method)?.type;
    return {
      ...(!isFixedStep(options) && { controller: type === 'I' ? 'h211pi' : 'pi3333' }),
      ...(type === 'I+' && { iteration: 'two-passes' }),
    };
  },
  create(context, method) {
    const { options } = context;
    refuseDae(context.system, 'a grid-independent run needs the slope at every point');
    const own = angles(method);
    if (!own) {
      throw new Refusal(
        `no angles give this method: it must be a multistep method of k ≤ ${MOST_STEPS} steps and of order k or more, whose conditions are not singular`,
        isFixedStep(options) ? 'grid' : 'estimator',
      );
    }
    const steps = new SlackSteps(own, context);
    if (isFixedStep(options)) {
      const starter = starterOf(steps.order, own.type === 'I', context);
      return fixedSteps(onGrid(steps, starter, context), context);
    }
    const firstStep = options.firstStep ?? startingStep(context, steps.order);
    const started = { ...context, options: { ...options, firstStep } };
    return adaptiveSteps(new AdaptiveSlacks(steps, context), started);
  },
};
