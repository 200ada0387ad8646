import type { Numbers } from '../algebra/numbers.ts';
import { lower } from '../methods/lower.ts';
import { placeName } from '../methods/method.ts';
import { linearOrder, principalVectors } from '../order/general-linear.ts';
import { contraction, daeOrder, isBlindPair, singularStage } from '../order/rosenbrock.ts';
import type { DaeOrder, RosenbrockOrder } from '../order/rosenbrock.ts';
import { principalErrorNorm, treeResidual } from '../order/runge-kutta.ts';
import { bracketText } from '../order/trees.ts';
import { numberText } from '../wording.ts';
import type { OrderSection, Witness } from './report.ts';
import { toValue, valueText } from './text.ts';

const BLIND =
  'b and bHat have the same stability function, so their error estimate is zero on linear problems with constant coefficients.';

function failureWitness<T>(
  F: Numbers<T>,
  { method, weight }: RosenbrockOrder<T>,
  field: 'b' | 'bHat',
  { order, failure }: Pick<DaeOrder, 'order' | 'failure'>,
): Witness {
  if (!failure) return { text: `Orders above ${order} are not tested tree by tree.` };
  const value = weight(method[field] ?? [], failure);
  const gap = numberText(Math.abs(F.toNumber(treeResidual(F, value, failure))), 2);
  if (order === 0) {
    return {
      text: `The weights ${field} sum to ${valueText(F, value)}, which misses 1 by ${gap}: they are inconsistent.`,
      places: method.b.map((_, i) => placeName(method.form, { field, indices: [i] })),
      tree: failure.index,
    };
  }
  const target = failure.density === 1 ? '1' : `1/${failure.density}`;
  return {
    text: `Order ${order + 1} fails at the tree ${bracketText(failure)}: its weight is ${valueText(F, value)}, which misses ${target} by ${gap}.`,
    tree: failure.index,
  };
}

function daeSection<T>(F: Numbers<T>, result: RosenbrockOrder<T>): Partial<OrderSection> {
  const { method } = result;
  const own = daeOrder(F, result, method.b);
  if (!own) {
    const i = singularStage(F, method);
    const place = placeName(method.form, { field: 'gamma', indices: [i, i] });
    const text = `${place} is 0, so stage ${i + 1} cannot solve for an algebraic variable.`;
    return { daeOrder: 0, witnesses: { daeOrder: { text, places: [place] } } };
  }
  const embedded = method.bHat && daeOrder(F, result, method.bHat);
  const rho = contraction(F, result);
  const excess = F.sign(F.sub(F.mul(rho, rho), F.one));
  const undamped = `A step multiplies a violation of the constraint by ${valueText(F, rho)}, so ${
    excess > 0
      ? 'runs on a DAE diverge'
      : 'it is never damped, and the order for DAEs is not assured'
  }.`;
  const witness = failureWitness(F, result, 'b', own);
  return {
    daeOrder: own.order,
    embeddedDaeOrder: embedded?.order,
    treeOrderY: own.y,
    treeOrderZ: own.z,
    contraction: toValue(F, rho),
    witnesses: {
      daeOrder: excess < 0 ? witness : { ...witness, text: `${witness.text} ${undamped}` },
      embeddedDaeOrder: embedded && failureWitness(F, result, 'bHat', embedded),
      contraction: excess < 0 ? undefined : { text: undamped },
    },
  };
}

export function rosenbrockSection<T>(F: Numbers<T>, result: RosenbrockOrder<T>): OrderSection {
  const { method, order, embedded, failure, weight } = result;
  const lowered = lower(F, method);
  const principal = principalVectors(F, lowered.V, [F.one]);
  const dae = daeSection(F, result);
  const ofB = failureWitness(F, result, 'b', result);
  const ofBHat = embedded && failureWitness(F, result, 'bHat', embedded);
  return {
    order,
    orderIsLowerBound: !failure || undefined,
    embeddedOrder: embedded?.order,
    ...dae,
    linearOrder: Math.max(order, principal ? linearOrder(F, lowered, principal).order : 0),
    principalErrorNorm: failure && principalErrorNorm(F, (tree) => weight(method.b, tree), order),
    witnesses: { order: ofB, embeddedOrder: ofBHat, ...dae.witnesses },
    warnings: [
      ...[ofB, ofBHat].flatMap((witness) => (witness?.places ? witness : [])),
      ...(isBlindPair(F, method) ? [{ text: BLIND }] : []),
    ],
  };
}
