// Hairer, Nørsett and Wanner, Solving Ordinary Differential Equations I: practical error estimation.
import { copy, slices } from '../../../algebra/vectors.ts';
import type { Context, EstimatingScheme } from '../../contract.ts';
import { holdForLU } from '../../control/adaptive-steps.ts';
import type { Cause } from '../../failure.ts';
import { OneStep } from '../../lowered/one-step.ts';
import type { Row } from '../../lowered/plan.ts';
import type { Prepared } from '../../lowered/prepare.ts';
import { isFiltered } from '../../mass.ts';

/**
 * Advances by two half steps, whose error is their difference from one whole step over 2^p − 1.
 * The estimate is not added to the result: that would change the method's stability.
 */
export class Doubling implements EstimatingScheme {
  readonly y: Float64Array;
  readonly next: Float64Array;
  readonly error: Float64Array;
  readonly order: number;
  readonly errorPower: number;
  /** The whole step and the half steps each keep their own factorisation. */
  private readonly whole: OneStep;
  private readonly halves: OneStep;
  /** The start and the middle of the last attempt. */
  private readonly passed: Float64Array[];
  private halvesHaveMoved = false;
  private readonly divisor: number;
  private readonly isFiltered: boolean;

  constructor({ plan, order }: Prepared, context: Context, mayLoseOrder: boolean) {
    this.whole = new OneStep(plan, order, context);
    this.halves = new OneStep(plan, order, context);
    this.y = this.whole.y;
    this.next = this.halves.next;
    [this.error, ...this.passed] = slices(3, this.y.length);
    this.order = order;
    this.errorPower = order + 1;
    this.divisor = mayLoseOrder ? 1 : 2 ** order - 1;
    this.isFiltered = isFiltered(context.system, context.options, false);
  }

  adjust(_t: number, proposed: number): number {
    const { plan, h } = this.whole.stepper.space;
    return plan.implicit ? holdForLU(h, proposed, this.whole.context.options) : proposed;
  }

  attempt(t: number, h: number): Cause | undefined {
    const { whole, halves, error, next } = this;
    if (whole.stepper.slopeSolver?.projectIfStalled(t, this.y) || this.halvesHaveMoved)
      halves.reset(this.y);
    let cause = whole.attempt(t, h) ?? halves.attempt(t, h / 2);
    if (cause) return cause;
    halves.accept();
    this.halvesHaveMoved = true;
    if ((cause = halves.attempt(t + h / 2, h / 2))) return cause;
    for (let k = 0; k < error.length; k++) error[k] = (next[k] - whole.next[k]) / this.divisor;
    if (this.isFiltered && !whole.stepper.filter(error)) return 'singular';
  }

  accept(): void {
    const { whole, halves, passed } = this;
    copy(whole.y, passed[0]);
    copy(halves.y, passed[1]);
    halves.accept();
    this.halvesHaveMoved = false;
    whole.accept();
    copy(halves.y, whole.y);
    whole.stepper.forget();
  }

  interpolate(t: number, out: Float64Array): void {
    const { t: from, h } = this.whole.stepper.space;
    const half = (t - from) / h > 1 / 2 ? 1 : 0;
    this.whole.between(from + (half * h) / 2, this.passed[half], t, out);
  }
}

/** Advances with b, and estimates the error as h Σ (b_j − b̂_j) F_j. */
export class Embedded extends OneStep implements EstimatingScheme {
  readonly error: Float64Array;
  readonly errorPower: number;
  private readonly difference: Row;
  private readonly isFiltered: boolean;

  constructor(
    { plan, order, embeddedOrder = 0 }: Prepared,
    difference: Row,
    context: Context,
    filters: boolean,
  ) {
    super(plan, order, context);
    this.error = new Float64Array(this.y.length);
    this.errorPower = Math.min(order, embeddedOrder) + 1;
    this.difference = difference;
    this.isFiltered = isFiltered(context.system, context.options, filters);
  }

  adjust(_t: number, proposed: number): number {
    const { plan, h } = this.stepper.space;
    return plan.implicit ? holdForLU(h, proposed, this.context.options) : proposed;
  }

  override attempt(t: number, h: number): Cause | undefined {
    this.stepper.slopeSolver?.projectIfStalled(t, this.y);
    const cause = this.stepper.step(t, h);
    if (cause) return cause;
    this.stepper.space.sum(this.difference, this.error);
    if (this.isFiltered && !this.stepper.filter(this.error)) return 'singular';
  }
}
