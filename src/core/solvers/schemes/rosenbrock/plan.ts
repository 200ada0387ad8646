import { doubles } from '../../../algebra/doubles.ts';
import type { RosenbrockFacts } from '../../../forms/analysis.ts';
import type { LinearlyImplicit } from '../../../forms/form.ts';
import { lowerTableau } from '../../../order/lowered.ts';
import { planSteps, type Plan } from '../../lowered/plan.ts';
import { constraintGrowth } from '../../mass.ts';
import { LinearStages } from './linear-stages.ts';

/** The explicit tableau (α, b), whose slopes pass through a linear system. None can be reused. */
export function planRosenbrock(method: LinearlyImplicit): Plan {
  const plan = planSteps(lowerTableau(doubles, { A: method.alpha, b: method.b }));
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

/** Why the method cannot solve a DAE of this index, if it cannot. */
export function rosenbrockObstacle(
  { jacobianRows }: LinearlyImplicit,
  { onDaes }: RosenbrockFacts,
  index: number,
): string | undefined {
  if (!onDaes) return 'a stage with 0 on the diagonal of gamma cannot solve a constraint';
  // At index 2 a fixed step shows what is left of the order.
  if (index <= (jacobianRows === 'all' ? 2 : 1))
    return constraintGrowth(Math.abs(onDaes.contraction));
  return `a Rosenbrock method needs index 1, but this problem has index ${index}`;
}
