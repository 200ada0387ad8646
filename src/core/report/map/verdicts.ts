import { stabilityPolynomial, withOwnValues } from '../../methods/lower.ts';
import { listCoefficients } from '../../methods/method.ts';
import { computeOrder, isZeroStable, type AnalysedMethod } from '../../methods/order.ts';
import { once } from '../../once.ts';
import { attempt, Refusal } from '../../refusal.ts';
import { reduce } from '../../stability/reduced.ts';
import { firstInstability, hasOnlyRightPoles, limitPolynomial } from '../../stability/verdicts.ts';
import { memberAt, type Family } from './family.ts';
import type { MapProperty } from './properties.ts';

/** The report's verdicts on one member of a family. Each is worked out when first asked for. */
export interface Verdicts {
  order: number;
  /** The largest coefficient, in size. */
  size: number;
  has(property: MapProperty): boolean;
}

function verdictsOf<T>(analysed: AnalysedMethod<T>): Verdicts {
  const { F, method, order } = analysed;
  const phi = once(() => reduce(F, stabilityPolynomial(F, method)));
  const zeroStable = once(() => isZeroStable(analysed, phi()));
  const limit = once(() => limitPolynomial(F, phi()));
  const aStable = once(
    () =>
      limit() !== undefined &&
      zeroStable() &&
      hasOnlyRightPoles(F, phi()[phi().length - 1]) &&
      !firstInstability(F, phi(), 'imaginary', withOwnValues(F, method)),
  );
  const isDamped = () =>
    limit()
      ?.slice(0, -1)
      .every((x) => F.sign(x) === 0) ?? false;
  const tests = {
    zeroStable,
    aStable,
    lStable: () => isDamped() && aStable(),
    algebraicallyStable: once(() => analysed.isAlgebraicallyStable?.() ?? false),
  };
  return {
    order,
    size: Math.max(...listCoefficients(method).map(({ entry }) => Math.abs(F.toNumber(entry)))),
    has: (property) => tests[property](),
  };
}

/** The verdicts on a member. There are none at a pole of a coefficient or where nodes meet. */
export function verdictsAt(family: Family, values: string[]): Verdicts | undefined {
  const verdicts = attempt(() => verdictsOf(computeOrder(memberAt(family, values))));
  return verdicts instanceof Refusal ? undefined : verdicts;
}

/** The order that nearly all members have. */
export function usualOrder(sampled: (Verdicts | undefined)[]): number {
  const orders = sampled
    .flatMap((verdicts) => (verdicts ? [verdicts.order] : []))
    .sort((p, q) => p - q);
  if (orders.length === 0) throw new Refusal('the method is not defined anywhere in this range');
  return orders[orders.length >> 1];
}
