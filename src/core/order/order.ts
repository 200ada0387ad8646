import type { Field } from '../algebra/field.ts';
import { lower } from '../methods/lower.ts';
import type { Coefficients, Method, RungeKutta } from '../methods/method.ts';
import { reader, type Reading } from '../methods/reading.ts';
import type { RoundingKind } from '../methods/rounding.ts';
import { generalLinearOrder, type GeneralLinearOrder } from './general-linear-order.ts';
import { formulaOrder, type FormulaOrder, type LinearFormula } from './multistep.ts';
import { nystromOrder, type NystromOrder } from './nystrom.ts';
import { rosenbrockOrder, type RosenbrockOrder } from './rosenbrock.ts';
import { elementaryWeight, rungeKuttaOrder } from './runge-kutta.ts';
import type { ElementaryWeight, RungeKuttaOrder } from './runge-kutta.ts';

export interface TableauOrder<T> extends RungeKuttaOrder<T> {
  kind: 'tableau';
  method: RungeKutta<T>;
  weight: ElementaryWeight<T>;
  embedded?: RungeKuttaOrder<T>;
}

/** Each form has its own order conditions. */
export type Order<T> =
  | TableauOrder<T>
  | ({ kind: 'formula'; method: LinearFormula<T> } & FormulaOrder<T>)
  | ({ kind: 'multivalue' } & GeneralLinearOrder<T>)
  | ({ kind: 'rosenbrock' } & RosenbrockOrder<T>)
  | ({ kind: 'nystrom' } & NystromOrder<T>);

function orderOf<T>(F: Field<T>, method: Coefficients<T>): Order<T> {
  switch (method.form) {
    case 'runge-kutta': {
      const weight = elementaryWeight(F, method);
      const embedded = method.bHat && rungeKuttaOrder(F, method, method.bHat, weight);
      return {
        kind: 'tableau',
        method,
        weight,
        embedded,
        ...rungeKuttaOrder(F, method, method.b, weight),
      };
    }
    case 'multistep':
    case 'inverse-multistep':
    case 'multiderivative':
      return { kind: 'formula', method, ...formulaOrder(F, method) };
    case 'rosenbrock':
    case 'rosenbrock-half-explicit':
      return { kind: 'rosenbrock', ...rosenbrockOrder(F, method) };
    case 'nystrom':
      return { kind: 'nystrom', ...nystromOrder(F, method) };
    case 'general-linear':
    case 'second-derivative':
      return { kind: 'multivalue', ...generalLinearOrder(F, lower(F, method)) };
  }
}

export interface Judgement<T = unknown> extends Reading<T> {
  order: Order<T>;
}

/** For methods so sensitive, or numbers so short, that the usual slack would prove too much. */
const TIGHT_SLACK = 4;
const SHORT_SLACK = 8;

/** Doubles from an ill-conditioned system lose five digits; believed if that gains two orders. */
const LOOSE_SLACK = 2 ** 17;
const DOUBLES = 1e-11;

/** A jump by this factor in the residuals marks the first order that fails. */
const GAP = 100;

const orders = ({ order }: Judgement) =>
  'embedded' in order && order.embedded ? [order.order, order.embedded.order] : [order.order];

const score = (judgement: Judgement) => orders(judgement).reduce((total, p) => total + p);

/** The largest residual among the conditions that were taken to hold. */
export function largestResidual({ F, order }: Judgement): number {
  return order.accepted.reduce((most: number, x) => Math.max(most, Math.abs(F.toNumber(x))), 0);
}

/** The reading of the coefficients that explains them best, with the order that it gives. */
export function judge(method: Method): Judgement {
  const { count, read } = reader(method);
  function attempt(kinds: RoundingKind[], slack?: number): Judgement {
    const reading = read(kinds, slack);
    return { ...reading, order: orderOf(reading.F, reading.method) };
  }

  /** A residual far above both the rounding errors and the earlier residuals is a failure. */
  function assume(kinds: RoundingKind[]): Judgement {
    const usual = attempt(kinds);
    if (largestResidual(usual) <= usual.tolerance) return usual;
    const tight = attempt(kinds, TIGHT_SLACK);
    const hasGap = largestResidual(usual) > GAP * largestResidual(tight);
    return hasGap && tight.order.order >= 2 && score(tight) < score(usual) ? tight : usual;
  }

  const isRounded = count('long') > 0;
  const plain = assume(isRounded ? ['long', 'near'] : []);
  // Numbers that meet the conditions of order 2 as they stand are no approximations.
  if (count('doubtful') > 0 && Math.min(...orders(plain)) < 2) {
    const looser = assume(['long', 'near', 'doubtful']);
    if (score(looser) > score(plain)) return looser;
  }
  if (plain.order.order < 3 && isRounded && plain.tolerance < DOUBLES) {
    const loose = attempt(['long', 'near'], LOOSE_SLACK);
    if (score(loose) > score(plain) + 1) return loose;
  }
  if ((count('short') > 1 || count('recurring') > 0) && (!isRounded || plain.order.order < 2)) {
    const loosest = attempt(['long', 'near', 'short', 'recurring'], SHORT_SLACK);
    const isClose = largestResidual(loosest) <= loosest.tolerance;
    if (isClose && score(loosest) > score(plain)) return loosest;
  }
  return plain;
}
