import { range, type Field } from '../algebra/field.ts';
import { solve } from '../algebra/matrix.ts';
import { bSeriesConditions } from './b-series.ts';
import {
  identityMinus,
  linearOrder,
  outputTerm,
  principalVectors,
  stageExpansion,
  vanishes,
  type LinearOrder,
  type Principal,
} from './general-linear.ts';
import type { Lowered } from './lowered.ts';
import { HIGHEST_ORDER, tallTree, type Tree } from './trees.ts';

export interface GeneralLinearOrder<T> {
  order: number;
  isLowerBound: boolean;
  stageOrder: number;
  /** The columns w_0, …, w_order of W; none if the method is not preconsistent. */
  w: T[][];
  /** The starting method tree by tree, where W alone cannot describe it. */
  xi?: Map<Tree, T[]>;
  /** The principal eigenvectors of V, if 1 is a simple eigenvalue. */
  principal?: Principal<T>;
  linear?: LinearOrder<T>;
  /** A failing condition other than that of y′ = λy. */
  failure?: { tree: Tree; residual: T };
  accepted: T[];
}

/** The order for the best starting method, which is found on the way. */
export function generalLinearOrder<T>(F: Field<T>, method: Lowered<T>): GeneralLinearOrder<T> {
  const { w, accepted } = stageExpansion(F, method);
  const q = Math.max(w.length - 1, 0);
  const known = { order: q, isLowerBound: false, stageOrder: q, w, accepted };
  if (w.length === 0) return known;

  const next = outputTerm(F, method, w);
  const principal = principalVectors(F, method.V, w[0]);
  if (!principal) {
    const { x, residual } = solve(F, identityMinus(F, method.V), next);
    return vanishes(F, residual)
      ? { ...known, order: q + 1, isLowerBound: true, w: [...w, x] }
      : known;
  }

  const linear = linearOrder(F, method, principal);
  const result = { ...known, principal, linear };
  if (linear.order <= q) return result;
  // If some value is y itself so far, it stays so where the conditions leave the choice.
  const later = (i: number) => w.slice(1).map((column) => column[i]);
  const own = w[0].findIndex((x, i) => F.sign(x) !== 0 && vanishes(F, later(i)));
  const normal = own < 0 ? undefined : w[0].map((_, i) => (i === own ? F.one : F.zero));
  // With stage order q, order q + 1 has one condition only, and y′ = λy tests it.
  if (linear.order === q + 1 || q + 1 >= HIGHEST_ORDER) {
    const last = principal.solve(next, normal);
    return { ...result, order: q + 1, isLowerBound: linear.order > q + 1, w: [...w, last] };
  }

  const conditions = bSeriesConditions(F, method, principal, normal);
  for (let k = 1; ; k++) {
    const { residuals, xi } = conditions.next().value;
    const [tree, residual] = [...residuals].find(([, x]) => F.sign(x) !== 0) ?? [];
    const failure = tree && { tree, residual: residual as T };
    if (!failure) for (const x of residuals.values()) accepted.push(x);
    if (failure || k === Math.min(linear.order, HIGHEST_ORDER)) {
      const order = failure ? k - 1 : k;
      const columns = range(order).map((j) => xi.get(tallTree(j + 1)) as T[]);
      const isLowerBound = !failure && linear.order > order;
      return { ...result, order, isLowerBound, w: [w[0], ...columns], xi, failure };
    }
  }
}
