import { isStrictlyLowerTriangular } from '../algebra/matrix.ts';
import { lower } from '../methods/lower.ts';
import { hasRhoSigma, isPartitioned, type Method } from '../methods/method.ts';
import { judge, largestResidual } from '../order/order.ts';
import { stabilityPolynomial } from '../stability/polynomial.ts';
import { errorConstant, reduce } from '../stability/reduced.ts';
import { toValue } from './text.ts';
import { inverseSection } from './inverse-section.ts';
import { nonlinearSection } from './nonlinear-section.ts';
import { orderSection } from './order-section.ts';
import { oscillationSection } from './oscillation-section.ts';
import { parasiteSection } from './parasite-section.ts';
import type { Report } from './report.ts';
import { stabilitySection } from './stability-section.ts';

/** Every property of a method, from its coefficients alone. Keys that do not apply are absent. */
export function analyze(typed: Method): Report {
  const judgement = judge(typed);
  const { F, method, basis } = judgement;
  const isInverse = method.form === 'inverse-multistep';
  const lowered = isInverse ? undefined : lower(F, method);
  const { witnesses: ofOrder, warnings, ...order } = orderSection(judgement, typed);
  const whole = stabilityPolynomial(F, method);
  const phi = isInverse ? whole : reduce(F, whole);
  const isNystrom = method.form === 'nystrom';
  const parasitic = isPartitioned(method) && !isNystrom ? whole.slice(0, -2) : [];
  const defects = parasitic.flat().map((x) => (F.sign(x) === 0 ? 0 : Math.abs(F.toNumber(x))));
  const { witnesses: ofStability, ...stability } = isNystrom
    ? oscillationSection(F, method, phi)
    : isInverse
      ? inverseSection(F, method)
      : stabilitySection(judgement, phi);
  const C =
    judgement.order.kind === 'formula' || isNystrom
      ? undefined
      : errorConstant(F, phi, order.order);
  const { witnesses: ofNonlinear, ...nonlinear } = nonlinearSection(judgement);
  return defined({
    form: method.form,
    stages: method.form === 'multiderivative' || !lowered ? 1 : lowered.A.length,
    steps: hasRhoSigma(method) ? method.alpha.length - 1 : undefined,
    values: isPartitioned(method) ? method.V.length : undefined,
    explicit:
      !lowered || [lowered, ...lowered.higher].every(({ A }) => isStrictlyLowerTriangular(F, A)),
    basis,
    residual: basis === 'within rounding' ? largestResidual(judgement) : undefined,
    ...order,
    ...(C === undefined ? {} : { errorConstant: toValue(F, C) }),
    ...stability,
    ...parasiteSection(judgement, stability.zeroStable),
    rkDefect: parasitic.length > 0 ? Math.max(0, ...defects) : undefined,
    ...nonlinear,
    witnesses: defined({ ...ofOrder, ...ofStability, ...ofNonlinear }),
    warnings,
  });
}

const defined = <T extends object>(record: T): T =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;
