import { factorial, range } from '../algebra/field.ts';
import { addMultiple, mapMatrix, transpose, type Matrix } from '../algebra/matrix.ts';
import { lower, multistepExpansion } from '../methods/lower.ts';
import type { Method } from '../methods/method.ts';
import { Refusal } from '../refusal.ts';
import { principalVectors, vanishes } from './general-linear.ts';
import { nystromFinish, type NystromFinish } from './nystrom-expansion.ts';
import { judge, type Judgement } from './order.ts';
import { tallTree, type Tree } from './trees.ts';

/** What the lowered method's values stand for, which a run needs in order to start and finish. */
export interface InputExpansion {
  order: number;
  stageOrder: number;
  embeddedOrder?: number;
  /** Value i is Σ W[i][k] h^k y^(k), for k = 0, …, order (a Nyström method needs one more), plus the corrections. */
  W: Matrix<number>;
  /** Value i has the further terms weights[i] h^|t| F(t)/σ(t). Only low stage orders need them. */
  corrections: { tree: Tree; weights: number[] }[];
  /** ℓᵀV = ℓᵀ and ℓᵀu = 1; a multiple of u where 1 is no simple eigenvalue of V. */
  ell: number[];
  nystrom?: NystromFinish;
}

export function inputExpansion(typed: Method): InputExpansion {
  const judgement = judge(typed);
  const { F, method, order } = judgement;
  const W = inputMatrix(judgement);
  const u = W.map((row) => row[0]);
  const squares = u.reduce((total: number, x) => total + F.toNumber(x) ** 2, 0);
  const ell = principalVectors(F, lower(F, method).V, u)?.ell.map(F.toNumber);
  return {
    order: order.order,
    stageOrder:
      order.kind === 'formula' ? order.order : order.kind === 'rosenbrock' ? 0 : order.stageOrder,
    embeddedOrder: 'embedded' in order ? order.embedded?.order : undefined,
    W: mapMatrix(W, (x) => (F.sign(x) === 0 ? 0 : F.toNumber(x))),
    corrections: corrections(judgement, W),
    nystrom:
      order.kind === 'nystrom' ? order.series && nystromFinish(F, order, order.series) : undefined,
    ell: ell ?? u.map((x) => F.toNumber(x) / squares),
  };
}

function inputMatrix<T>({ F, method, order }: Judgement<T>): Matrix<T> {
  if (method.form === 'multistep') return multistepExpansion(F, method, order.order);
  if (order.kind === 'nystrom') {
    const { series } = order;
    if (!series) {
      throw new Refusal(
        'the Nyström method is not preconsistent: it cannot follow y = a + bt, so its values have no meaning to start from',
      );
    }
    const columns = range(order.order + 1).map((k) => series.xi.get(tallTree(k + 1)) as T[]);
    return transpose([series.motion.u, ...columns]);
  }
  if (order.kind !== 'multivalue') return [range(order.order + 1).map((k) => (k ? F.zero : F.one))];
  // A method that is not preconsistent still runs, with y in every value.
  return order.w.length > 0 ? transpose(order.w) : lower(F, method).V.map(() => [F.one]);
}

function corrections<T>({ F, order }: Judgement<T>, W: Matrix<T>): InputExpansion['corrections'] {
  const series =
    order.kind === 'nystrom' ? order.series : order.kind === 'multivalue' ? order : undefined;
  const w = transpose(W);
  return [...(series?.xi ?? [])].flatMap(([tree, xi]) => {
    if (tree.order >= w.length) return [];
    // h^k y^(k) holds each tree of order k with the weight k!/γ(t).
    const share = F.div(F.fromInteger(factorial(tree.order)), F.fromInteger(-tree.density));
    const weights = addMultiple(F, xi, share, w[tree.order]);
    return vanishes(F, weights) ? [] : [{ tree, weights: weights.map(F.toNumber) }];
  });
}
