import type { Context, EstimatingScheme } from '../../contract.ts';
import type { Cause } from '../../failure.ts';
import { isFiltered } from '../../mass.ts';
import { holdForLU } from '../../control/adaptive-steps.ts';
import { OneStep } from '../../lowered/one-step.ts';
import type { Row } from '../../lowered/plan.ts';
import type { Prepared } from '../../lowered/prepare.ts';

/** Advances with b, and estimates the error as h Σ (b_j − b̂_j) F_j. */
export class Embedded extends OneStep implements EstimatingScheme {
  readonly error: Float64Array;
  readonly errorPower: number;
  private readonly difference: Row;
  private readonly isFiltered: boolean;

  constructor({ plan, order, embeddedOrder = 0 }: Prepared, difference: Row, context: Context) {
    super(plan, order, context);
    this.error = new Float64Array(this.y.length);
    this.errorPower = Math.min(order, embeddedOrder) + 1;
    this.difference = difference;
    // The weights bHat need not meet the constraints, except in a Rosenbrock method.
    this.isFiltered = isFiltered(context.system, context.options, !plan.rosenbrock);
  }

  adjust(_t: number, proposed: number): number {
    const { plan, h } = this.stepper.space;
    return plan.implicit ? holdForLU(h, proposed, this.context.options) : proposed;
  }

  override attempt(t: number, h: number): Cause | undefined {
    this.stepper.linear?.settleIfStalled(t, this.y);
    const cause = this.stepper.step(t, h);
    if (cause) return cause;
    this.stepper.space.sum(this.difference, this.error);
    if (this.isFiltered && !this.stepper.filter(this.error)) return 'singular';
  }
}
