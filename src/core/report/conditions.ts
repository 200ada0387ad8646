import { range } from '../algebra/field.ts';
import { dot } from '../algebra/matrix.ts';
import type { Numbers } from '../algebra/numbers.ts';
import { lower } from '../methods/lower.ts';
import type { Method } from '../methods/method.ts';
import { bSeriesConditions } from '../order/b-series.ts';
import { daeTreesOfOrder, HIGHEST_DAE_ORDER } from '../order/dae-trees.ts';
import { errorCoefficients, type LinearFormula } from '../order/multistep.ts';
import { judge, type Judgement, type Order } from '../order/order.ts';
import type { NystromOrder } from '../order/nystrom.ts';
import { singularStage } from '../order/rosenbrock.ts';
import {
  HIGHEST_ORDER,
  nystromTrees,
  treesOfOrder,
  withCopies,
  type Tree,
} from '../order/trees.ts';
import { Refusal } from '../refusal.ts';
import type { Value } from './report.ts';
import { rosenbrockTex } from './rosenbrock-tex.ts';
import { toValue } from './text.ts';

export interface OrderCondition {
  /** The `index` of its rooted tree; a multistep condition has none. */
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

/**
 * The conditions that this order adds. Those of a general linear method presume the earlier ones,
 * so it has none past its first failure.
 */
export function orderConditions(
  method: Method,
  order: number,
  weights: 'b' | 'bHat' = 'b',
  { from, count }: Page = { from: 0, count: Infinity },
): OrderCondition[] {
  const judgement = judge(method);
  if (judgement.order.kind === 'formula') {
    return formulaConditions(judgement.F, judgement.order, order).slice(from, from + count);
  }
  if (order > HIGHEST_ORDER) throw new Refusal(`trees are listed up to order ${HIGHEST_ORDER}`);
  if (judgement.order.kind === 'nystrom') {
    return nystromConditions(judgement.F, judgement.order, order).slice(from, from + count);
  }
  return treeConditions(judgement, treesOfOrder(order).slice(from, from + count), weights);
}

/** Likewise for a Rosenbrock method on DAEs of index 1. None unless it can solve a constraint. */
export function daeConditions(
  method: Method,
  order: number,
  weights: 'b' | 'bHat' = 'b',
  { from, count }: Page = { from: 0, count: Infinity },
): OrderCondition[] {
  const judgement = judge(method);
  const { F, order: result } = judgement;
  if (result.kind !== 'rosenbrock' || singularStage(F, result.method) >= 0) return [];
  if (order > HIGHEST_DAE_ORDER) {
    throw new Refusal(`the trees of a DAE are listed up to order ${HIGHEST_DAE_ORDER}`);
  }
  const trees = daeTreesOfOrder(result.method.form, order);
  return treeConditions(judgement, trees.slice(from, from + count), weights);
}

function condition<T>(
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

function treeConditions<T>(
  { F, method, order }: Judgement<T>,
  trees: Tree[],
  weights: 'b' | 'bHat',
) {
  if (order.kind === 'tableau' || order.kind === 'rosenbrock') {
    const b = order.method[weights];
    if (!b) return [];
    const symbol = weights === 'b' ? 'b' : '\\hat b';
    const failure = order.kind === 'tableau' && (weights === 'b' ? order : order.embedded)?.failure;
    return trees.map((tree) => {
      const vector =
        order.kind === 'rosenbrock' ? rosenbrockTex(order.method.form, tree) : stageTex(tree, true);
      const tex = `${symbol}^{\\mathsf T}${tree.order === 1 ? '\\mathbf 1' : vector}`;
      const target = F.div(F.one, F.fromInteger(tree.density));
      return {
        tree: tree.index,
        ...condition(F, tex, order.weight(b, tree), target, tree === failure),
      };
    });
  }
  if (order.kind !== 'multivalue' || !order.principal || !(trees[0]?.order <= order.order + 1))
    return [];
  const isImplied = trees[0].order <= order.order && !order.xi;
  const steps = bSeriesConditions(F, lower(F, method), order.principal);
  // A high stage order proves the conditions up to the order without a look at their trees.
  const residuals = isImplied
    ? undefined
    : range(trees[0].order)
        .map(() => steps.next().value)
        .at(-1)?.residuals;
  return trees.map((tree) => ({
    tree: tree.index,
    ...condition(F, '\\ell^{\\mathsf T}g(t)', residuals?.get(tree) ?? F.zero, F.zero),
  }));
}

/** Order p adds the position's conditions at the trees of order p, and the velocity's at p + 1. */
function nystromConditions<T>(F: Numbers<T>, result: NystromOrder<T>, p: number): OrderCondition[] {
  const { series } = result;
  if (!series || p >= HIGHEST_ORDER) return [];
  if (!series.isOneStep) {
    if (p > result.order + 1) return [];
    return nystromTrees(p + 1).map((tree) => ({
      tree: tree.index,
      ...condition(F, '\\ell^{\\mathsf T}g(t)', series.velocityDefect(tree), F.zero),
    }));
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

/** φ(t) with products taken componentwise, as in c·Ac; `isFactor` brackets a product. */
function stageTex(tree: Tree, isFactor: boolean): string {
  const factors = withCopies(tree.children).map(([child, copies]) => {
    const power = copies > 1 ? `^{${copies}}` : '';
    if (child.order === 1) return `c${power}`;
    return power ? `(${integratedTex(child)})${power}` : integratedTex(child);
  });
  const product = factors.join(' \\cdot ');
  return isFactor && factors.length > 1 ? `(${product})` : product;
}

/** Aφ(t), with a run of A's as a power. */
function integratedTex(tree: Tree, depth = 1): string {
  const [only] = tree.children;
  if (tree.children.length === 1 && only.order > 1) return integratedTex(only, depth + 1);
  return `A${depth > 1 ? `^{${depth}}` : ''}${stageTex(tree, true)}`;
}

function formulaConditions<T>(
  F: Numbers<T>,
  { method, failure }: Order<T> & { kind: 'formula' },
  order: number,
) {
  const C = errorCoefficients(F, method);
  const last = order + Number(method.form === 'inverse-multistep');
  return (order === 1 ? range(last + 1) : [last]).map((q) =>
    condition(
      F,
      `C_{${q}} = ${formulaTex(method, q)}`,
      q === failure.q ? failure.constant : C(q),
      F.zero,
    ),
  );
}

function formulaTex(method: LinearFormula<unknown>, q: number): string {
  if (method.form === 'multiderivative') {
    return q === 0 ? 'q_0 - p_0' : `\\sum_j \\frac{q_j}{(${q}-j)!} - p_{${q}}`;
  }
  const term = (name: string, k: number) =>
    `\\sum_j ${k === 0 ? '' : k === 1 ? 'j' : `\\frac{j^{${k}}}{${k}!}`}\\${name}_j`;
  const names =
    method.form === 'multistep' && method.gamma ? ['alpha', 'beta', 'gamma'] : ['alpha', 'beta'];
  return names
    .slice(0, q + 1)
    .map((name, d) => term(name, q - d))
    .join(' - ');
}
