import { range, type Field } from '../algebra/field.ts';
import { addMultiple, apply, solve, transpose } from '../algebra/matrix.ts';
import { identityMinus, vanishes } from './general-linear.ts';
import type { NystromSeries } from './nystrom-series.ts';
import type { NystromOrder } from './nystrom.ts';
import { nystromTrees } from './trees.ts';

/** The ways from a step of a Nyström method to y and to hy′ at its end. Each is a pair. */
export interface NystromFinish {
  /** Weights for the new values, the old values and the h²F, in turn, if some keep the order. */
  weights?: number[][];
  /** Weights for the new values alone, which are right for free motion. */
  rough: number[][];
  isOneStep: boolean;
}

export function nystromFinish<T>(
  F: Field<T>,
  { method, order }: NystromOrder<T>,
  series: NystromSeries<T>,
): NystromFinish {
  const { B, V, c } = method;
  const { u, v } = series.motion;
  const trees = range(Math.max(order, 1)).flatMap((k) => nystromTrees(k + 1));
  const conditions = trees.map((tree) => {
    const [old, forces] = [series.xi.get(tree) as T[], series.forces(tree)];
    return [...addMultiple(F, apply(F, B, forces), F.one, apply(F, V, old)), ...old, ...forces];
  });
  // Elimination takes the first columns that will do, so a value that is y or hy′ is just copied.
  const solutions = [0, 1].map((derivative) =>
    solve(
      F,
      [[...u, ...u, ...c.map(() => F.zero)], ...conditions],
      [
        F.fromInteger(1 - derivative),
        ...trees.map((t) => F.div(F.fromInteger(t.order ** derivative), F.fromInteger(t.density))),
      ],
    ),
  );
  const position = solve(
    F,
    [...transpose(identityMinus(F, V)), v],
    [...series.ell.map(F.neg), F.zero],
  );
  const plain = (x: T[]) => x.map((entry) => (F.sign(entry) === 0 ? 0 : F.toNumber(entry)));
  const keepsOrder = solutions.every(({ residual }) => vanishes(F, residual));
  return {
    weights: keepsOrder ? solutions.map(({ x }) => plain(x)) : undefined,
    rough: [position.x, series.ell].map(plain),
    isOneStep: series.isOneStep,
  };
}
