import { isStrictlyLowerTriangular } from '../algebra/matrix.ts';
import { STAGES, STEPS, VALUES } from '../forms/form.ts';
import { formOf } from '../forms/registry.ts';
import { stabilityPolynomial } from '../methods/lower.ts';
import { sizeOf, type Method } from '../methods/method.ts';
import { computeOrder, largestResidual } from '../methods/order.ts';
import type { Formulas } from '../properties/formulas.ts';
import type { Report } from './report.ts';

/** Every property of a method, from its coefficients alone. Keys that do not apply are absent. */
export function analyze(typed: Method): Report {
  const analysed = computeOrder(typed);
  const { F, method, basis } = analysed;
  const lowered = formOf(method).lower?.(F, method);
  const ofOrder = analysed.orderSection(typed.W?.[0].length);
  const sections = [ofOrder, ...analysed.sections(stabilityPolynomial(F, method), ofOrder.order)];
  const blocks = lowered ? [lowered, ...lowered.higher] : [];
  return defined({
    form: method.form,
    stages: sizeOf(method, STAGES) ?? 1,
    steps: sizeOf(method, STEPS),
    values: sizeOf(method, VALUES),
    explicit: blocks.every(({ A }) => isStrictlyLowerTriangular(F, A)),
    basis,
    residual: basis === 'within rounding' ? largestResidual(analysed) : undefined,
    ...Object.assign(
      {},
      ...sections.map((own) => defined({ ...own, witnesses: undefined, warnings: undefined })),
    ),
    witnesses: defined(Object.assign({}, ...sections.map(({ witnesses }) => witnesses))),
    warnings: sections.flatMap(({ warnings = [] }) => warnings),
  });
}

/** R, ρ, σ, M(z) and Φ in TeX, as far as the method has them. */
export function formulas(typed: Method): Formulas {
  const analysed = computeOrder(typed);
  return analysed.formulas(stabilityPolynomial(analysed.F, analysed.method));
}

const defined = <T extends object>(record: T): T =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;
