import data from '../../methods/data/type-4.json' with { type: 'json' };
import type { Method } from '../../methods/method.ts';
import type { Context, Solver } from '../contract.ts';
import { adaptiveSteps, requireTolerance } from '../steps/adaptive-steps.ts';
import { limitedController, VariableOrder, type Ladder } from './variable-order.ts';

const LADDER: Ladder = { methods: data as Method[], weight: (_, C) => C };

/** The safety factors of the orders p − 1, p and p + 1. */
const SAFETY = [0.9, 0.8, 0.7];
/** The order is reviewed after this many steps at it, and then two more of one size. */
const [STEPS_AT_ORDER, HELD] = [10, 2];
/** Another order must allow this much longer a step, and may then lengthen it by no more than that. */
const [WORTH_CHANGING, GREATEST_RATIO] = [1.1, 1.2];

/**
 * Singh's solver (Parallel DIMSIMs for stiff ODEs). The choice of order has no weight for its cost,
 * because the stages are taken to run side by side.
 */
class Type4 extends VariableOrder {
  /** Steps still to be taken before the review; −1 if none is under way. */
  private waiting = -1;

  adjust(_t: number, proposed: number): number {
    const { h } = this.vector;
    if (this.rejected || this.steps === 0) {
      this.waiting = -1;
      return proposed;
    }
    const change = Math.abs(proposed / h - 1);
    if (this.waiting < 0 && this.steps >= STEPS_AT_ORDER && change < 0.1) this.waiting = HELD;
    const left = this.waiting;
    if (left >= 0) this.waiting--;
    if (left > 0) return h;
    if (left === 0) {
      const p = this.order;
      const ratios = SAFETY.map((safety, i) => safety * this.errorAt(p - 1 + i) ** (-1 / (p + i)));
      const best = Math.max(...ratios);
      if (best > WORTH_CHANGING * ratios[1]) {
        this.changeOrder(p - 1 + ratios.indexOf(best));
        return h * Math.min(best, GREATEST_RATIO);
      }
    }
    return change < 0.05 ? h : proposed;
  }
}

export function type4Solver(given: Context): Solver {
  requireTolerance(given.options);
  const context = { ...given, options: { ...given.options, norm: given.options.norm ?? 'max' } };
  return adaptiveSteps(new Type4(LADDER, context), context, limitedController(SAFETY[1], 0.7));
}
