import { factorial, range } from '../../../algebra/field.ts';
import { addScaled, copy, slices } from '../../../algebra/vectors.ts';
import { attempt, Refusal } from '../../../refusal.ts';
import { stricter } from '../../context.ts';
import type { Context, EstimatingScheme } from '../../contract.ts';
import { adaptiveSteps, isSmallChange } from '../../control/adaptive-steps.ts';
import type { Cause } from '../../failure.ts';
import { accurateStarter, takeSteps, type Starter } from '../../lowered/starters.ts';
import { evaluateInto, interpolateInPlace } from '../../polynomial.ts';
import { loweredOptions, type MethodScheme } from '../row.ts';
import { equalStepEstimate, type EqualStepEstimate, type EqualStepName } from './equal-steps.ts';
import type { NordsieckFormula } from './formula.ts';
import { NordsieckVector } from './vector.ts';

/** After this many attempts at one step the derivatives are not trusted, and are found afresh. */
const RESTART_AFTER = 3;
/** After this many equal steps, the values of the last two steps hold no trace of an earlier h. */
const EQUAL_STEPS = 2;

/**
 * Variable steps for one method in Nordsieck form. Its first step is p + 1 steps of the starter,
 * and the polynomial through them gives both the Nordsieck vector and the estimate.
 */
class FixedOrder implements EstimatingScheme {
  readonly y: Float64Array;
  readonly next: Float64Array;
  readonly error: Float64Array;
  readonly errorPower: number;
  order: number;
  private attempts = RESTART_AFTER;
  /** Whether the last attempt was the starter's. */
  private starting = false;
  /** Steps since h changed. It is held for p + 1, by when the derivatives have forgotten the change. */
  private held = 0;
  private readonly constant: number;
  private readonly polynomial: Float64Array[];
  private readonly nodes: number[];
  private readonly vector: NordsieckVector;
  private readonly starter: Starter;
  /** Takes the place of the vector's own estimate while h stays the same. */
  private readonly atEqualSteps?: EqualStepEstimate;

  constructor(formula: NordsieckFormula, context: Context, device?: EqualStepName) {
    const { system } = context;
    const degree = (this.errorPower = formula.order + 1);
    this.order = formula.order;
    [this.y, this.next, this.error, ...this.polynomial] = slices(degree + 4, system.dimension);
    this.y.set(system.y0);
    this.nodes = range(degree + 1).map((j) => j - degree);
    this.constant = formula.safeConstant;
    this.vector = new NordsieckVector(formula, this.constant, context);
    this.atEqualSteps =
      device && equalStepEstimate(device, formula.lowered, this.vector.stepper.space);
    this.starter = accurateStarter(formula, stricter(context, 2 ** degree * this.constant));
  }

  adjust(_t: number, proposed: number): number {
    const { vector, errorPower } = this;
    if (this.attempts > 0) return proposed;
    if (this.starting) return vector.h;
    const ratio = proposed / vector.h;
    if (this.held < errorPower || isSmallChange(ratio)) return vector.h;
    return vector.h * Math.min(ratio, vector.greatestRatio);
  }

  attempt(t: number, h: number): Cause | undefined {
    const { vector, error } = this;
    error.fill(0);
    this.starting = ++this.attempts > RESTART_AFTER;
    this.order = this.starting ? this.starter.order : vector.formula.order;
    if (this.starting) return this.start(t, h / this.errorPower);
    if (h !== vector.h) this.held = 0;
    const cause = vector.attempt(t, h);
    if (cause) return cause;
    copy(vector.next[0], this.next);
    if (this.atEqualSteps && this.held >= EQUAL_STEPS) {
      this.atEqualSteps.estimate(vector.estimate);
      addScaled(error, this.constant / vector.formula.errorConstant, vector.estimate);
    } else addScaled(error, this.constant, vector.estimate);
  }

  accept(): void {
    copy(this.next, this.y);
    this.atEqualSteps?.remember?.();
    if (!this.starting) this.vector.accept();
    this.held = this.starting ? 0 : this.held + 1;
    this.attempts = 0;
  }

  interpolate(t: number, out: Float64Array): void {
    const { vector } = this;
    if (this.starting) evaluateInto(this.polynomial, (t - vector.t) / vector.h, out);
    else vector.interpolate(t, out);
  }

  private start(t: number, h: number): Cause | undefined {
    const { polynomial: z, errorPower: degree } = this;
    const cause = takeSteps(this.starter, t, h, this.y, z);
    if (cause) return cause;
    copy(z[degree], this.next);
    interpolateInPlace(this.nodes, z);
    this.vector.begin(t + degree * h, h, z, true);
    addScaled(this.error, this.constant * Number(factorial(degree)), z[degree]);
  }
}

const ESTIMATORS = ['nordsieck', 'companion', 'richardson'];

export const nordsieckGlm: MethodScheme = {
  id: 'nordsieck-glm',
  name: 'Nordsieck vector',
  applies({ system, options: { estimator = 'automatic' } }, { variant }) {
    if (estimator !== 'automatic') return ESTIMATORS.includes(estimator);
    return !variant().past && !system.dae && !(attempt(variant().nordsieck) instanceof Refusal);
  },
  takes: (context, method) => ({ ...loweredOptions(context, method), estimator: ESTIMATORS }),
  create(context, { variant }) {
    const { estimator } = context.options;
    const device = estimator === 'companion' || estimator === 'richardson' ? estimator : undefined;
    return adaptiveSteps(new FixedOrder(variant().nordsieck(), context, device), context);
  },
};
