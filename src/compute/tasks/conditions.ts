import type { Method } from '../../core/methods/method.ts';
import { computeOrder } from '../../core/methods/order.ts';
import { HIGHEST_ORDER } from '../../core/order/trees.ts';
import type { Weights } from '../../core/properties/conditions.ts';
import { analyze } from '../../core/report/analyze.ts';

const PAGE = 20;

interface Input {
  method: Method;
  weights: Weights;
  dae?: boolean;
  /** By default the first order that fails, and the page with the first failure. */
  order?: number;
  page?: number;
}

const KEYS = {
  ode: { b: 'order', bHat: 'embeddedOrder' },
  dae: { b: 'daeOrder', bHat: 'embeddedDaeOrder' },
} as const;

export function run({ method, weights, dae = false, ...asked }: Input) {
  const report = analyze(method);
  const { conditions: forOdes, daeConditions } = computeOrder(method);
  const own = (dae && daeConditions) || forOdes;
  const isDae = own !== forOdes;
  const key = KEYS[isDae ? 'dae' : 'ode'][weights];
  const attained = report[key] ?? 0;
  const witness = report.witnesses[key];
  const highest = Math.min(own.highest, Math.max(HIGHEST_ORDER, attained + 1));
  const order = Math.min(asked.order ?? attained + 1, highest);
  const trees = own.trees(order);
  const pages = Math.max(Math.ceil(trees.length / PAGE), 1);
  const failing = trees.findIndex(({ index }) => index === witness?.tree);
  const failingPage = Math.floor(Math.max(failing, 0) / PAGE);
  const page = Math.min(asked.page ?? failingPage, pages - 1);
  const listed = own.list(order, weights, { from: page * PAGE, count: PAGE });
  const first =
    order === attained + 1 && page === failingPage ? listed.find(({ holds }) => !holds) : undefined;
  // The trees travel with their conditions: the page need not grow all 32,973 of order 14.
  const conditions = listed.map((condition, k) => {
    const tree = trees.at(page * PAGE + k);
    const differential = tree && own.differential(tree);
    return { ...condition, tree, differential, isFirstFailure: condition === first };
  });
  const isUndecided = key === 'order' && report.orderIsLowerBound === true;
  return {
    form: method.form,
    hasDae: daeConditions !== undefined,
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
