import { sum, type Field } from '../algebra/field.ts';
import { apply, dot, isStrictlyLowerTriangular, transpose } from '../algebra/matrix.ts';
import { legendreResidual } from './legendre.ts';
import type { Tableau } from './lowered.ts';
import { HIGHEST_ORDER, overTrees, treesOfOrder, type Tree } from './trees.ts';

/** The stages whose c_i is not the sum of their row of A. */
export function unbalancedRows<T>(F: Field<T>, { A, c = [] }: Tableau<T>): number[] {
  return c.flatMap((node, i) => (F.sign(F.sub(sum(F, A[i]), node)) === 0 ? [] : [i]));
}

/** The product entry by entry. */
export const times = <T>(F: Field<T>, x: T[], y: T[]) =>
  x.map((entry, i) => (F.isZero(entry) ? entry : F.mul(entry, y[i])));

/** The elementary weight Φ(t) = bᵀφ(t), for any weights b over the same stages. */
export type ElementaryWeight<T> = (b: T[], tree: Tree) => T;

/**
 * The elementary weights of a tableau (Butcher). Where c is not A·1, a leaf may stand for either,
 * since f depends on t as well as on y. A tree then has several weights, and the one that misses
 * 1/γ(t) by most is given.
 */
export function elementaryWeight<T>(F: Field<T>, method: Tableau<T>): ElementaryWeight<T> {
  const { A, c } = method;
  const nodes = c && unbalancedRows(F, method).length > 0 ? [c] : [];
  const integrated = overTrees((tree): T[][] => [
    ...phi(tree).map((x) => apply(F, A, x)),
    ...(tree.order === 1 ? nodes : []),
  ]);
  const phi = overTrees(({ trunk, children }): T[][] => {
    if (!trunk) return [A.map(() => F.one)];
    const last = integrated(children[children.length - 1]);
    return trunk.order === 1 ? last : phi(trunk).flatMap((x) => last.map((y) => times(F, x, y)));
  });
  return (b, tree) => {
    const miss = (x: T) => Math.abs(F.toNumber(x) - 1 / tree.density);
    return phi(tree)
      .map((x) => dot(F, b, x))
      .reduce((worst, x) => (miss(x) > miss(worst) ? x : worst));
  };
}

const inverse = <T>(F: Field<T>, n: number) => F.div(F.one, F.fromInteger(n));

/** Φ(t) − 1/γ(t) */
export const treeResidual = <T>(F: Field<T>, weight: T, tree: Tree): T =>
  F.sub(weight, inverse(F, tree.density));

/** The largest k for which each of Butcher's simplifying assumptions holds. */
function simplifyingAssumptions<T>(F: Field<T>, method: Tableau<T>, b: T[]) {
  const { A, c = A.map((row) => sum(F, row)) } = method;
  const powers = [c.map(() => F.one)];
  const power = (k: number): T[] => (powers[k] ??= times(F, power(k - 1), c));
  const accepted: T[] = [];
  function holdsUpTo(most: number, residuals: (k: number) => T[]): number {
    for (let k = 1; k <= most; k++) {
      const row = residuals(k);
      if (row.some((x) => F.sign(x) !== 0)) return k - 1;
      accepted.push(...row);
    }
    return most;
  }
  const over = (x: T, k: number) => F.div(x, F.fromInteger(k));
  // No quadrature formula on s nodes beats Gauss, Radau or Lobatto, whatever rounding suggests.
  const ends = [F.zero, F.one].filter((end) => c.some((x) => F.isZero(F.sub(x, end)))).length;
  const moments: T[] = [];
  const B = holdsUpTo(2 * c.length - ends, (k) => {
    moments.push(F.sub(dot(F, b, power(k - 1)), inverse(F, k)));
    const { value, fails } = legendreResidual(F, moments);
    return [fails ? value : moments[k - 1]];
  });
  const C = holdsUpTo(Math.min(B, c.length), (k) =>
    apply(F, A, power(k - 1)).map((x, i) => F.sub(x, over(power(k)[i], k))),
  );
  const D = holdsUpTo(C === 0 ? 0 : B - C - 1, (k) =>
    apply(F, transpose(A), times(F, b, power(k - 1))).map((x, j) =>
      F.sub(x, over(F.mul(b[j], F.sub(F.one, power(k)[j])), k)),
    ),
  );
  return { B, C, D, accepted };
}

export interface RungeKuttaOrder<T> {
  order: number;
  isLowerBound: boolean;
  stageOrder: number;
  /** The first tree whose condition fails, where its order is at most `HIGHEST_ORDER`. */
  failure?: Tree;
  /** The residuals of the conditions that were taken to hold. */
  accepted: T[];
}

export function rungeKuttaOrder<T>(
  F: Field<T>,
  method: Tableau<T>,
  b: T[],
  weight = elementaryWeight(F, method),
): RungeKuttaOrder<T> {
  const { B, C, D, accepted } = simplifyingAssumptions(F, method, b);
  const highest = isStrictlyLowerTriangular(F, method.A) ? Math.min(B, b.length) : B;
  // Butcher's theorem spares the collocation-like methods their thousands of trees.
  let order = Math.min(highest, C + D + 1, 2 * C + 2);
  for (; order < HIGHEST_ORDER; order++) {
    const residuals: T[] = [];
    const failure = treesOfOrder(order + 1).find((tree) => {
      residuals.push(treeResidual(F, weight(b, tree), tree));
      return F.sign(residuals[residuals.length - 1]) !== 0;
    });
    if (failure || order === highest) {
      // The quadrature condition may fail by less than its own tree can show.
      const bush = treesOfOrder(order + 1).find(({ children }) => children.length === order);
      const cause = failure ?? (order === B ? bush : undefined);
      return { order, isLowerBound: false, stageOrder: C, failure: cause, accepted };
    }
    for (const residual of residuals) accepted.push(residual);
  }
  return { order, isLowerBound: order < highest, stageOrder: C, accepted };
}

/** The 2-norm of (Φ(t) − 1/γ(t))/σ(t) over the trees of order p + 1. */
export function principalErrorNorm<T>(F: Field<T>, weight: (tree: Tree) => T, p: number): number {
  const squares = treesOfOrder(p + 1).map(
    (tree) => (F.toNumber(treeResidual(F, weight(tree), tree)) / tree.symmetry) ** 2,
  );
  return Math.sqrt(squares.reduce((total, square) => total + square));
}
