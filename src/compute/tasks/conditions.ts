import { hasRhoSigma, isRosenbrock, type Method } from '../../core/methods/method.ts';
import { daeTreesOfOrder, HIGHEST_DAE_ORDER } from '../../core/order/dae-trees.ts';
import { HIGHEST_ORDER, treeAt, treesOfOrder, type Tree } from '../../core/order/trees.ts';
import { analyze } from '../../core/report/analyze.ts';
import { daeConditions, orderConditions } from '../../core/report/conditions.ts';

const PAGE = 20;

interface Input {
  method: Method;
  weights: 'b' | 'bHat';
  dae?: boolean;
  /** By default the first order that fails, and the page with the first failure. */
  order?: number;
  page?: number;
}

const KEYS = {
  ode: { b: 'order', bHat: 'embeddedOrder' },
  dae: { b: 'daeOrder', bHat: 'embeddedDaeOrder' },
} as const;

/** How far the list goes, and the trees of each order. */
function treesOf(method: Method, isDae: boolean, attained: number) {
  if (isDae && isRosenbrock(method)) {
    return { highest: HIGHEST_DAE_ORDER, of: (p: number) => daeTreesOfOrder(method.form, p) };
  }
  if (hasRhoSigma(method) || method.form === 'multiderivative') {
    return { highest: Math.max(HIGHEST_ORDER, attained + 1), of: (): Tree[] => [] };
  }
  if (method.form !== 'nystrom') return { highest: HIGHEST_ORDER, of: treesOfOrder };
  // The conditions of a Nyström method span two orders of trees, and are few.
  const of = (p: number) => orderConditions(method, p).map(({ tree = 0 }) => treeAt(tree));
  return { highest: HIGHEST_ORDER - 1, of };
}

export function run({ method, weights, dae = false, ...asked }: Input) {
  const report = analyze(method);
  const isDae = dae && isRosenbrock(method);
  const key = KEYS[isDae ? 'dae' : 'ode'][weights];
  const attained = report[key] ?? 0;
  const witness = report.witnesses[key];
  const { highest, of } = treesOf(method, isDae, attained);
  const order = Math.min(asked.order ?? attained + 1, highest);
  const trees = of(order);
  const pages = Math.max(Math.ceil(trees.length / PAGE), 1);
  const failing = trees.findIndex(({ index }) => index === witness?.tree);
  const failingPage = Math.floor(Math.max(failing, 0) / PAGE);
  const page = Math.min(asked.page ?? failingPage, pages - 1);
  const listed = (isDae ? daeConditions : orderConditions)(method, order, weights, {
    from: page * PAGE,
    count: PAGE,
  });
  const first =
    order === attained + 1 && page === failingPage ? listed.find(({ holds }) => !holds) : undefined;
  // The trees travel with their conditions: the page need not grow all 32,973 of order 14.
  const conditions = listed.map((condition, k) => ({
    ...condition,
    tree: trees.at(page * PAGE + k),
    isFirstFailure: condition === first,
  }));
  const isUndecided = key === 'order' && report.orderIsLowerBound === true;
  return {
    form: method.form,
    isDae,
    attained,
    isUndecided,
    witness,
    highest,
    order,
    trees: trees.length,
    page,
    pages,
    conditions,
  };
}
