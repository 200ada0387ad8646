import type { Numbers } from '../../algebra/numbers.ts';
import { oneStepLinearOrder } from '../../order/general-linear.ts';
import { principalErrorNorm } from '../../order/runge-kutta.ts';
import { treesOfOrder, type Tree } from '../../order/trees.ts';
import {
  onPage,
  ROOTED_TREES,
  treeWitness,
  weightCondition,
  type Page,
  type Weights,
} from '../../properties/conditions.ts';
import { linearFormulas } from '../../properties/formulas.ts';
import { linearSections } from '../../properties/linear-stability.ts';
import type { OrderSection, Section, Witness } from '../../properties/properties.ts';
import { entryName, toValue, valueText } from '../../properties/text.ts';
import { oneStepExpansion, type Analysis, type RosenbrockFacts } from '../analysis.ts';
import { rosenbrockTex } from './condition-tex.ts';
import { daeDifferentialTex, daeTreesOfOrder, HIGHEST_DAE_ORDER } from './dae-trees.ts';
import { isHalfExplicit, lowerRosenbrock, type Rosenbrock } from './form.ts';
import {
  contraction,
  daeOrder,
  hasSameStabilityFunction,
  rosenbrockOrder,
  singularStage,
  type DaeOrder,
  type RosenbrockOrder,
} from './order.ts';

const SAME_FUNCTION =
  'b and bHat have the same stability function, so their error estimate is zero on linear problems with constant coefficients.';

function failureWitness<T>(
  F: Numbers<T>,
  { method, weight }: RosenbrockOrder<T>,
  field: Weights,
  { order, failure }: Pick<DaeOrder, 'order' | 'failure'>,
): Witness {
  if (!failure) return { text: `Orders above ${order} are not tested tree by tree.` };
  return treeWitness(
    F,
    field,
    method.b.length,
    order,
    failure,
    weight(method[field] ?? [], failure),
  );
}

function daeSection<T>(F: Numbers<T>, result: RosenbrockOrder<T>): Section {
  const { method } = result;
  const own = daeOrder(F, result, method.b);
  if (!own) {
    const i = singularStage(F, method);
    const place = entryName('gamma', i, i);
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

function orderSection<T>(F: Numbers<T>, result: RosenbrockOrder<T>): OrderSection {
  const { method, order, embedded, failure, weight } = result;
  const dae = daeSection(F, result);
  const ofB = failureWitness(F, result, 'b', result);
  const ofBHat = embedded && failureWitness(F, result, 'bHat', embedded);
  return {
    order,
    orderIsLowerBound: !failure || undefined,
    embeddedOrder: embedded?.order,
    ...dae,
    linearOrder: oneStepLinearOrder(F, lowerRosenbrock(F, method), order),
    principalErrorNorm: failure && principalErrorNorm(F, (tree) => weight(method.b, tree), order),
    witnesses: { order: ofB, embeddedOrder: ofBHat, ...dae.witnesses },
    warnings: [
      ...[ofB, ofBHat].flatMap((witness) => (witness?.places ? witness : [])),
      ...(hasSameStabilityFunction(F, method) ? [{ text: SAME_FUNCTION }] : []),
    ],
  };
}

function rosenbrockFacts<T>(F: Numbers<T>, result: RosenbrockOrder<T>): RosenbrockFacts {
  const { b, bHat } = result.method;
  const [own, embedded] = [b, bHat].map((weights) => weights && daeOrder(F, result, weights));
  const rho = (weights?: T[]) => (own ? F.toNumber(contraction(F, result, weights)) : NaN);
  return {
    onDaes: own && {
      orders: { order: own.order, embeddedOrder: embedded?.order },
      contraction: rho(),
    },
    estimateVanishesIfLinear: hasSameStabilityFunction(F, result.method),
    estimateMagnifiesResidual: Math.abs(rho() - rho(bHat)) > 1,
  };
}

export function analyseRosenbrock<T>(F: Numbers<T>, method: Rosenbrock<T>): Analysis<T> {
  const result = rosenbrockOrder(F, method);
  const { order, accepted, weight } = result;
  const listing =
    (trees: (order: number) => Tree[]) => (p: number, weights: Weights, page: Page) => {
      const b = method[weights];
      return onPage(b ? trees(p) : [], page).map((tree) =>
        weightCondition(F, weights, tree, rosenbrockTex(method, tree), weight(b ?? [], tree)),
      );
    };
  const daeTrees = (p: number) => daeTreesOfOrder(isHalfExplicit(method), p);
  return {
    order,
    embeddedOrder: result.embedded?.order,
    accepted,
    contact: order && order + 1,
    orderSection: () => orderSection(F, result),
    sections: (phi) => linearSections(F, phi, order),
    formulas: (phi) => linearFormulas(F, phi, lowerRosenbrock(F, method)),
    conditions: { ...ROOTED_TREES, list: listing(treesOfOrder) },
    daeConditions: {
      highest: HIGHEST_DAE_ORDER,
      trees: daeTrees,
      differential: daeDifferentialTex,
      list: listing(singularStage(F, method) < 0 ? daeTrees : () => []),
    },
    expansion: () => oneStepExpansion(F, order, 0),
    rosenbrockFacts: () => rosenbrockFacts(F, result),
  };
}
