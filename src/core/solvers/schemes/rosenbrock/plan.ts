import { doubles } from '../../../algebra/doubles.ts';
import { lower } from '../../../methods/lower.ts';
import type { Judgement } from '../../../order/order.ts';
import { contraction, daeOrder, isBlindPair } from '../../../order/rosenbrock.ts';
import { planSteps, type Plan } from '../../lowered/plan.ts';
import { constraintGrowth } from '../../mass.ts';
import { LinearStages, type LinearlyImplicit } from './linear-stages.ts';

/** The explicit tableau (α, b), whose slopes pass through a linear system. None can be reused. */
export function planRosenbrock(method: LinearlyImplicit): Plan {
  const plan = planSteps(lower(doubles, { form: 'runge-kutta', A: method.alpha, b: method.b }));
  return {
    ...plan,
    parallel: false,
    firstIsFixed: false,
    firstSameAsLast: false,
    // Without constraints, a half-explicit method is explicit.
    slopeSolver: (space, context) =>
      method.jacobianRows === 'all' || context.system.mass
        ? new LinearStages(method, plan.c, space, context)
        : undefined,
  };
}

export type RosenbrockFacts = ReturnType<typeof rosenbrockFacts>;

/** What a run needs to know of a Rosenbrock method, beyond its orders for ODEs. */
export function rosenbrockFacts({ F, order }: Judgement, { jacobianRows }: LinearlyImplicit) {
  if (order.kind !== 'rosenbrock') return undefined;
  const { b, bHat } = order.method;
  const [own, embedded] = [b, bHat].map((weights) => weights && daeOrder(F, order, weights));
  const rho = (weights?: unknown[]) => (own ? F.toNumber(contraction(F, order, weights)) : NaN);
  const [factor, embeddedFactor] = [rho(), rho(bHat)];
  return {
    daeOrders: own && { order: own.order, embeddedOrder: embedded?.order },
    estimateVanishesIfLinear: isBlindPair(F, order.method),
    /** Whether the embedded estimate magnifies what the last step left of its error in a constraint. */
    estimateMagnifiesResidual: Math.abs(factor - embeddedFactor) > 1,
    /** Why the method cannot solve a DAE of this index, if it cannot. */
    daeObstacle(index: number): string | undefined {
      if (!own) return 'a stage with 0 on the diagonal of gamma cannot solve a constraint';
      // At index 2 a fixed step shows what is left of the order.
      if (index <= (jacobianRows === 'all' ? 2 : 1)) return constraintGrowth(Math.abs(factor));
      return `a Rosenbrock method needs index 1, but this problem has index ${index}`;
    },
  };
}
