import type { Field } from '../algebra/field.ts';
import { addMultiple, apply, dot } from '../algebra/matrix.ts';
import { rational, rationals as Q, type Rational } from '../algebra/rational.ts';
import { applyWeights, type Principal } from './general-linear.ts';
import type { Lowered } from './lowered.ts';
import { graft, overTrees, treeAt, treesOfOrder, type Tree } from './trees.ts';

/**
 * For each subtree x that keeps the root of t: Σ, over the ways to prune t to x, of Π 1/γ(branch).
 * These are the weights in Butcher's composition rule for B-series, when the exact flow comes
 * first.
 */
export const cuts: (tree: Tree) => Map<Tree, Rational> = overTrees((tree) => {
  if (!tree.trunk) return new Map([[tree, Q.one]]);
  const child = tree.children[tree.children.length - 1];
  const result = new Map<Tree, Rational>();
  const collect = (x: Tree, weight: Rational) =>
    result.set(x, Q.add(result.get(x) ?? Q.zero, weight));
  for (const [x, weight] of cuts(tree.trunk)) {
    collect(x, Q.mul(weight, rational(1, child.density)));
    for (const [kept, factor] of cuts(child)) collect(graft(x, kept), Q.mul(weight, factor));
  }
  return result;
});

/** What a step adds at the tree t, less what the exact flow makes of the smaller trees of the input. */
export function minusExactFlow<T>(
  F: Field<T>,
  added: T[],
  tree: Tree,
  u: T[],
  xi: Map<Tree, T[]>,
): T[] {
  const minus = (total: T[], a: Rational, x: T[]) =>
    addMultiple(F, total, F.fromRational(Q.neg(a)), x);
  let total = minus(added, rational(1, tree.density), u);
  for (const [x, weight] of cuts(tree))
    if (x !== tree) total = minus(total, weight, xi.get(x) as T[]);
  return total;
}

/** Π η(t_i) over the given subtrees, entry by entry, times `first`. */
export const product = <T>(F: Field<T>, first: T[], subtrees: Tree[], eta: Map<Tree, T[]>): T[] =>
  subtrees.reduce((d, child) => d.map((x, i) => F.mul(x, (eta.get(child) as T[])[i])), first);

const leavesOnRoot = (tree: Tree) => tree.children.filter(({ order }) => order === 1).length;

interface BSeriesStep<T> {
  /** ℓᵀg(t) for the trees of this order, which holds exactly when they all vanish. */
  residuals: Map<Tree, T>;
  /** The best starting method so far: the input is u·y + Σ ξ(t) h^|t| F(t)/σ(t). */
  xi: Map<Tree, T[]>;
}

/**
 * The order conditions of orders 1, 2, … for the best starting method (Butcher). Each step
 * presumes that the conditions before it hold. `normal` fixes what they leave free in ξ.
 */
export function* bSeriesConditions<T>(
  F: Field<T>,
  method: Lowered<T>,
  principal: Principal<T>,
  normal?: T[],
): Generator<BSeriesStep<T>, never> {
  const { c, U } = method;
  const { u, ell } = principal;
  const e = c.map(() => F.one);
  const xi = new Map<Tree, T[]>();
  const eta = new Map<Tree, T[]>();
  const of = (known: Map<Tree, T[]>, tree: Tree) => known.get(tree) as T[];
  const slopes = (tree: Tree) => product(F, e, tree.children, eta);
  // In h²y″ = h f′(Y)·h f(Y), each subtree in turn comes from the second factor.
  const curvatures = ({ children }: Tree) =>
    children.reduce(
      (total, child, i) =>
        addMultiple(F, total, F.one, product(F, slopes(child), children.toSpliced(i, 1), eta)),
      c.map(() => F.zero),
    );
  const derivatives = (tree: Tree) => (d: number) => (d === 1 ? slopes : curvatures)(tree);
  const g = (tree: Tree) =>
    minusExactFlow(F, applyWeights(F, method, 'B', derivatives(tree)), tree, u, xi);

  /** ξ(x) is free up to a multiple of u until the conditions of the next order fix it. */
  function shift(x: Tree, theta: T) {
    xi.set(x, addMultiple(F, of(xi, x), theta, u));
    eta.set(x, addMultiple(F, of(eta, x), theta, e));
  }

  const tau = treeAt(0);
  for (let order = 1; ; order++) {
    // The condition of x with one more leaf on its root fixes θ(x), and involves only the θ of
    // trees with more leaves there than x. So the system is triangular in this sequence.
    const free = order >= 3 ? treesOfOrder(order - 1) : [];
    for (const x of free.toSorted((a, b) => leavesOnRoot(b) - leavesOnRoot(a))) {
      shift(x, F.div(dot(F, ell, g(graft(x, tau))), F.fromInteger(leavesOnRoot(x) + 1)));
    }
    const residuals = new Map<Tree, T>();
    for (const tree of treesOfOrder(order)) {
      const right = g(tree);
      residuals.set(tree, dot(F, ell, right));
      xi.set(tree, principal.solve(right, normal));
      eta.set(
        tree,
        addMultiple(
          F,
          applyWeights(F, method, 'A', derivatives(tree)),
          F.one,
          apply(F, U, of(xi, tree)),
        ),
      );
    }
    // θ(τ) is a pure shift in time, which c settles.
    if (order === 1) shift(tau, F.sub(c[0], of(eta, tau)[0]));
    yield { residuals, xi };
  }
}
