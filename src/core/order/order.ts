import type { Field } from '../algebra/field.ts';
import { lower } from '../methods/lower.ts';
import type { Coefficients, Method, RungeKutta } from '../methods/method.ts';
import { read, roundings, type Reading } from '../methods/reading.ts';
import { exactValues } from '../methods/values.ts';
import { generalLinearOrder, type GeneralLinearOrder } from './general-linear-order.ts';
import { formulaOrder, type FormulaOrder, type LinearFormula } from './multistep.ts';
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
  | ({ kind: 'multivalue' } & GeneralLinearOrder<T>);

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
    case 'multiderivative':
      return { kind: 'formula', method, ...formulaOrder(F, method) };
    case 'general-linear':
      return { kind: 'multivalue', ...generalLinearOrder(F, lower(F, method)) };
  }
}

export interface Judgement<T = unknown> extends Reading<T> {
  order: Order<T>;
}

/** Printed tables are often off by a few units of their last place. */
const SLACK = 32;

/** Four or five digits leave no room for that. */
const TIGHT_SLACK = 4;

const score = ({ order }: Judgement) =>
  order.order + (order.kind === 'tableau' ? (order.embedded?.order ?? 0) : 0);

/** The reading of the coefficients that explains them best, with the order that it gives. */
export function judge(method: Method): Judgement {
  exactValues(method);
  const kinds = roundings(method).map(({ kind }) => kind);
  const count = (kind: string) => kinds.filter((other) => other === kind).length;
  const attempt = (...assumption: [Parameters<typeof read>[1], number]): Judgement => {
    const reading = read(method, ...assumption);
    return { ...reading, order: orderOf(reading.F, reading.method) };
  };
  const isRounded = count('long') > 0;
  const plain = attempt(isRounded ? ['long', 'near'] : [], SLACK);
  const better = (other: Judgement) => (score(other) > score(plain) ? other : plain);
  // Fractions that meet the conditions of order 2 exactly are no approximations.
  if (count('fraction') > 0 && plain.order.order < 2) {
    return better(attempt(['long', 'near', 'fraction'], SLACK));
  }
  if (!isRounded && count('short') > 1) return better(attempt(['short', 'near'], TIGHT_SLACK));
  return plain;
}
