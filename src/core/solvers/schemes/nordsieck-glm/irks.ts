import data from '../../../methods/data/irks.json' with { type: 'json' };
import type { Method } from '../../../methods/method.ts';
import type { SchemeRow } from '../row.ts';
import {
  limitedController,
  VariableOrder,
  variableOrderRow,
  type Sequence,
} from './variable-order.ts';

/** The file lists the implicit methods of orders 1 to 4 first. */
const METHODS: Sequence = {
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

export const irks: SchemeRow = {
  id: 'irks',
  name: 'IRKS, variable order',
  ...variableOrderRow('euclidean', CONTROLLER, (context) => new Irks(METHODS, context)),
};
