import { range, sum } from '../../algebra/field.ts';
import { apply, transpose } from '../../algebra/matrix.ts';
import type { Numbers } from '../../algebra/numbers.ts';
import { bSeriesConditions } from '../../order/b-series.ts';
import { generalLinearOrder, type GeneralLinearOrder } from '../../order/general-linear-order.ts';
import { outputTerm, vanishes } from '../../order/general-linear.ts';
import type { Lowered } from '../../order/lowered.ts';
import { bracketText, HIGHEST_ORDER, tallTree, treesOfOrder } from '../../order/trees.ts';
import {
  defectCondition,
  onPage,
  ROOTED_TREES,
  type Conditions,
} from '../../properties/conditions.ts';
import { linearFormulas } from '../../properties/formulas.ts';
import { linearSections } from '../../properties/linear-stability.ts';
import type { OrderSection, Witness } from '../../properties/properties.ts';
import { distinctText, entryName } from '../../properties/text.ts';
import type { StabilityPolynomial } from '../../stability/polynomial.ts';
import { numberText, superscript } from '../../wording.ts';
import type { Analysis } from '../analysis.ts';
import { algebraicStabilitySection } from './algebraic-stability.ts';
import type { GeneralLinear } from './form.ts';

function orderSection<T>(
  F: Numbers<T>,
  method: Lowered<T>,
  result: GeneralLinearOrder<T>,
  givenColumns?: number,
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
  const common = { stageOrder, linearOrder: Math.max(order, linear?.order ?? 0), warnings };
  // A given W that ends at the stage order declares its next column to be 0.
  const stopsShort = givenColumns === stageOrder + 1 && order === givenColumns && stageOrder > 0;
  if (stopsShort && !vanishes(F, outputTerm(F, method, w.slice(0, -1)))) {
    const text = `Order ${order} fails for the given W, but holds if the values carry a further term in h${superscript(order)}.`;
    return { ...common, order: stageOrder, effectiveOrder: order, witnesses: { order: { text } } };
  }
  return {
    ...common,
    order,
    orderIsLowerBound: result.isLowerBound || undefined,
    witnesses: { order: witness() },
  };
}

export function notPreconsistent<T>(F: Numbers<T>, { V }: { V: T[][] }): Witness {
  const text =
    'The method is not preconsistent: no u has Uu = e and Vu = u, so it cannot keep a constant.';
  const off = range(V.length).filter((i) => F.sign(F.sub(sum(F, V[i]), F.one)) !== 0);
  if (off.length !== 1) return { text };
  const [i] = off;
  return {
    text: `${text} Row ${i + 1} of V sums to ${distinctText(F, sum(F, V[i]), F.one)}, and is the only one that misses 1.`,
    places: V.map((_, j) => entryName('V', i, j)),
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
  return differing(shift).map((i) => {
    const place = F.add(c[i], F.sub(gaps[i], shift));
    return {
      text: `Stage ${i + 1} stands at ${distinctText(F, place, c[i])}, but its node is ${distinctText(F, c[i], place)}. The order given holds where f does not depend on t.`,
      places: [entryName('c', i)],
    };
  });
}

/** The conditions of an order presume the earlier ones, so there are none past the first failure. */
function treeConditions<T>(
  F: Numbers<T>,
  method: Lowered<T>,
  result: GeneralLinearOrder<T>,
): Conditions {
  const { order, principal, xi } = result;
  return {
    ...ROOTED_TREES,
    list(p, _, page) {
      if (!principal || p > order + 1) return [];
      const steps = bSeriesConditions(F, method, principal);
      // A high stage order proves the conditions up to the order without a look at their trees.
      const orders = p <= order && !xi ? [] : range(p).map(() => steps.next().value);
      return onPage(treesOfOrder(p), page).map((tree) =>
        defectCondition(F, tree, orders.at(-1)?.residuals.get(tree) ?? F.zero),
      );
    },
  };
}

/** The largest coefficient of Φ that Runge–Kutta stability would make 0. */
function rkDefect<T>(F: Numbers<T>, phi: StabilityPolynomial<T>): number | undefined {
  const parasitic = phi.slice(0, -2);
  const defects = parasitic.flat().map((x) => (F.sign(x) === 0 ? 0 : Math.abs(F.toNumber(x))));
  return parasitic.length > 0 ? Math.max(0, ...defects) : undefined;
}

/** A method whose values are its own choice. Its order is that for the best starting method. */
export function analyseLowered<T>(F: Numbers<T>, method: Lowered<T>): Analysis<T> {
  const result = generalLinearOrder(F, method);
  const { order, stageOrder, accepted, w, xi } = result;
  return {
    order,
    accepted,
    contact: order && order + 1,
    orderSection: (givenColumns) => orderSection(F, method, result, givenColumns),
    sections: (phi, p) => [...linearSections(F, phi, p, method), { rkDefect: rkDefect(F, phi) }],
    formulas: (phi) => linearFormulas(F, phi, method, true),
    conditions: treeConditions(F, method, result),
    // A method that is not preconsistent still runs, with y in every value.
    expansion: () => ({
      stageOrder,
      xi,
      W: w.length > 0 ? transpose(w) : method.V.map(() => [F.one]),
    }),
  };
}

export function analyseGeneralLinear<T>(F: Numbers<T>, method: GeneralLinear<T>): Analysis<T> {
  const analysis = analyseLowered(F, { ...method, higher: [] });
  return {
    ...analysis,
    sections: (phi, p) => [...analysis.sections(phi, p), algebraicStabilitySection(F, method)],
    isAlgebraicallyStable: () => algebraicStabilitySection(F, method).algebraicallyStable ?? false,
  };
}
