import { doubles } from '../algebra/doubles.ts';
import { range, sum } from '../algebra/field.ts';
import { apply } from '../algebra/matrix.ts';
import type { Numbers } from '../algebra/numbers.ts';
import { lower, type Lowered } from '../methods/lower.ts';
import { mapCoefficients, placeName, type RungeKutta } from '../methods/method.ts';
import { linearOrder, principalVectors, type LinearOrder } from '../order/general-linear.ts';
import type { Judgement, Order, TableauOrder } from '../order/order.ts';
import { elementaryWeight, principalErrorNorm, rungeKuttaOrder } from '../order/runge-kutta.ts';
import { treeResidual, unbalancedRows, type RungeKuttaOrder } from '../order/runge-kutta.ts';
import { bracketText, HIGHEST_ORDER, tallTree } from '../order/trees.ts';
import type { Report, Witness } from './report.ts';
import { numberText, toValue, valueText } from './text.ts';

export type OrderSection = Pick<
  Report,
  | 'order'
  | 'orderIsLowerBound'
  | 'embeddedOrder'
  | 'stageOrder'
  | 'linearOrder'
  | 'errorConstant'
  | 'scaledErrorConstant'
  | 'principalErrorNorm'
  | 'witnesses'
  | 'warnings'
>;

export function orderSection<T>({ F, method, order }: Judgement<T>): OrderSection {
  switch (order.kind) {
    case 'tableau':
      return tableauSection(F, order);
    case 'formula':
      return formulaSection(F, order);
    case 'multivalue':
      return multivalueSection(F, lower(F, method), order);
  }
}

/** The C of z^(p+1), which is 0 where y′ = λy sees a higher order than p. */
function linearProperties<T>(F: Numbers<T>, p: number, linear?: LinearOrder<T>) {
  const errorConstant = linear && (linear.order > p ? 0 : toValue(F, linear.constant));
  return { linearOrder: Math.max(p, linear?.order ?? 0), errorConstant };
}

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

function tableauSection<T>(F: Numbers<T>, result: TableauOrder<T>): OrderSection {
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
    ...linearProperties(F, order, principal && linearOrder(F, lowered, principal)),
    principalErrorNorm: errorNorm(F, result),
    witnesses,
    warnings,
  };
}

function formulaSection<T>(
  F: Numbers<T>,
  { method, order, failure }: Order<T> & { kind: 'formula' },
): OrderSection {
  const constant = valueText(F, failure.constant);
  const isMultistep = method.form === 'multistep';
  const causes = isMultistep
    ? [`the α sum to ${constant}`, `ρ′(1) − σ(1) is ${constant}`]
    : ['p 0 is not q 0', `R′(0) misses 1`];
  const text =
    failure.q < causes.length
      ? `The method is inconsistent: ${causes[failure.q]}${isMultistep ? ', not 0' : ''}.`
      : `Order ${order + 1} fails: the coefficient of h^${failure.q} in the residual is ${constant}, not 0.`;
  const sigma = isMultistep
    ? F.div(sum(F, method.beta), method.alpha[method.alpha.length - 1])
    : F.zero;
  const hasConstant = failure.q > 0;
  return {
    order,
    linearOrder: order,
    errorConstant: hasConstant ? toValue(F, failure.constant) : undefined,
    scaledErrorConstant:
      hasConstant && F.sign(sigma) !== 0 ? toValue(F, F.div(failure.constant, sigma)) : undefined,
    witnesses: { order: { text } },
    warnings: order === 0 ? [{ text }] : [],
  };
}

function multivalueSection<T>(
  F: Numbers<T>,
  method: Lowered<T>,
  result: Order<T> & { kind: 'multivalue' },
): OrderSection {
  const { order, stageOrder, w, failure, linear } = result;
  const warnings = w.length === 0 ? [notPreconsistent(F, method)] : [];
  function witness(): Witness {
    if (w.length === 0) return warnings[0];
    if (result.isLowerBound) return { text: `Order ${order + 1} is not decided for this method.` };
    const tree = failure?.tree ?? (order < HIGHEST_ORDER ? tallTree(order + 1) : undefined);
    const residual = failure?.residual ?? linear?.constant;
    const where = tree && order > 0 ? ` at the tree ${bracketText(tree)}` : '';
    const gap =
      residual === undefined ? '' : ` by ${numberText(Math.abs(F.toNumber(residual)), 2)}`;
    const verdict =
      order === 0 ? 'The method is inconsistent: y′ = 1 fails' : `Order ${order + 1} fails${where}`;
    return { text: `${verdict}${gap}, whatever the starting method.`, tree: tree?.index };
  }
  if (w.length > 0 && order === 0) warnings.push(witness());
  if (order > 0 && stageOrder === 0) warnings.push(...misplacedNodes(F, method, w[1]));
  return {
    order,
    orderIsLowerBound: result.isLowerBound || undefined,
    stageOrder,
    ...linearProperties(F, order, linear),
    witnesses: { order: witness() },
    warnings,
  };
}

function notPreconsistent<T>(F: Numbers<T>, { V }: Lowered<T>): Witness {
  const text =
    'The method is not preconsistent: no u has Uu = e and Vu = u, so it cannot keep a constant.';
  const off = range(V.length).filter((i) => F.sign(F.sub(sum(F, V[i]), F.one)) !== 0);
  if (off.length !== 1) return { text };
  const [i] = off;
  return {
    text: `${text} Row ${i + 1} of V sums to ${valueText(F, sum(F, V[i]))}, and is the only one that misses 1.`,
    places: V.map((_, j) => placeName('general-linear', { field: 'V', indices: [i, j] })),
  };
}

/** The stages whose c_i is not (Ae + Uw_1)_i, after the common shift that suits most of them. */
function misplacedNodes<T>(F: Numbers<T>, { c, A, U }: Lowered<T>, w1: T[]): Witness[] {
  const gaps = apply(F, U, w1).map((x, i) => F.sub(F.add(x, sum(F, A[i])), c[i]));
  const differing = (shift: T) =>
    range(c.length).filter((i) => F.sign(F.sub(gaps[i], shift)) !== 0);
  const shift = gaps.reduce((best, gap) =>
    differing(gap).length < differing(best).length ? gap : best,
  );
  return differing(shift).map((i) => ({
    text: `Stage ${i + 1} stands at ${valueText(F, F.add(c[i], F.sub(gaps[i], shift)))}, but c ${i + 1} is ${valueText(F, c[i])}. The order given holds where f does not depend on t.`,
    places: [placeName('general-linear', { field: 'c', indices: [i] })],
  }));
}
