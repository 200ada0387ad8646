import type { Method } from '../../core/methods/method.ts';
import { HIGHEST_ORDER, treeAt, treesOfOrder } from '../../core/order/trees.ts';
import { analyze } from '../../core/report/analyze.ts';
import { orderConditions } from '../../core/report/conditions.ts';

const PAGE = 20;

interface Input {
  method: Method;
  weights: 'b' | 'bHat';
  /** By default the first order that fails, and the page with the first failure. */
  order?: number;
  page?: number;
}

export function run({ method, weights, ...asked }: Input) {
  const report = analyze(method);
  const key = weights === 'bHat' ? 'embeddedOrder' : 'order';
  const attained = report[key] ?? 0;
  const witness = report.witnesses[key];
  const failure = witness?.tree === undefined ? undefined : treeAt(witness.tree);
  const hasTrees = method.form !== 'multistep' && method.form !== 'multiderivative';
  const isNystrom = method.form === 'nystrom';
  const highest = hasTrees
    ? HIGHEST_ORDER - Number(isNystrom)
    : Math.max(HIGHEST_ORDER, attained + 1);
  const order = Math.min(asked.order ?? attained + 1, highest);
  // The conditions of a Nyström method span two orders of trees, and are few.
  const trees = isNystrom
    ? orderConditions(method, order).map(({ tree = 0 }) => treeAt(tree))
    : hasTrees
      ? treesOfOrder(order)
      : [];
  const pages = Math.max(Math.ceil(trees.length / PAGE), 1);
  const failingPage =
    failure && trees.includes(failure) ? Math.floor(trees.indexOf(failure) / PAGE) : 0;
  const page = Math.min(asked.page ?? failingPage, pages - 1);
  const listed = orderConditions(method, order, weights, { from: page * PAGE, count: PAGE });
  const first =
    order === attained + 1 && page === failingPage ? listed.find(({ holds }) => !holds) : undefined;
  // The trees travel with their conditions: the page need not grow all 32,973 of order 14.
  const conditions = listed.map((condition) => ({
    ...condition,
    tree: condition.tree === undefined ? undefined : treeAt(condition.tree),
    isFirstFailure: condition === first,
  }));
  const isUndecided = key === 'order' && report.orderIsLowerBound === true;
  return {
    form: method.form,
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
