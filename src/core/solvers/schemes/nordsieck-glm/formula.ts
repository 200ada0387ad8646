import { doubles } from '../../../algebra/doubles.ts';
import { factorial, range, sum } from '../../../algebra/field.ts';
import { dot, transpose } from '../../../algebra/matrix.ts';
import { lower, withOwnValues } from '../../../methods/lower.ts';
import { mapCoefficients } from '../../../methods/method.ts';
import { nordsieckCoefficients } from '../../../methods/nordsieck.ts';
import type { AnalysedMethod } from '../../../methods/order.ts';
import { linearOrder, principalVectors } from '../../../order/general-linear.ts';
import type { Lowered } from '../../../order/lowered.ts';
import { Refusal } from '../../../refusal.ts';
import { planSteps, sparseRow, type Plan, type Row } from '../../lowered/plan.ts';

/** A method of order and stage order p on the values z = (y, hy′, …, h^p y^(p)). */
export interface NordsieckFormula {
  lowered: Lowered<number>;
  plan: Plan;
  order: number;
  /** |C| in the local error C h^(p+1) y^(p+1). */
  errorConstant: number;
  /** The same, but no less than what the terms after it contribute at a usual step. */
  safeConstant: number;
  /** The highest divided difference of the hF: h^k y^(k) at t + centre·h, for k = p + 1 or p. */
  difference: Row;
  centre: number;
  /** Whether k = p + 1, so that the estimate needs no earlier step. */
  withinStep: boolean;
  /** By about how much an error in one hF is magnified in z or in the difference. */
  gain: number;
}

/** Below this, as some methods are designed to have it, C h^(p+1) is no longer the main error. */
const LEAST_CONSTANT = 0.1;
/** The next term is then weighed as it is at this |hλ|. */
const TYPICAL_Z = 0.5;

export function nordsieckFormula<T>(analysed: AnalysedMethod<T>): NordsieckFormula {
  const { F, method, order: p } = analysed;
  const exact = nordsieckCoefficients(analysed);
  const { stageOrder, W } = analysed.expansion();
  const own = withOwnValues(F, method);
  const principal = own && principalVectors(F, own.V, transpose(W)[0]);
  const lowered = lower(doubles, mapCoefficients(exact, F.toNumber));
  const { c, B, V } = lowered;
  // The last stage at each abscissa; where these are too few, z_1 may be one more hF, at 0.
  const isSlope =
    V.length > 1 && V[1].every((x) => x === 0) && B[1].every((x, j) => x === 0 || c[j] === 1);
  const points = c
    .map((x, slot) => ({ x, slot }))
    .filter(({ x, slot }) => c.lastIndexOf(x) === slot);
  if (points.length < p && isSlope && !c.includes(0)) points.unshift({ x: 0, slot: c.length + 1 });
  const used = points.slice(-(p + 1));
  if (!principal || stageOrder < p || V.length <= p || used.length < p) {
    throw new Refusal(
      `a Nordsieck estimate needs a general linear method with stage order ${p} and ${p} different abscissae`,
    );
  }
  const weights = range(c.length + 2).map(() => 0);
  for (const { x, slot } of used) {
    const gaps = used.reduce((all, other) => (other.x === x ? all : all * (x - other.x)), 1);
    weights[slot] = Number(factorial(used.length - 1)) / gaps;
  }
  const constant = (k: number) => {
    const term = linearOrder(F, own, principal, k);
    return term.order === k ? Math.abs(F.toNumber(term.constant)) : 0;
  };
  const C = constant(p);
  const size = (row: number[]) => dot(doubles, row, row.map(Math.sign));
  return {
    lowered,
    plan: planSteps(lowered),
    order: p,
    errorConstant: C,
    safeConstant: C >= LEAST_CONSTANT ? C : Math.max(LEAST_CONSTANT, TYPICAL_Z * constant(p + 1)),
    difference: sparseRow(weights),
    centre:
      sum(
        doubles,
        used.map(({ x }) => x),
      ) / used.length,
    withinStep: used.length > p,
    gain: Math.max(...[weights, ...B].map(size)),
  };
}
