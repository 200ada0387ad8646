import { factorial } from '../algebra/field.ts';
import { addMultiple } from '../algebra/matrix.ts';
import type { Numbers } from '../algebra/numbers.ts';
import { vanishes } from '../order/general-linear.ts';
import type { NystromOrder } from '../order/nystrom.ts';
import { bracketText, nystromTrees, tallTree } from '../order/trees.ts';
import { numberText } from '../wording.ts';
import { notPreconsistent } from './multivalue-order.ts';
import type { OrderSection, Value, Witness } from './report.ts';
import { toValue } from './text.ts';

const NO_DRIFT =
  'The method is not preconsistent: no v has Uv = c and Vv = u + v, so it cannot follow y = t.';

export function nystromSection<T>(F: Numbers<T>, result: NystromOrder<T>): OrderSection {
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
