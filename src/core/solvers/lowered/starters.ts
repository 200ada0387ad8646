import { clamp } from '../../algebra/clamp.ts';
import { doubles } from '../../algebra/doubles.ts';
import { range } from '../../algebra/field.ts';
import { addMultiple } from '../../algebra/matrix.ts';
import { copy } from '../../algebra/vectors.ts';
import type { RungeKutta } from '../../forms/runge-kutta/form.ts';
import { radauIIA } from '../../methods/families/quadrature.ts';
import { lower } from '../../methods/lower.ts';
import { valuesIn } from '../../methods/values.ts';
import type { Context } from '../contract.ts';
import { notFinite, type Cause } from '../failure.ts';
import { OneStep } from './one-step.ts';
import { planSteps, type Plan } from './plan.ts';

/** A source of starting values: `advance` takes y from t to t + h in place. */
export interface Starter {
  order: number;
  advance(t: number, h: number, y: Float64Array): Cause | undefined;
}

/** Fills `points` with y and the results of equal steps from it. */
export function takeSteps(
  starter: Starter,
  t: number,
  h: number,
  y: Float64Array,
  points: Float64Array[],
): Cause | undefined {
  copy(y, points[0]);
  for (let j = 1; j < points.length; j++) {
    copy(points[j - 1], points[j]);
    const cause = starter.advance(t + (j - 1) * h, h, points[j]);
    if (cause) return cause;
  }
}

/** Gragg's midpoint rule with 2, 4, …, 2k substeps, extrapolated: explicit, and of order 2k. */
function extrapolatedMidpoint(k: number): RungeKutta<number> {
  const zero = range(k * k + 1).map(() => 0);
  const A = [zero];
  let b = zero;
  const levels = range(k).map((j) => j + 1);
  for (const j of levels) {
    let [before, now] = [zero, zero.with(0, 1 / (2 * j))];
    for (let m = 1; m < 2 * j; m++) [before, now] = [now, before.with(A.push(now) - 1, 1 / j)];
    const weight = levels.reduce((w, i) => (i === j ? w : (w * j * j) / (j * j - i * i)), 1);
    b = addMultiple(doubles, b, weight, now);
  }
  return { form: 'runge-kutta', A, b };
}

export function oneStepStarter(plan: Plan, order: number, context: Context): Starter {
  const method = new OneStep(plan, order, context);
  const advance = (t: number, h: number, y: Float64Array) => {
    method.reset(y);
    const cause = method.attempt(t, h) ?? notFinite(method.next, y);
    if (!cause) copy(method.next, y);
    return cause;
  };
  return { order, advance };
}

/** Beyond order 15 or so, doubles show no difference. */
const LARGEST = 8;
const plans = new Map<string, Plan>();

/** A starter of higher order than the method; L-stable (Radau IIA) if the method is implicit. */
export function accurateStarter(
  { order, plan: { implicit } }: { order: number; plan: Pick<Plan, 'implicit'> },
  context: Context,
) {
  const size = clamp(Math.ceil(order / 2) + 1, 3, LARGEST);
  const key = `${implicit} ${size}`;
  const tableau = () => (implicit ? valuesIn(doubles, radauIIA(size)) : extrapolatedMidpoint(size));
  const plan = plans.get(key) ?? planSteps(lower(doubles, tableau()));
  plans.set(key, plan);
  return oneStepStarter(plan, implicit ? 2 * size - 1 : 2 * size, context);
}

export const eulerStarter = (context: Context): Starter =>
  oneStepStarter(planSteps(lower(doubles, { form: 'runge-kutta', A: [[0]], b: [1] })), 1, context);
