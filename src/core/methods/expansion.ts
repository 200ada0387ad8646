import { factorial, type Field } from '../algebra/field.ts';
import { addMultiple, mapMatrix, transpose, type Matrix } from '../algebra/matrix.ts';
import type { NystromFinish } from '../forms/analysis.ts';
import { principalVectors, vanishes } from '../order/general-linear.ts';
import type { Tree } from '../order/trees.ts';
import { lower } from './lower.ts';
import type { Method } from './method.ts';
import { computeOrder } from './order.ts';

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
  const { F, method, order, embeddedOrder, expansion } = computeOrder(typed);
  const { stageOrder, W, xi, finish } = expansion();
  const u = W.map((row) => row[0]);
  const squares = u.reduce((total: number, x) => total + F.toNumber(x) ** 2, 0);
  const ell = principalVectors(F, lower(F, method).V, u)?.ell.map(F.toNumber);
  return {
    order,
    stageOrder,
    embeddedOrder,
    W: mapMatrix(W, (x) => (F.sign(x) === 0 ? 0 : F.toNumber(x))),
    corrections: corrections(F, W, xi),
    nystrom: finish,
    ell: ell ?? u.map((x) => F.toNumber(x) / squares),
  };
}

function corrections<T>(
  F: Field<T>,
  W: Matrix<T>,
  series?: Map<Tree, T[]>,
): InputExpansion['corrections'] {
  const w = transpose(W);
  return [...(series ?? [])].flatMap(([tree, xi]) => {
    if (tree.order >= w.length) return [];
    // h^k y^(k) holds each tree of order k with the weight k!/γ(t).
    const share = F.div(F.fromInteger(factorial(tree.order)), F.fromInteger(-tree.density));
    const weights = addMultiple(F, xi, share, w[tree.order]);
    return vanishes(F, weights) ? [] : [{ tree, weights: weights.map(F.toNumber) }];
  });
}
