import { range } from '../algebra/field.ts';
import type { Numbers } from '../algebra/numbers.ts';
import { treeResidual } from '../order/runge-kutta.ts';
import {
  bracketText,
  differentialTex,
  HIGHEST_ORDER,
  treesOfOrder,
  type Tree,
} from '../order/trees.ts';
import { numberText } from '../wording.ts';
import type { Value, Witness } from './properties.ts';
import { distinctText, entryName, toValue } from './text.ts';

export interface OrderCondition {
  /** The `index` of its rooted tree. A multistep condition has none. */
  tree?: number;
  /** The left side, in TeX. */
  tex: string;
  value: Value;
  target: Value;
  /** value − target */
  residual: number;
  holds: boolean;
}

/** A part of a long list: there are 32,973 trees of order 14. */
export interface Page {
  from: number;
  count: number;
}

export type Weights = 'b' | 'bHat';

/** A method's order conditions, order by order. */
export interface Conditions {
  /** The highest order that is listed. */
  highest: number;
  /** The trees whose conditions this order adds, if the conditions have trees. */
  trees(order: number): Tree[];
  /** The elementary differential of such a tree, in TeX. */
  differential(tree: Tree): string;
  list(order: number, weights: Weights, page: Page): OrderCondition[];
}

export const onPage = <U>(list: U[], { from, count }: Page): U[] => list.slice(from, from + count);

export const ROOTED_TREES = {
  highest: HIGHEST_ORDER,
  trees: treesOfOrder,
  differential: differentialTex,
};

export function condition<T>(
  F: Numbers<T>,
  tex: string,
  value: T,
  target: T,
  fails = false,
): OrderCondition {
  const residual = F.sub(value, target);
  const holds = !fails && F.sign(residual) === 0;
  const shown = toValue(F, holds ? target : value);
  return { tex, value: shown, target: toValue(F, target), residual: F.toNumber(residual), holds };
}

/** The condition bᵀφ(t) = 1/γ(t), given φ(t) in TeX and the value of the left side. */
export function weightCondition<T>(
  F: Numbers<T>,
  weights: Weights,
  tree: Tree,
  vector: string,
  value: T,
  fails = false,
): OrderCondition {
  const tex = `${weights === 'b' ? 'b' : '\\hat b'}^{\\mathsf T}${tree.order === 1 ? '\\mathbf 1' : vector}`;
  const target = F.div(F.one, F.fromInteger(tree.density));
  return { tree: tree.index, ...condition(F, tex, value, target, fails) };
}

/** The condition that the defect at a tree has no part which a starting method cannot cancel. */
export const defectCondition = <T>(F: Numbers<T>, tree: Tree, defect: T): OrderCondition => ({
  tree: tree.index,
  ...condition(F, '\\ell^{\\mathsf T}g(t)', defect, F.zero),
});

/** Why so many weights have this order and no more, given the first tree that fails and its weight. */
export function treeWitness<T>(
  F: Numbers<T>,
  weights: Weights,
  count: number,
  order: number,
  tree: Tree,
  value: T,
): Witness {
  const gap = numberText(Math.abs(F.toNumber(treeResidual(F, value, tree))), 2);
  const shown = distinctText(F, value, F.div(F.one, F.fromInteger(tree.density)));
  if (order === 0) {
    return {
      text: `The weights ${weights} sum to ${shown}, which misses 1 by ${gap}: they are inconsistent.`,
      places: range(count).map((i) => entryName(weights, i)),
      tree: tree.index,
    };
  }
  const target = tree.density === 1 ? '1' : `1/${tree.density}`;
  return {
    text: `Order ${order + 1} fails at the tree ${bracketText(tree)}: its weight is ${shown}, which misses ${target} by ${gap}.`,
    tree: tree.index,
  };
}
