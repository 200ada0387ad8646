import { isStrictlyLowerTriangular } from '../algebra/matrix.ts';
import { STAGES, STEPS, VALUES } from '../forms/form.ts';
import { formOf } from '../forms/registry.ts';
import { stabilityPolynomial } from '../methods/lower.ts';
import { listCoefficients, sizeOf, type Method } from '../methods/method.ts';
import {
  computeOrder,
  largestResidual,
  readingsOf,
  toleranceOf,
  type AnalysedMethod,
} from '../methods/order.ts';
import type { Formulas } from '../properties/formulas.ts';
import type { Properties } from '../properties/properties.ts';
import type { Report } from './report.ts';

function reportOf(typed: Method, analysed: AnalysedMethod): Report {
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
    tolerance: typed.tolerance ? Number(typed.tolerance) : undefined,
    residual: basis === 'within rounding' ? largestResidual(analysed) : undefined,
    ...Object.assign(
      {},
      ...sections.map((own) => defined({ ...own, witnesses: undefined, warnings: undefined })),
    ),
    witnesses: defined(Object.assign({}, ...sections.map(({ witnesses }) => witnesses))),
    warnings: sections.flatMap(({ warnings = [] }) => warnings),
  });
}

/** The verdicts in which two readings of the same coefficients are compared. */
const COMPARED = [
  'order',
  'embeddedOrder',
  'stageOrder',
  'zeroStable',
  'aStable',
  'lStable',
  'pStable',
  'infiniteStable',
  'rkStable',
  'algebraicallyStable',
  'symplectic',
  'stifflyAccurate',
] as const;

/** With more characters than these in its coefficients, a second report is not worth the wait. */
const LONGEST_COMPARED = 2000;

/** The verdicts of the other reading that differ from those of the report. */
function differences(report: Report, other: Partial<Report>): Partial<Properties> {
  const keys = COMPARED.filter((key) => other[key] !== undefined && other[key] !== report[key]);
  return Object.fromEntries(keys.map((key) => [key, other[key]]));
}

/** Every property of a method, from its coefficients alone. Keys that do not apply are absent. */
export function analyze(typed: Method): Report {
  const [preferred, alternative] = readingsOf(typed);
  const report = reportOf(typed, preferred);
  if (!alternative) return report;
  const other = alternative();
  const isNearby = other.basis === 'within rounding';
  const hasSameOrder = other.order === preferred.order;
  const length = listCoefficients(typed).reduce((total, { entry }) => total + entry.length, 0);
  // Once the order is lost as typed, nobody asks whether stability is lost too.
  const isWhole = (isNearby || hasSameOrder) && length <= LONGEST_COMPARED;
  const whole = isWhole ? reportOf(typed, other) : undefined;
  const verdicts = differences(report, whole ?? other.orderSection(typed.W?.[0].length));
  if (Object.keys(verdicts).length === 0) {
    // Rounding that explains nothing is not assumed.
    return whole && !isNearby && !typed.tolerance ? whole : report;
  }
  const { basis } = other;
  return {
    ...report,
    otherReading: { basis, ...(isNearby && { tolerance: toleranceOf(other) }), ...verdicts },
  };
}

/** R, ρ, σ, M(z) and Φ in TeX, as far as the method has them. */
export function formulas(typed: Method): Formulas {
  const analysed = computeOrder(typed);
  return analysed.formulas(stabilityPolynomial(analysed.F, analysed.method));
}

const defined = <T extends object>(record: T): T =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;
