import { analyseForm } from '../forms/analysers.ts';
import type { Analysis } from '../forms/analysis.ts';
import { formOf } from '../forms/registry.ts';
import { nystromZeroStability } from '../stability/oscillation.ts';
import type { StabilityPolynomial } from '../stability/polynomial.ts';
import { zeroStability } from '../stability/verdicts.ts';
import { withOwnValues } from './lower.ts';
import type { Method } from './method.ts';
import { reader, type Reading } from './reading.ts';
import type { RoundingKind } from './rounding.ts';

/** A reading of the coefficients, with the order and the other properties that it gives. */
export interface AnalysedMethod<T = unknown> extends Reading<T>, Analysis<T> {}

/** For methods so sensitive, or numbers so short, that the usual slack would prove too much. */
const TIGHT_SLACK = 4;
const SHORT_SLACK = 8;

/** Doubles from an ill-conditioned system lose five digits; believed if that gains two orders. */
const LOOSE_SLACK = 2 ** 17;
const DOUBLES = 1e-11;

/** A jump by this factor in the residuals marks the first order that fails. */
const GAP = 100;

const orders = ({ order, embeddedOrder }: AnalysedMethod) =>
  embeddedOrder === undefined ? [order] : [order, embeddedOrder];

const score = (analysed: AnalysedMethod) => orders(analysed).reduce((total, p) => total + p);

/** The largest residual among the conditions that were taken to hold. */
export function largestResidual({ F, accepted }: AnalysedMethod): number {
  return accepted.reduce((most: number, x) => Math.max(most, Math.abs(F.toNumber(x))), 0);
}

/** The reading of the coefficients that explains them best, with the order that it gives. */
export function computeOrder(method: Method): AnalysedMethod {
  const { count, read } = reader(method);
  function attempt(kinds: RoundingKind[], slack?: number): AnalysedMethod {
    const reading = read(kinds, slack);
    return { ...reading, ...analyseForm(reading.F, reading.method) };
  }

  /** A residual far above both the rounding errors and the earlier residuals is a failure. */
  function assume(kinds: RoundingKind[]): AnalysedMethod {
    const usual = attempt(kinds);
    if (largestResidual(usual) <= usual.tolerance) return usual;
    const tight = attempt(kinds, TIGHT_SLACK);
    const hasGap = largestResidual(usual) > GAP * largestResidual(tight);
    return hasGap && tight.order >= 2 && score(tight) < score(usual) ? tight : usual;
  }

  const isRounded = count('long') > 0;
  const plain = assume(isRounded ? ['long', 'near'] : []);
  // Numbers that meet the conditions of order 2 as they stand are no approximations.
  if (count('doubtful') > 0 && Math.min(...orders(plain)) < 2) {
    const looser = assume(['long', 'near', 'doubtful']);
    if (score(looser) > score(plain)) return looser;
  }
  if (plain.order < 3 && isRounded && plain.tolerance < DOUBLES) {
    const loose = attempt(['long', 'near'], LOOSE_SLACK);
    if (score(loose) > score(plain) + 1) return loose;
  }
  if ((count('short') > 1 || count('recurring') > 0) && (!isRounded || plain.order < 2)) {
    const loosest = attempt(['long', 'near', 'short', 'recurring'], SHORT_SLACK);
    const isClose = largestResidual(loosest) <= loosest.tolerance;
    if (isClose && score(loosest) > score(plain)) return loosest;
  }
  return plain;
}

/** Whether errors stay bounded as h → 0 or, for y″ = f, grow no faster than free motion does. */
export function isZeroStable<T>({ F, method }: Reading<T>, phi: StabilityPolynomial<T>): boolean {
  const V = withOwnValues(F, method)?.V;
  const test = V && formOf(method).secondOrder ? nystromZeroStability(F, phi, V) : undefined;
  return (test ?? zeroStability(F, phi, V)) === 'holds';
}
