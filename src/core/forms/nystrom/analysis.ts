import { factorial, range } from '../../algebra/field.ts';
import { addMultiple, dot, mapMatrix, transpose } from '../../algebra/matrix.ts';
import type { Numbers } from '../../algebra/numbers.ts';
import { reduce } from '../../stability/reduced.ts';
import { vanishes } from '../../order/general-linear.ts';
import {
  bracketText,
  HIGHEST_ORDER,
  tallTree,
  treeAt,
  withCopies,
  type Tree,
} from '../../order/trees.ts';
import {
  condition,
  defectCondition,
  onPage,
  type OrderCondition,
} from '../../properties/conditions.ts';
import { matrixTex, phiTex } from '../../properties/formulas.ts';
import { oscillationSection } from '../../properties/oscillation.ts';
import type { OrderSection, Value, Witness } from '../../properties/properties.ts';
import { toValue } from '../../properties/text.ts';
import { Refusal } from '../../refusal.ts';
import { inQ } from '../../stability/oscillation.ts';
import { numberText } from '../../wording.ts';
import type { Analysis } from '../analysis.ts';
import { notPreconsistent } from '../general-linear/analysis.ts';
import { nystromFinish } from './finish.ts';
import type { Nystrom } from './form.ts';
import { nystromOrder, type NystromOrder } from './order.ts';
import { nystromDifferentialTex, nystromTrees } from './series.ts';

const NO_DRIFT =
  'The method is not preconsistent: no v has Uv = c and Vv = u + v, so it cannot follow y = t.';

function orderSection<T>(F: Numbers<T>, result: NystromOrder<T>): OrderSection {
  const { method, order, stageOrder, localOrders, freeMotions, failure, isLowerBound } = result;
  function witness(): Witness {
    if (freeMotions < 2)
      return freeMotions === 0 ? notPreconsistent(F, method) : { text: NO_DRIFT };
    if (!failure || isLowerBound)
      return { text: `Order ${order + 1} is not decided for this method.` };
    const { tree, residual, of } = failure;
    const gap = numberText(Math.abs(F.toNumber(residual)), 2);
    const text =
      order === 0
        ? `The method is inconsistent: y″ = 1 fails by ${gap}.`
        : `Order ${order + 1} fails: the ${of} misses the tree ${bracketText(tree)}, of order ${tree.order}, by ${gap}.`;
    const cost =
      order > 0 && of === 'velocity'
        ? ' An error in hy′ is summed twice, and so loses two orders.'
        : '';
    return { text: text + cost, tree: tree.index };
  }
  return {
    order,
    orderIsLowerBound: isLowerBound || undefined,
    stageOrder,
    localOrders,
    errorVector: errorVector(F, result),
    witnesses: { order: witness() },
    warnings: order === 0 ? [witness()] : [],
  };
}

/** The first defects, if they add up to a multiple of h^k y^(k), which holds t with the weight k!/γ(t). */
function errorVector<T>(F: Numbers<T>, { series, failure }: NystromOrder<T>): Value[] | undefined {
  if (!series || !failure) return undefined;
  const k = failure.tree.order;
  const phi = (series.defects.get(tallTree(k)) as T[]).map(F.neg);
  const isDerivative = nystromTrees(k).every((tree) => {
    const share = F.div(F.fromInteger(factorial(k)), F.fromInteger(tree.density));
    return vanishes(F, addMultiple(F, series.defects.get(tree) as T[], share, phi));
  });
  return isDerivative ? phi.map((x) => toValue(F, x)) : undefined;
}

/** Order p adds the position's conditions at the trees of order p, and the velocity's at p + 1. */
function nystromConditions<T>(F: Numbers<T>, result: NystromOrder<T>, p: number): OrderCondition[] {
  const { series } = result;
  if (!series || p >= HIGHEST_ORDER) return [];
  if (!series.isOneStep) {
    if (p > result.order + 1) return [];
    return nystromTrees(p + 1).map((tree) => defectCondition(F, tree, series.velocityDefect(tree)));
  }
  for (let k = result.order + 2; k <= p + 1; k++) series.extend(k, 'copies');
  return ['\\bar b', 'b'].flatMap((symbol, i) =>
    (p + i < 2 ? [] : nystromTrees(p + i)).map((tree) => {
      const value = dot(F, result.method.B[i], series.forces(tree));
      const target = F.div(F.fromInteger(tree.order ** i), F.fromInteger(tree.density));
      return {
        tree: tree.index,
        ...condition(F, `${symbol}^{\\mathsf T}${forceTex(tree)}`, value, target),
      };
    }),
  );
}

/** The series of h²F at a Nyström tree. */
function forceTex({ children: [{ children }] }: Tree): string {
  const factors = withCopies(children).map(([child, copies]) => {
    if (child.order === 1) return copies > 1 ? `c^{${copies}}` : 'c';
    return copies > 1 ? `(A${forceTex(child)})^{${copies}}` : `A${forceTex(child)}`;
  });
  return factors.length > 1 ? `(${factors.join(' \\cdot ')})` : (factors[0] ?? '\\mathbf 1');
}

export function analyseNystrom<T>(F: Numbers<T>, method: Nystrom<T>): Analysis<T> {
  const result = nystromOrder(F, method);
  const { order, stageOrder, accepted, series } = result;
  return {
    order,
    accepted,
    // Two roots of Φ pass through w = 1.
    contact: order && order + 2,
    orderSection: () => orderSection(F, result),
    sections: (phi) => [oscillationSection(F, method.V, reduce(F, phi))],
    formulas(phi) {
      // M(q) = V − qB(I + qA)⁻¹U is the M of a general linear method with −A and −B.
      const [A, B] = [method.A, method.B].map((X) => mapMatrix(X, F.neg));
      const M = matrixTex(F, { ...method, A, B, higher: [] }, 'q');
      return { M, phi: `${phiTex(F, inQ(F, phi), 'q')}, \\quad q = (\\omega h)^2` };
    },
    conditions: {
      // The conditions of one order span two orders of trees, and are few.
      highest: HIGHEST_ORDER - 1,
      trees: (p) => nystromConditions(F, result, p).map(({ tree = 0 }) => treeAt(tree)),
      differential: nystromDifferentialTex,
      list: (p, _, page) => onPage(nystromConditions(F, result, p), page),
    },
    expansion() {
      if (!series) {
        throw new Refusal(
          'the Nyström method is not preconsistent: it cannot follow y = a + bt, so its values have no meaning to start from',
        );
      }
      const columns = range(order + 1).map((k) => series.xi.get(tallTree(k + 1)) as T[]);
      const W = transpose([series.motion.u, ...columns]);
      return { stageOrder, W, xi: series.xi, finish: nystromFinish(F, result, series) };
    },
  };
}
