import { doubles } from '../algebra/doubles.ts';
import { range, sum } from '../algebra/field.ts';
import type { Numbers } from '../algebra/numbers.ts';
import { lower } from '../methods/lower.ts';
import { mapCoefficients, placeName, type RungeKutta } from '../methods/method.ts';
import { linearOrder, principalVectors } from '../order/general-linear.ts';
import type { TableauOrder } from '../order/order.ts';
import { elementaryWeight, principalErrorNorm, rungeKuttaOrder } from '../order/runge-kutta.ts';
import { treeResidual, unbalancedRows, type RungeKuttaOrder } from '../order/runge-kutta.ts';
import { bracketText, HIGHEST_ORDER } from '../order/trees.ts';
import { numberText } from '../wording.ts';
import type { OrderSection, Witness } from './report.ts';
import { valueText } from './text.ts';

/** Past this order the trees are so many that the norm, which is no verdict, uses doubles. */
const LAST_PRECISE_NORM = 7;

function errorNorm<T>(
  F: Numbers<T>,
  { method, weight, order }: TableauOrder<T>,
): number | undefined {
  if (order > HIGHEST_ORDER) return undefined;
  if (order <= LAST_PRECISE_NORM)
    return principalErrorNorm(F, (tree) => weight(method.b, tree), order);
  const { A, b } = mapCoefficients(method, F.toNumber) as RungeKutta<number>;
  const quickWeight = elementaryWeight(doubles, { form: 'runge-kutta', A, b });
  return principalErrorNorm(doubles, (tree) => quickWeight(b, tree), order);
}

export function tableauSection<T>(F: Numbers<T>, result: TableauOrder<T>): OrderSection {
  const { method, order, embedded } = result;
  const lowered = lower(F, method);
  const principal = principalVectors(F, lowered.V, [F.one]);
  const name = (field: string, ...indices: number[]) => placeName(method.form, { field, indices });
  const stages = range(method.b.length);

  const warnings = unbalancedRows(F, method).map((i): Witness => {
    const total = sum(F, method.A[i]);
    const gap = numberText(Math.abs(F.toNumber(F.sub(total, lowered.c[i]))), 2);
    const text = `Row ${i + 1} of A sums to ${valueText(F, total)}, but c ${i + 1} is ${valueText(F, lowered.c[i])}: they differ by ${gap}.`;
    const used = stages.filter((j) => j < i || !F.isZero(method.A[i][j]));
    return { text, places: [name('c', i), ...used.map((j) => name('A', i, j))] };
  });

  function witness(
    field: 'b' | 'bHat',
    { order: p, failure, isLowerBound }: RungeKuttaOrder<T>,
  ): Witness {
    if (isLowerBound) return { text: `Orders above ${HIGHEST_ORDER} are not tested tree by tree.` };
    if (!failure) return { text: `No method with these nodes and stages has order ${p + 1}.` };
    const weight = result.weight(method[field] ?? [], failure);
    const gap = numberText(Math.abs(F.toNumber(treeResidual(F, weight, failure))), 2);
    if (p === 0) {
      const text = `The weights ${field} sum to ${valueText(F, weight)}, which misses 1 by ${gap}: they are inconsistent.`;
      warnings.push({ text, places: stages.map((i) => name(field, i)) });
      return { ...warnings[warnings.length - 1], tree: failure.index };
    }
    const text = `Order ${p + 1} fails at the tree ${bracketText(failure)}: its weight is ${valueText(F, weight)}, which misses 1/${failure.density} by ${gap}.`;
    return { text, tree: failure.index };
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
    linearOrder: Math.max(order, principal ? linearOrder(F, lowered, principal).order : 0),
    principalErrorNorm: errorNorm(F, result),
    witnesses,
    warnings,
  };
}
