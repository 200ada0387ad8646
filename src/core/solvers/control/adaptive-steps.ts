import { addScaled, slices } from '../../algebra/vectors.ts';
import type { Context, Controller, EstimatingScheme, Solver } from '../contract.ts';
import { notFinite, stalled, type Cause } from '../failure.ts';
import { highestIndex, scaleByIndex, slopeOf } from '../mass.ts';
import type { SolveOptions } from '../options.ts';
import { asksForFilter, createController } from './controllers.ts';
import { FINEST, Tolerance } from './tolerance.ts';

/** A first step may span at most so many time scales of a transient. */
const UNRESOLVED = 100;

/**
 * The size of the first step for an error that behaves like h^k, from the sizes of y, y′ and y″
 * (Hairer, Nørsett and Wanner, Solving Ordinary Differential Equations I). Costs two evaluations.
 */
export function firstStep({ system, options }: Context, tolerance: Tolerance, k: number): number {
  if (options.firstStep !== undefined) return options.firstStep;
  const { t0, tEnd, y0 } = system;
  const length = Math.abs(tEnd - t0);
  const [f0, y1, change] = slices(3, system.dimension);
  slopeOf(system)(t0, y0, f0);
  const size = tolerance.norm(y0, y0);
  const slope = tolerance.norm(f0, y0);
  const trial = Math.min(size < 1e-5 || slope < 1e-5 ? 1e-6 : (0.01 * size) / slope, length);
  const h = Math.sign(tEnd - t0) * trial;
  y1.set(y0);
  addScaled(y1, h, f0);
  slopeOf(system)(t0 + h, y1, change);
  addScaled(change, -1, f0);
  const derivative = Math.max(slope, tolerance.norm(change, y0) / trial);
  const step = Math.min(100 * trial, (0.01 / derivative) ** (1 / k));
  // A method that does not damp would carry a far faster transient along, unseen by its estimate.
  const rate = tolerance.norm(change, y0) / (trial * slope);
  const floor = 1e3 * Number.EPSILON * Math.abs(t0);
  const isTransient = !system.dae && rate < Infinity && slope > rate;
  if (isTransient && Math.max(step, floor) * rate > UNRESOLVED) return 1 / rate;
  // Where f is not finite, the first attempt finds that out and names the cause.
  return step > 0 ? Math.max(step, floor) : 1e-6 * length;
}

/** The step is cut by this ratio when an attempt gives no result at all. */
const RATIO_AFTER_FAILURE = 0.25;
/** Just short of 1.2, the most that a digital filter can ask for, or its step would never grow. */
const WORTH_GROWING = 1.2 - 1e-9;
/** A forcing term can act and be gone between the stages of a long step, unseen by any estimate. */
const FEWEST_FORCED_STEPS = 10;

/** For `EstimatingScheme.adjust`: an implicit scheme keeps its step, and so its LU, rather than grow a little. */
export const holdForLU = (h: number, proposed: number, options: SolveOptions): number =>
  proposed / h >= 1 && proposed / h < WORTH_GROWING && !asksForFilter(options) ? h : proposed;

/** A change of step disturbs the values of a multivalue method, so one this small is not made. */
export const isSmallChange = (ratio: number): boolean => ratio > 0.95 && ratio < WORTH_GROWING;

export function longestStep({ system: { t0, tEnd, forced }, options, length }: Context): number {
  const share = (length ?? Math.abs(tEnd - t0)) / FEWEST_FORCED_STEPS;
  const isResolved = share > FINEST * Math.abs(t0);
  return options.maxStep ?? (forced && isResolved ? share : Infinity);
}

class AdaptiveSteps implements Solver {
  // A field that starts as undefined would box every double that it is given.
  t = NaN;
  readonly interpolate?: EstimatingScheme['interpolate'];
  /** The size of the next attempt; 0 until the first is chosen. */
  private size = 0;
  private readonly maxStep: number = Infinity;
  private readonly scheme: EstimatingScheme;
  private readonly context: Context;
  private readonly controller: Controller;
  private readonly tolerance: Tolerance;
  /** Above index 1, a very short last step would magnify the errors of those before it. */
  private readonly avoidsShortLastStep: boolean;

  constructor(scheme: EstimatingScheme, context: Context, controller: Controller) {
    this.t = context.system.t0;
    this.maxStep = longestStep(context);
    this.scheme = scheme;
    this.context = context;
    this.controller = controller;
    this.tolerance = new Tolerance(context.options);
    this.avoidsShortLastStep = highestIndex(context.system) > 1;
    this.interpolate = scheme.interpolate?.bind(scheme);
  }

  get y() {
    return this.scheme.y;
  }

  get order() {
    return this.scheme.order;
  }

  get finished() {
    return this.t === this.context.system.tEnd;
  }

  step(): Cause | undefined {
    const { scheme, context, controller, tolerance, maxStep, t } = this;
    const { perUnitStep } = context.options;
    const remaining = context.system.tEnd - t;
    const least = 8 * Number.EPSILON * Math.abs(t) + 1e-200;
    if (this.size === 0) this.size = firstStep(context, tolerance, scheme.errorPower);
    if (tolerance.rtol < Number.EPSILON && Number.EPSILON * tolerance.norm(this.y, this.y) > 1) {
      return 'tolerance';
    }
    let cause: Cause | undefined;
    while (Math.min(this.size, maxStep) >= least) {
      let h = Math.sign(remaining) * Math.min(this.size, maxStep);
      if (this.avoidsShortLastStep && remaining / h < 2)
        h = remaining / (remaining / h > 1.01 ? 2 : 1);
      if (scheme.adjust) h = Math.sign(h) * Math.min(Math.abs(scheme.adjust(t, h)), maxStep);
      const isLast = Math.abs(h) >= Math.abs(remaining) - least;
      if (isLast) h = remaining;
      cause = scheme.attempt(t, h) ?? notFinite(scheme.next, scheme.y);
      scaleByIndex(context, h, scheme.error);
      const size = cause ? NaN : tolerance.norm(scheme.error, scheme.y, scheme.next);
      const error = perUnitStep ? size / Math.abs(h) : size;
      const k = perUnitStep ? Math.max(1, scheme.errorPower - 1) : scheme.errorPower;
      const measured = error < Infinity;
      const accepted = scheme.isPreaccepted || (measured && controller.accepts(error, k));
      if (!scheme.isPreaccepted)
        this.size = Math.abs(h) * (measured ? controller.ratio(error, k, h) : RATIO_AFTER_FAILURE);
      if (accepted) {
        scheme.accept();
        this.t = isLast ? context.system.tEnd : t + h;
        return undefined;
      }
      cause ??= notFinite(scheme.error, scheme.y);
      context.reject(t, h);
    }
    return stalled(cause, scheme.y, context.system.y0);
  }
}

/** Attempts and repeats steps until one is accepted or the step size underflows. */
export const adaptiveSteps = (
  scheme: EstimatingScheme,
  context: Context,
  controller = createController(context.options),
): Solver => new AdaptiveSteps(scheme, context, controller);
