import { copy, slices } from '../../algebra/vectors.ts';
import type { Context, Scheme } from '../contract.ts';
import type { Cause } from '../failure.ts';
import { isFixedStep } from '../options.ts';
import type { Plan } from './plan.ts';
import { gather, motionOf, scatter, type Motion } from './second-order.ts';
import { Stepper } from './stepper.ts';

const MOST_PIECES = 8;

/** A method whose one value is the solution itself, or whose two are a Nyström method's q and hq′. */
export class OneStep implements Scheme {
  readonly y: Float64Array;
  readonly next: Float64Array;
  readonly order: number;
  readonly stepper: Stepper;
  /** The start of the last accepted step, and its length; 0 before the first. */
  private readonly before: Float64Array;
  private tBefore = NaN;
  private hBefore = 0;
  private partial?: OneStep;
  readonly context: Context;
  private readonly motion?: Motion;

  constructor(plan: Plan, order: number, context: Context) {
    // A fixed step may be far too long to extrapolate over, and then finds the wrong root.
    const extrapolates = !isFixedStep(context.options);
    this.stepper = new Stepper(plan, context, (c, h, out) => {
      const { y, before, hBefore } = this;
      const reach = extrapolates && hBefore !== 0 ? (c * h) / hBefore : 0;
      for (let k = 0; k < y.length; k++) out[k] = y[k] + reach * (y[k] - before[k]);
    });
    const { values, next } = this.stepper.space;
    this.motion = plan.power === 2 ? motionOf(context.system) : undefined;
    [this.y, this.next] = this.motion ? slices(2, context.system.dimension) : [values[0], next[0]];
    [this.before] = slices(1, this.y.length);
    this.order = order;
    this.context = context;
    this.y.set(context.system.y0);
  }

  /** Goes on from another solution. */
  reset(y: Float64Array): void {
    copy(y, this.y);
    this.hBefore = 0;
    this.stepper.forget();
  }

  attempt(t: number, h: number): Cause | undefined {
    const { motion, stepper } = this;
    if (!motion) return stepper.step(t, h);
    if (h === 0) return void copy(this.y, this.next);
    const { values, next } = stepper.space;
    gather(this.y, motion.positions, values[0]);
    gather(this.y, motion.velocities, values[1], h);
    const cause = stepper.step(t, h);
    scatter(next[0], motion.positions, this.next);
    scatter(next[1], motion.velocities, this.next, 1 / h);
    return cause;
  }

  accept(): void {
    copy(this.y, this.before);
    this.tBefore = this.stepper.space.t;
    this.hBefore = this.stepper.space.h;
    this.stepper.accept();
    if (this.motion) copy(this.next, this.y);
  }

  /** A shorter step from the same point: dense output of full order, for any method. */
  interpolate(t: number, out: Float64Array): void {
    this.between(this.tBefore, this.before, t, out);
  }

  between(from: number, y: Float64Array, t: number, out: Float64Array): void {
    const partial = (this.partial ??= new OneStep(this.stepper.space.plan, 0, this.context));
    // The iteration for a shorter step may fail where that for the whole one did not.
    for (let pieces = 1; pieces <= MOST_PIECES; pieces *= 2) {
      const h = (t - from) / pieces;
      let done = 0;
      partial.reset(y);
      for (; done < pieces && !partial.attempt(from + done * h, h); done++) partial.accept();
      if (done === pieces) return copy(partial.y, out);
    }
    out.fill(NaN);
  }
}
