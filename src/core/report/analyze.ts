import { isStrictlyLowerTriangular } from '../algebra/matrix.ts';
import { lower } from '../methods/lower.ts';
import type { Method } from '../methods/method.ts';
import { judge, type Judgement } from '../order/order.ts';
import { nonlinearSection } from './nonlinear-section.ts';
import { orderSection } from './order-section.ts';
import type { Report } from './report.ts';
import { stabilitySection } from './stability-section.ts';

/** Every property of a method, from its coefficients alone. Keys that do not apply are absent. */
export function analyze(typed: Method): Report {
  const judgement = judge(typed);
  const { F, method, basis } = judgement;
  const lowered = lower(F, method);
  const { witnesses: ofOrder, warnings, ...order } = orderSection(judgement);
  const { witnesses: ofStability, ...stability } = stabilitySection(judgement);
  const { witnesses: ofNonlinear, ...nonlinear } = nonlinearSection(judgement);
  return defined({
    form: method.form,
    stages: method.form === 'multiderivative' ? 1 : lowered.A.length,
    steps: method.form === 'multistep' ? method.alpha.length - 1 : undefined,
    values: method.form === 'general-linear' ? method.V.length : undefined,
    explicit: [lowered, ...lowered.higher].every(({ A }) => isStrictlyLowerTriangular(F, A)),
    basis,
    residual: basis === 'within rounding' ? largestResidual(judgement) : undefined,
    ...order,
    ...stability,
    ...nonlinear,
    witnesses: defined({ ...ofOrder, ...ofStability, ...ofNonlinear }),
    warnings,
  });
}

function largestResidual({ F, order }: Judgement): number {
  return order.accepted.reduce((most: number, x) => Math.max(most, Math.abs(F.toNumber(x))), 0);
}

const defined = <T extends object>(record: T): T =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;
