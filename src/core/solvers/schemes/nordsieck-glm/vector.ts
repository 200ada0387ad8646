import { factorial } from '../../../algebra/field.ts';
import { addScaled, copy, slices } from '../../../algebra/vectors.ts';
import { stricter } from '../../context.ts';
import type { Context } from '../../contract.ts';
import type { Cause } from '../../failure.ts';
import { Stepper } from '../../lowered/stepper.ts';
import { refuseDae } from '../../mass.ts';
import { rescale, taylorInto } from '../../polynomial.ts';
import type { NordsieckFormula } from './formula.ts';

/** Steps one formula at changing h, and estimates h^(p+1) y^(p+1) at no cost in evaluations. */
export class NordsieckVector {
  /** (y, hy′, …, h^p y^(p)) at t, and what the last attempt made of it. */
  readonly z: Float64Array[];
  readonly next: Float64Array[];
  t = NaN;
  h = NaN;
  /** h^(p+1) y^(p+1) in the last attempt. */
  readonly estimate: Float64Array;
  readonly formula: NordsieckFormula;
  /** The formula's `difference` in the last attempt, and in the last accepted step but for today's h. */
  private readonly difference: Float64Array;
  private readonly before: Float64Array;
  /** How long before t the second of these holds. */
  private age = NaN;
  readonly stepper: Stepper;

  /** The estimate will be multiplied by `weight`, and with it what the iteration leaves. */
  constructor(formula: NordsieckFormula, weight: number, context: Context) {
    refuseDae(context.system, 'the estimate in Nordsieck form does not hold on a constraint');
    const strict = stricter(context, Math.max(1, weight * formula.gain));
    this.formula = formula;
    this.stepper = new Stepper(formula.plan, strict, (c, _, out) => taylorInto(this.z, c, out));
    this.z = this.stepper.space.values;
    this.next = this.stepper.space.next;
    [this.estimate, this.difference, this.before] = slices(3, context.system.dimension);
  }

  /**
   * Begins from h^k y^(k) for k = 0, …, p, or from these over k! if they are `coefficients`.
   * The last is taken to hold where a step would have left it; a further term, if given, moves it there.
   */
  begin(t: number, h: number, terms: readonly Float64Array[], coefficients = false): void {
    const { z, before } = this;
    const { order: p, centre } = this.formula;
    const factor = (k: number) => (coefficients ? Number(factorial(k)) : 1);
    for (let k = 0; k <= p; k++) {
      z[k].fill(0);
      addScaled(z[k], factor(k), terms[k]);
    }
    const back = 1 - centre;
    copy(z[p], before);
    if (terms.length > p + 1) addScaled(before, -back * factor(p + 1), terms[p + 1]);
    [this.t, this.h, this.age] = [t, h, back * h];
    this.stepper.forget();
  }

  /** With abscissae before the step, a much longer one would bring the two differences together. */
  get greatestRatio(): number {
    const { withinStep, centre } = this.formula;
    return withinStep || centre >= 0 ? 2 : Math.min(2, 1 - 0.3 / centre);
  }

  attempt(t: number, h: number): Cause | undefined {
    const { estimate, difference, before, stepper } = this;
    const { order, centre, withinStep } = this.formula;
    if (h !== this.h) {
      rescale(this.z, h / this.h);
      const factor = (h / this.h) ** order;
      for (let k = 0; k < before.length; k++) before[k] *= factor;
      this.h = h;
      stepper.forget();
      // A new step needs a new factorisation, beside which a Jacobian costs little.
      stepper.newton.renew();
    }
    const cause = stepper.step(t, h);
    if (cause) return cause;
    stepper.space.sum(this.formula.difference, withinStep ? estimate : difference);
    if (withinStep) return undefined;
    // Singh, Parallel DIMSIMs for stiff ODEs: h^p y^(p) in this step less that in the last.
    const steps = centre + this.age / h;
    for (let k = 0; k < before.length; k++) estimate[k] = (difference[k] - before[k]) / steps;
  }

  accept(): void {
    this.t = this.stepper.space.t + this.h;
    this.stepper.accept();
    copy(this.difference, this.before);
    this.age = (1 - this.formula.centre) * this.h;
  }

  interpolate(t: number, out: Float64Array): void {
    taylorInto(this.z, (t - this.t) / this.h, out);
  }
}
