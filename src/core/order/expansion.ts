import { factorial, range } from '../algebra/field.ts';
import { addMultiple, mapMatrix, transpose, type Matrix } from '../algebra/matrix.ts';
import { lower, multistepExpansion } from '../methods/lower.ts';
import type { Method } from '../methods/method.ts';
import { principalVectors, vanishes } from './general-linear.ts';
import { judge, type Judgement } from './order.ts';
import type { Tree } from './trees.ts';

/** What the lowered method's values stand for, which a run needs in order to start and finish. */
export interface InputExpansion {
  order: number;
  stageOrder: number;
  embeddedOrder?: number;
  /** Value i is Σ W[i][k] h^k y^(k), for k = 0, …, order, plus the corrections. */
  W: Matrix<number>;
  /** Value i has the further terms weights[i] h^|t| F(t)/σ(t). Only low stage orders need them. */
  corrections: { tree: Tree; weights: number[] }[];
  /** ℓᵀV = ℓᵀ and ℓᵀu = 1; a multiple of u where 1 is no simple eigenvalue of V. */
  ell: number[];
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
    stageOrder: order.kind === 'formula' ? order.order : order.stageOrder,
    embeddedOrder: order.kind === 'tableau' ? order.embedded?.order : undefined,
    W: mapMatrix(W, (x) => (F.sign(x) === 0 ? 0 : F.toNumber(x))),
    corrections: corrections(judgement),
    ell: ell ?? u.map((x) => F.toNumber(x) / squares),
  };
}

function inputMatrix<T>({ F, method, order }: Judgement<T>): Matrix<T> {
  if (method.form === 'multistep') return multistepExpansion(F, method, order.order);
  if (order.kind !== 'multivalue') return [range(order.order + 1).map((k) => (k ? F.zero : F.one))];
  // A method that is not preconsistent still runs, with y in every value.
  return order.w.length > 0 ? transpose(order.w) : lower(F, method).V.map(() => [F.one]);
}

function corrections<T>({ F, order }: Judgement<T>): InputExpansion['corrections'] {
  if (order.kind !== 'multivalue') return [];
  return [...(order.xi ?? [])].flatMap(([tree, xi]) => {
    if (tree.order > order.order) return [];
    // h^k y^(k) holds each tree of order k with the weight k!/γ(t).
    const share = F.div(F.fromInteger(factorial(tree.order)), F.fromInteger(-tree.density));
    const weights = addMultiple(F, xi, share, order.w[tree.order]);
    return vanishes(F, weights) ? [] : [{ tree, weights: weights.map(F.toNumber) }];
  });
}
