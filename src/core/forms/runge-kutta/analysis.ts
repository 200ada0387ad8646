import { doubles } from '../../algebra/doubles.ts';
import { range, sum } from '../../algebra/field.ts';
import { mapMatrix } from '../../algebra/matrix.ts';
import type { Numbers } from '../../algebra/numbers.ts';
import { oneStepLinearOrder } from '../../order/general-linear.ts';
import { lowerTableau } from '../../order/lowered.ts';
import {
  elementaryWeight,
  principalErrorNorm,
  rungeKuttaOrder,
  unbalancedRows,
  type ElementaryWeight,
  type RungeKuttaOrder,
} from '../../order/runge-kutta.ts';
import { HIGHEST_ORDER, treesOfOrder, withCopies, type Tree } from '../../order/trees.ts';
import {
  onPage,
  ROOTED_TREES,
  treeWitness,
  weightCondition,
  type Weights,
} from '../../properties/conditions.ts';
import { linearFormulas } from '../../properties/formulas.ts';
import { linearSections } from '../../properties/linear-stability.ts';
import type { OrderSection, Witness } from '../../properties/properties.ts';
import { distinctText, entryName } from '../../properties/text.ts';
import { numberText } from '../../wording.ts';
import { oneStepExpansion, type Analysis } from '../analysis.ts';
import type { RungeKutta } from './form.ts';
import { algebraicStabilityBorder, isAlgebraicallyStable, nonlinearSection } from './nonlinear.ts';

/** Past this order the trees are so many that the norm, which is no verdict, uses doubles. */
const LAST_PRECISE_NORM = 7;

interface TableauOrder<T> extends RungeKuttaOrder<T> {
  weight: ElementaryWeight<T>;
  embedded?: RungeKuttaOrder<T>;
}

function errorNorm<T>(F: Numbers<T>, method: RungeKutta<T>, { weight, order }: TableauOrder<T>) {
  if (order > HIGHEST_ORDER) return undefined;
  if (order <= LAST_PRECISE_NORM)
    return principalErrorNorm(F, (tree) => weight(method.b, tree), order);
  const [A, b] = [mapMatrix(method.A, F.toNumber), method.b.map(F.toNumber)];
  const quickWeight = elementaryWeight(doubles, { A, b });
  return principalErrorNorm(doubles, (tree) => quickWeight(b, tree), order);
}

function orderSection<T>(
  F: Numbers<T>,
  method: RungeKutta<T>,
  result: TableauOrder<T>,
): OrderSection {
  const { order, embedded } = result;
  const lowered = lowerTableau(F, method);
  const stages = range(method.b.length);

  const warnings = unbalancedRows(F, method).map((i): Witness => {
    const total = sum(F, method.A[i]);
    const gap = numberText(Math.abs(F.toNumber(F.sub(total, lowered.c[i]))), 2);
    const text = `Row ${i + 1} of A sums to ${distinctText(F, total, lowered.c[i])}, but c ${i + 1} is ${distinctText(F, lowered.c[i], total)}: they differ by ${gap}.`;
    const used = stages.filter((j) => j < i || !F.isZero(method.A[i][j]));
    return { text, places: [entryName('c', i), ...used.map((j) => entryName('A', i, j))] };
  });

  function witness(
    field: Weights,
    { order: p, failure, isLowerBound }: RungeKuttaOrder<T>,
  ): Witness {
    if (isLowerBound) return { text: `Orders above ${HIGHEST_ORDER} are not tested tree by tree.` };
    if (!failure) return { text: `No method with these nodes and stages has order ${p + 1}.` };
    const value = result.weight(method[field] ?? [], failure);
    const found = treeWitness(F, field, stages.length, p, failure, value);
    if (p === 0) warnings.push({ text: found.text, places: found.places });
    return found;
  }

  const isUnbalanced = warnings.length > 0;
  const witnesses = {
    order: witness('b', result),
    embeddedOrder: embedded && witness('bHat', embedded),
  };
  const autonomous = isUnbalanced
    ? rungeKuttaOrder(F, { ...method, c: undefined }, method.b).order
    : 0;
  if (autonomous > order) {
    witnesses.order.text += ` With the row sums as c, the order would be ${autonomous}.`;
  }
  return {
    order,
    orderIsLowerBound: result.isLowerBound || undefined,
    embeddedOrder: embedded?.order,
    stageOrder: result.stageOrder,
    linearOrder: oneStepLinearOrder(F, lowered, order),
    principalErrorNorm: errorNorm(F, method, result),
    witnesses,
    warnings,
  };
}

/** φ(t) with products taken componentwise, as in c·Ac; `isFactor` brackets a product. */
function stageTex(tree: Tree, isFactor: boolean): string {
  const factors = withCopies(tree.children).map(([child, copies]) => {
    const power = copies > 1 ? `^{${copies}}` : '';
    if (child.order === 1) return `c${power}`;
    return power ? `(${integratedTex(child)})${power}` : integratedTex(child);
  });
  const product = factors.join(' \\cdot ');
  return isFactor && factors.length > 1 ? `(${product})` : product;
}

/** Aφ(t), with a run of A's as a power. */
function integratedTex(tree: Tree, depth = 1): string {
  const [only] = tree.children;
  if (tree.children.length === 1 && only.order > 1) return integratedTex(only, depth + 1);
  return `A${depth > 1 ? `^{${depth}}` : ''}${stageTex(tree, true)}`;
}

export function analyseRungeKutta<T>(F: Numbers<T>, method: RungeKutta<T>): Analysis<T> {
  const weight = elementaryWeight(F, method);
  const embedded = method.bHat && rungeKuttaOrder(F, method, method.bHat, weight);
  const result = { ...rungeKuttaOrder(F, method, method.b, weight), weight, embedded };
  const { order, accepted } = result;
  return {
    order,
    embeddedOrder: embedded?.order,
    accepted,
    contact: order && order + 1,
    orderSection: () => orderSection(F, method, result),
    sections: (phi) => [...linearSections(F, phi, order), nonlinearSection(F, method)],
    formulas: (phi) => linearFormulas(F, phi, lowerTableau(F, method)),
    conditions: {
      ...ROOTED_TREES,
      list(p, weights, page) {
        const b = method[weights];
        const failure = (weights === 'b' ? result : embedded)?.failure;
        return onPage(b ? treesOfOrder(p) : [], page).map((tree) =>
          weightCondition(
            F,
            weights,
            tree,
            stageTex(tree, true),
            weight(b ?? [], tree),
            tree === failure,
          ),
        );
      },
    },
    expansion: () => oneStepExpansion(F, order, result.stageOrder),
    isAlgebraicallyStable: () => isAlgebraicallyStable(F, method),
    algebraicStabilityBorder: () => algebraicStabilityBorder(F, method),
  };
}
