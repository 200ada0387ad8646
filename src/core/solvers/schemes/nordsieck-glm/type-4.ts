import data from '../../../methods/data/type-4.json' with { type: 'json' };
import type { Method } from '../../../methods/method.ts';
import { asksForFilter } from '../../control/controllers.ts';
import type { SchemeRow } from '../row.ts';
import {
  limitedController,
  VariableOrder,
  variableOrderRow,
  type Sequence,
} from './variable-order.ts';

const METHODS: Sequence = { methods: data as Method[], weight: (_, C) => C };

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
      const lower = this.ratioAt(p - 1);
      const same = this.ratioAt(p);
      const best = Math.max(lower, same, this.ratioAt(p + 1));
      if (best > WORTH_CHANGING * same) {
        this.changeOrder(best === lower ? p - 1 : p + 1);
        return h * Math.min(best, GREATEST_RATIO);
      }
    }
    return change < 0.05 && !asksForFilter(this.context.options) ? h : proposed;
  }

  private ratioAt(k: number): number {
    return SAFETY[k - this.order + 1] * this.errorAt(k) ** (-1 / (k + 1));
  }
}

export const parallelDimsim: SchemeRow = {
  id: 'parallel-dimsim',
  name: 'Type 4 DIMSIMs, variable order',
  ...variableOrderRow('max', limitedController(SAFETY[1], 0.7), (run) => new Type4(METHODS, run)),
};
