import { doubles } from '../../../algebra/doubles.ts';
import { lower } from '../../../methods/lower.ts';
import type { Rosenbrock } from '../../../methods/method.ts';
import type { Judgement } from '../../../order/order.ts';
import { contraction, daeOrder, isBlindPair } from '../../../order/rosenbrock.ts';
import { planSteps, type Plan } from '../../lowered/plan.ts';

/** The explicit tableau (α, b), whose slopes pass through a linear system. None can be reused. */
export const planRosenbrock = (method: Rosenbrock<number>): Plan => ({
  ...planSteps(lower(doubles, { form: 'runge-kutta', A: method.alpha, b: method.b })),
  parallel: false,
  firstIsFixed: false,
  firstSameAsLast: false,
  rosenbrock: method,
});

/** What a run needs to know of a Rosenbrock method, beyond its orders for ODEs. */
export interface RosenbrockFacts {
  /** Absent if the method cannot solve a constraint. */
  onDaes?: {
    order: number;
    embeddedOrder?: number;
    contraction: number;
    /** The embedded estimate magnifies what the last step left of its error in a constraint. */
    isRestless: boolean;
  };
  /** The embedded estimate vanishes on linear problems. */
  isBlind: boolean;
}

export function rosenbrockFacts({ F, order }: Judgement): RosenbrockFacts | undefined {
  if (order.kind !== 'rosenbrock') return undefined;
  const [own, embedded] = [order.method.b, order.method.bHat].map(
    (b) => b && daeOrder(F, order, b),
  );
  const rho = (b?: unknown[]) => F.toNumber(contraction(F, order, b));
  return {
    onDaes: own && {
      order: own.order,
      embeddedOrder: embedded?.order,
      contraction: rho(),
      isRestless: Math.abs(rho() - rho(order.method.bHat)) > 1,
    },
    isBlind: isBlindPair(F, order.method),
  };
}
