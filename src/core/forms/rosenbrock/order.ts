import type { Field } from '../../algebra/field.ts';
import { apply, dot } from '../../algebra/matrix.ts';
import { times, treeResidual, type ElementaryWeight } from '../../order/runge-kutta.ts';
import { HIGHEST_ORDER, overTrees, treesOfOrder, type Tree } from '../../order/trees.ts';
import { daeTrees, HIGHEST_DAE_ORDER } from './dae-trees.ts';
import { betaMatrix, isHalfExplicit, linearMatrix, type Rosenbrock } from './form.ts';

/** The first stage with γ_ii = 0, or −1. Such a stage cannot solve a constraint. */
export const singularStage = <T>(F: Field<T>, { gamma }: Rosenbrock<T>): number =>
  gamma.findIndex((row, i) => F.sign(row[i]) === 0);

/**
 * The elementary weights (Kaps and Rentrop; for DAEs, Roche) are those of a Runge–Kutta method with
 * A = α, but for two things. The Jacobian adds Γ on an edge that does not branch, and a fat
 * vertex solves a system with B = α + Γ.
 */
function rosenbrockWeight<T>(F: Field<T>, method: Rosenbrock<T>): ElementaryWeight<T> {
  const [B, A] = [betaMatrix(F, method), linearMatrix(F, method)];
  const ones = method.b.map(() => F.one);
  const branch = overTrees((tree): T[] => apply(F, method.alpha, phi(tree)));
  const phi = overTrees(({ children, fat }): T[] => {
    if (children.length === 1) return apply(F, A, phi(children[0]));
    const product = children.reduce((x, child) => times(F, x, branch(child)), ones);
    if (!fat) return product;
    const x: T[] = [];
    B.forEach((row, i) => x.push(F.div(F.sub(product[i], dot(F, row, x)), row[i])));
    return x;
  });
  return (b, tree) => dot(F, b, phi(tree));
}

/** How far the conditions of a family of trees hold. */
interface TreeOrder<T> {
  order: number;
  /** Absent if they hold as far as they are tested. */
  failure?: Tree;
  /** The residuals of the conditions that were taken to hold. */
  accepted: T[];
}

function treeOrder<T>(
  F: Field<T>,
  weight: (tree: Tree) => T,
  trees: (order: number) => Tree[],
  highest: number,
): TreeOrder<T> {
  const residual = (tree: Tree) => treeResidual(F, weight(tree), tree);
  let accepted: T[] = [];
  for (let order = 0; order < highest; order++) {
    const failure = trees(order + 1).find((tree) => F.sign(residual(tree)) !== 0);
    if (failure) return { order, failure, accepted };
    accepted = accepted.concat(trees(order + 1).map(residual));
  }
  return { order: highest, accepted };
}

export interface RosenbrockOrder<T> extends TreeOrder<T> {
  method: Rosenbrock<T>;
  weight: ElementaryWeight<T>;
  embedded?: TreeOrder<T>;
}

/** The order for ordinary differential equations, with the exact Jacobian. */
export function rosenbrockOrder<T>(F: Field<T>, method: Rosenbrock<T>): RosenbrockOrder<T> {
  const weight = rosenbrockWeight(F, method);
  const orderOf = (b: T[]) => treeOrder(F, (tree) => weight(b, tree), treesOfOrder, HIGHEST_ORDER);
  return { method, weight, ...orderOf(method.b), embedded: method.bHat && orderOf(method.bHat) };
}

export interface DaeOrder {
  /** Of the global error in y and z, provided that the contraction number is below 1 in size. */
  order: number;
  /** One step errs by O(h^(y+1)) in y and by O(h^(z+1)) in z. */
  y: number;
  z: number;
  failure?: Tree;
}

/** The order of the weights b for DAEs of index 1. None if there is a singular stage. */
export function daeOrder<T>(
  F: Field<T>,
  { method, weight }: RosenbrockOrder<T>,
  b: T[],
): DaeOrder | undefined {
  if (singularStage(F, method) >= 0) return undefined;
  const reach = (root: 'y' | 'z', highest: number) =>
    treeOrder(
      F,
      (tree) => weight(b, tree),
      (order) => daeTrees(isHalfExplicit(method), order)[root],
      highest,
    );
  const y = reach('y', HIGHEST_DAE_ORDER);
  // A fat root on any y-tree repeats that tree's condition, so z never has the higher order.
  const z = reach('z', y.order);
  const { failure } = y.order <= z.order + 1 ? y : z;
  return { order: Math.min(y.order, z.order + 1), y: y.order, z: z.order, failure };
}

/** 1 − bᵀB⁻¹1: the share of a small violation of the constraint that is left after a short step. */
export function contraction<T>(
  F: Field<T>,
  { method, weight }: RosenbrockOrder<T>,
  b = method.b,
): T {
  const root: Tree = { index: -1, order: 0, children: [], density: 1, symmetry: 1, fat: true };
  return F.sub(F.one, weight(b, root));
}

/** Whether b̂ differs from b, and yet has the same stability function. */
export function hasSameStabilityFunction<T>(F: Field<T>, method: Rosenbrock<T>): boolean {
  const difference = method.bHat?.map((x, j) => F.sub(method.b[j], x));
  if (!difference?.some((x) => F.sign(x) !== 0)) return false;
  const A = linearMatrix(F, method);
  let power = method.b.map(() => F.one);
  for (let k = 0; k < A.length; k++, power = apply(F, A, power)) {
    if (F.sign(dot(F, difference, power)) !== 0) return false;
  }
  return true;
}
