import { range, type Field } from '../../algebra/field.ts';
import { stageExpansion, vanishes } from '../../order/general-linear.ts';
import { HIGHEST_ORDER, type Tree } from '../../order/trees.ts';
import { lowerNystrom, type Nystrom } from './form.ts';
import { NystromSeries, nystromTrees } from './series.ts';

export interface NystromOrder<T> {
  method: Nystrom<T>;
  /** The global order. */
  order: number;
  isLowerBound: boolean;
  stageOrder: number;
  /** How many of y = 1 and y = t the method follows. With fewer than both there is no series. */
  freeMotions: number;
  series?: NystromSeries<T>;
  /** The error of one step in output i is O(h^(localOrders[i] + 1)); null for a mere copy. */
  localOrders?: (number | null)[];
  /** The condition that limits the order. */
  failure?: { tree: Tree; residual: T; of: 'position' | 'velocity' };
  accepted: T[];
}

/** Beyond this, the search for a better starting method costs too much. */
const HIGHEST_PROCESSED = 10;

/**
 * 1/h steps add up an error in the position once, and one in hy′ twice. So order p needs no defect
 * up to the trees of order p, and none in the velocity at those of order p + 1. The values of a
 * Runge–Kutta–Nyström method are y and hy′; other methods get their best starting method.
 */
export function nystromOrder<T>(F: Field<T>, method: Nystrom<T>): NystromOrder<T> {
  const { w } = stageExpansion(F, lowerNystrom(F, method));
  const accepted: T[] = [];
  const known = { method, order: 0, isLowerBound: false, stageOrder: 0, accepted };
  if (w.length < 2) return { ...known, freeMotions: w.length };
  const series = new NystromSeries(F, method, { u: w[0], v: w[1] });
  const defects = (tree: Tree) => series.defects.get(tree) as T[];
  const failing = (k: number) => nystromTrees(k).find((tree) => !vanishes(F, defects(tree)));

  let exactTo = 1;
  for (let k = 2; k <= HIGHEST_ORDER && exactTo === k - 1; k++) {
    series.extend(k, series.isOneStep ? 'copies' : 'all');
    if (failing(k) && !series.isOneStep && k >= 4 && k <= HIGHEST_PROCESSED) series.process(k);
    if (failing(k)) break;
    exactTo = k;
    accepted.push(...nystromTrees(k).flatMap(defects));
  }

  const local = method.V.map(() => exactTo);
  const isOpen = (k: number) => local.some((m, i) => m === k - 1 && !series.copies[i]);
  // The next order but one is always needed: it holds the velocity's condition.
  for (let k = exactTo + 1; k <= HIGHEST_ORDER && (k <= exactTo + 2 || isOpen(k)); k++) {
    series.extend(k, 'copies');
    const columns = nystromTrees(k).map(defects);
    local.forEach((m, i) => {
      if (m === k - 1 && columns.every((column) => F.sign(column[i]) === 0)) local[i] = k;
    });
  }

  const trees = exactTo < HIGHEST_ORDER ? nystromTrees(exactTo + 1) : [];
  const inVelocity = trees.find((tree) => F.sign(series.velocityDefect(tree)) !== 0);
  const tree = inVelocity ?? trees.find((t) => !vanishes(F, defects(t)));
  const inPosition = tree && defects(tree).find((x) => F.sign(x) !== 0);
  const stageOrder = range(exactTo).findIndex(
    (k) => !nystromTrees(k + 1).every((t) => series.stagesAreExact(t)),
  );
  return {
    ...known,
    order: series.isOneStep && tree && !inVelocity ? exactTo : exactTo - 1,
    isLowerBound: !tree || (!series.isOneStep && exactTo >= HIGHEST_PROCESSED),
    stageOrder: stageOrder < 0 ? exactTo : stageOrder,
    freeMotions: 2,
    series,
    localOrders: local.map((m, i) => (series.copies[i] ? null : m)),
    failure: inVelocity
      ? { tree: inVelocity, residual: series.velocityDefect(inVelocity), of: 'velocity' }
      : tree && { tree, residual: inPosition as T, of: 'position' },
  };
}
