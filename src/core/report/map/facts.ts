import { isPartitioned, listCoefficients } from '../../methods/method.ts';
import { judge, type Judgement } from '../../order/order.ts';
import { attempt, Refusal } from '../../refusal.ts';
import { nystromZeroStability } from '../../stability/oscillation.ts';
import { stabilityPolynomial } from '../../stability/polynomial.ts';
import { reduce } from '../../stability/reduced.ts';
import { firstInstability, hasOnlyRightPoles } from '../../stability/verdicts.ts';
import { limitPolynomial, zeroStability } from '../../stability/verdicts.ts';
import { isAlgebraicallyStable } from '../nonlinear-section.ts';
import { memberAt, type Family } from './family.ts';
import type { MapProperty } from './properties.ts';

/** The report's verdicts on one member of a family. Each is worked out when first asked for. */
export interface Facts {
  order: number;
  /** The largest coefficient, in size. */
  size: number;
  has(property: MapProperty): boolean;
}

function once<T>(compute: () => T): () => T {
  let known: { value: T } | undefined;
  return () => (known ??= { value: compute() }).value;
}

function factsOf<T>(judgement: Judgement<T>): Facts {
  const { F, method, order } = judgement;
  const phi = once(() => reduce(F, stabilityPolynomial(F, method)));
  const V = isPartitioned(method) ? method.V : undefined;
  const zeroStable = once(
    () =>
      (method.form === 'nystrom'
        ? nystromZeroStability(F, phi(), method.V)
        : zeroStability(F, phi(), V)) === 'holds',
  );
  const limit = once(() => limitPolynomial(F, phi()));
  const aStable = once(
    () =>
      limit() !== undefined &&
      zeroStable() &&
      hasOnlyRightPoles(F, phi()[phi().length - 1]) &&
      !firstInstability(F, phi(), 'imaginary', method),
  );
  const isDamped = () =>
    limit()
      ?.slice(0, -1)
      .every((x) => F.sign(x) === 0) ?? false;
  const verdicts = {
    zeroStable,
    aStable,
    lStable: () => isDamped() && aStable(),
    algebraicallyStable: once(() => isAlgebraicallyStable(judgement)),
  };
  return {
    order: order.order,
    size: Math.max(...listCoefficients(method).map(({ entry }) => Math.abs(F.toNumber(entry)))),
    has: (property) => verdicts[property](),
  };
}

/** Undefined where the method is: at a pole of a coefficient, or where two nodes meet. */
export function factsAt(family: Family, values: string[]): Facts | undefined {
  const facts = attempt(() => factsOf(judge(memberAt(family, values))));
  return facts instanceof Refusal ? undefined : facts;
}

/** The order that nearly all members have. */
export function usualOrder(sampled: (Facts | undefined)[]): number {
  const orders = sampled.flatMap((facts) => (facts ? [facts.order] : [])).sort((p, q) => p - q);
  if (orders.length === 0) throw new Refusal('the method is not defined anywhere in this range');
  return orders[orders.length >> 1];
}
