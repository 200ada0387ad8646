import data from '../../../methods/data/irks.json' with { type: 'json' };
import type { Method } from '../../../methods/method.ts';
import type { Context, Solver } from '../../contract.ts';
import { adaptiveSteps, requireTolerance } from '../../control/adaptive-steps.ts';
import { createController } from '../../control/controllers.ts';
import { limitedController, VariableOrder, type Ladder } from './variable-order.ts';

/** The file lists the implicit methods of orders 1 to 4 first. */
const LADDER: Ladder = {
  methods: data.slice(0, 4) as Method[],
  weight: (k, C) => (k / (k + 1)) * C,
};

const CONTROLLER = limitedController(0.85);
/** The present order is preferred by this factor. */
const BONUS = 1.2;

/**
 * After Mokhtary and Hosseini, Some implementation aspects of GLMs with inherent Runge-Kutta
 * stability. After p + 2 steps in a row it takes the order that goes furthest for its work.
 */
class Irks extends VariableOrder {
  adjust(_t: number, proposed: number): number {
    const { order: p, vector } = this;
    if (this.rejected || this.inARow < p + 2) return proposed;
    let [best, step, most] = [p, proposed, 0];
    for (let k = p - 1; k <= p + 1; k++) {
      const error = this.errorAt(k);
      const ratio = CONTROLLER.ratio(error, k + 1, vector.h);
      const merit = ((k === p ? BONUS : 1) * ratio * k) / (k + 1) ** 2;
      if (error === Infinity || merit <= most) continue;
      best = k;
      most = merit;
      step = k === p ? proposed : ratio * vector.h;
    }
    this.changeOrder(best);
    return step;
  }
}

export function irksSolver(given: Context): Solver {
  requireTolerance(given.options);
  const norm = given.options.norm ?? 'euclidean';
  const context = { ...given, options: { ...given.options, norm } };
  return adaptiveSteps(
    new Irks(LADDER, context),
    context,
    createController(given.options, CONTROLLER),
  );
}
