import type { Rational } from '../algebra/field.ts';
import type { Constant } from '../expression/exact.ts';
import { freeNames } from '../expression/tree.ts';
import { analyseForm } from '../forms/analysers.ts';
import type { Analysis } from '../forms/analysis.ts';
import { formOf, type Coefficients } from '../forms/registry.ts';
import { once } from '../once.ts';
import { nystromZeroStability } from '../stability/oscillation.ts';
import type { StabilityPolynomial } from '../stability/polynomial.ts';
import { zeroStability } from '../stability/verdicts.ts';
import { withOwnValues } from './lower.ts';
import { listCoefficients, type Method } from './method.ts';
import { readAsTyped, readWithin, TRUSTED_ERROR, usualSlack, type Reading } from './reading.ts';
import { roundingOf, type Rounding } from './rounding.ts';
import { exactValues, parameterScope, parseCoefficient } from './values.ts';

/** A reading of the coefficients, with the order and the other properties that it gives. */
export interface AnalysedMethod<T = unknown> extends Reading<T>, Analysis<T> {}

/** The reading to report, and the other one if there are two. */
type Readings = [AnalysedMethod, (() => AnalysedMethod)?];

const analysed = (reading: Reading): AnalysedMethod => ({
  ...reading,
  ...analyseForm(reading.F, reading.method),
});

const score = ({ order, embeddedOrder = 0 }: AnalysedMethod) => order + embeddedOrder;

/** The largest residual among the conditions that were taken to hold. */
export function largestResidual({ F, accepted }: AnalysedMethod): number {
  return accepted.reduce((most: number, x) => Math.max(most, Math.abs(F.toNumber(x))), 0);
}

/** An error up to this may hide behind any number of printed digits. */
const SMALL_ERROR = 3e-8;
/** A jump by this factor parts the conditions that hold but for rounding from those that fail. */
const GAP = 100;
const MOST_ROUNDS = 5;

/** The slack for a method so sensitive that the usual one would prove too much. */
const TIGHT_SLACK = 4;

/** The analysis for this error in the coefficients, with the errors at which its decisions would change. */
function withSlack(values: Coefficients<Constant>, error: number, slack: number) {
  const reading = readWithin(values, error, { slack });
  const { F } = reading;
  // The coefficients would have to be off by `needed` for the conditions that were taken to hold,
  // and by `next` for one more. `nextSmall` counts only those whose own residual is small too.
  let [residual, needed, next, nextSmall, isDone] = [0, 0, Infinity, Infinity, false];
  // The largest residual before the first condition that the tight slack would not pass.
  let tightResidual = 0;
  function sign(x: unknown) {
    const result = F.sign(x);
    if (isDone || F.isZero(x)) return result;
    const size = Math.abs(F.toNumber(x));
    const share = (error * size) / F.uncertainty(x);
    if (result === 0 && share < Infinity) needed = Math.max(needed, share);
    if (result === 0) residual = Math.max(residual, size);
    if (needed <= TIGHT_SLACK * error) tightResidual = residual;
    if (result !== 0) next = Math.min(next, share);
    if (result !== 0 && size < SMALL_ERROR) nextSmall = Math.min(nextSmall, share);
    return result;
  }
  const result = analysed({ ...reading, F: { ...F, sign } });
  isDone = true;
  return { result, residual, tightResidual, hasGap: next > GAP * needed, next: nextSmall };
}

/** The same with the usual slack, unless that passes a residual far above all the earlier ones. */
function within(values: Coefficients<Constant>, wanted: number) {
  const error = Math.max(wanted, TRUSTED_ERROR);
  const usual = withSlack(values, error, usualSlack(error));
  const plausible = Math.max(error * usualSlack(error), GAP * usual.tightResidual);
  if (usual.residual <= plausible) return usual;
  const tight = withSlack(values, error, TIGHT_SLACK);
  const isLower = tight.result.order >= 2 && score(tight.result) < score(usual.result);
  return isLower && usual.residual > GAP * tight.residual ? tight : usual;
}

/**
 * The method that the coefficients round, and then the other reading. The error starts at the last
 * place of the finest decimal, and widens to take in conditions that fail by a small error. That is
 * believed if what still fails does so by far more. Numbers that may be exact must also gain order
 * by it. Coefficients that are then short of order 3 may be off by their typical last place.
 */
function nearbyMethod(
  values: Coefficients<Constant>,
  { typical, finest }: Rounding,
  typed: () => AnalysedMethod,
): Readings {
  const printed = once(() => within(values, typical.error));
  let last = finest < SMALL_ERROR ? within(values, finest) : printed();
  let best = finest < SMALL_ERROR ? last.result : typed();
  for (let round = 0; last.result.error < SMALL_ERROR; round++) {
    const gain = score(last.result) - score(best);
    const isSmall = last.residual < 10 * SMALL_ERROR;
    if (isSmall && last.hasGap && (gain > 0 || (gain === 0 && best.error > TRUSTED_ERROR)))
      best = last.result;
    if (round === MOST_ROUNDS || last.next >= SMALL_ERROR) break;
    last = within(values, last.next);
  }
  if (best.order < 3 && typical.error > best.error) {
    const gain = score(printed().result) - score(best);
    if (gain > 0 || (gain === 0 && typical.isDecimal)) best = printed().result;
  }
  if (best.basis === 'within rounding') return [best, typed];
  return finest < SMALL_ERROR ? [best] : [best, () => printed().result];
}

/** The values that the author chose: those of the parameters, and of the coefficients without any. */
function chosenNumbers(method: Method, values: Coefficients<Constant>): Rational[] {
  const scope = parameterScope(method);
  const texts = listCoefficients(method);
  const free = listCoefficients(values).filter(
    (_, k) => scope.size === 0 || !freeNames(parseCoefficient(method, texts[k].entry)).length,
  );
  const parameters = [...scope].filter(([name]) => !method.parameters?.[name].exact);
  return [...free.map(({ entry }) => entry), ...parameters.map(([, constant]) => constant)].flatMap(
    ({ value, exact }) => (exact ? value : []),
  );
}

/** With a tolerance that the reader has set, nothing larger than it counts as 0. */
function withinTolerance(values: Coefficients<Constant>, tolerance: number): AnalysedMethod {
  const reading = readWithin(values, tolerance / 2, { slack: 8, isSet: true });
  const { F } = reading;
  function sign(x: unknown) {
    const size = F.toNumber(x);
    return Math.abs(size) > tolerance * (1 + 1e-9) ? Math.sign(size) : F.sign(x);
  }
  return analysed({ ...reading, F: { ...F, sign } });
}

/** A surd may have a rounded factor, so it is taken like a decimal of sixty places. */
const IRRATIONAL = { typical: { error: 0, isDecimal: true }, finest: 0, isDeliberate: false };

/** The method as typed, and the method that it may round. */
export function readingsOf(method: Method): Readings {
  const values = exactValues(method);
  const typed = once(() => analysed(readAsTyped(values)));
  if (method.tolerance) return [withinTolerance(values, Number(method.tolerance)), typed];
  if (method.exact) return [typed()];
  const isRational = listCoefficients(values).every(({ entry }) => entry.exact);
  const rounding =
    roundingOf(chosenNumbers(method, values)) ?? (isRational ? undefined : IRRATIONAL);
  if (!rounding) return [typed()];
  const { typical, finest } = rounding;
  // A search closes in on the very points at which a condition holds, and must not find it sooner.
  const isSearch = Object.values(method.parameters ?? {}).some(({ exact }) => exact);
  if (isSearch && (method.design || !typical.isDecimal || typical.error <= TRUSTED_ERROR)) {
    return [finest <= TRUSTED_ERROR ? within(values, finest).result : typed()];
  }
  if (!rounding.isDeliberate) return nearbyMethod(values, rounding, typed);
  return [typed(), () => within(values, typical.error).result];
}

/** The reading of the coefficients that explains them best, with the order that it gives. */
export const computeOrder = (method: Method): AnalysedMethod => readingsOf(method)[0];

/** Whether errors stay bounded as h → 0 or, for y″ = f, grow no faster than free motion does. */
export function isZeroStable<T>({ F, method }: Reading<T>, phi: StabilityPolynomial<T>): boolean {
  const V = withOwnValues(F, method)?.V;
  const test = V && formOf(method).secondOrder ? nystromZeroStability(F, phi, V) : undefined;
  return (test ?? zeroStability(F, phi, V)) === 'holds';
}

/** A power of ten that, set as the tolerance, takes in what this reading takes as rounding. */
export const toleranceOf = (reading: AnalysedMethod): number =>
  Number(
    `1e${Math.min(Math.ceil(Math.log10(2 * Math.max(reading.error, largestResidual(reading)))), -1)}`,
  );
