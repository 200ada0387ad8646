import { range, type Field } from '../../algebra/field.ts';
import { addMultiple, apply, solve, transpose } from '../../algebra/matrix.ts';
import { identityMinus, vanishes } from '../../order/general-linear.ts';
import type { NystromFinish } from '../analysis.ts';
import type { NystromOrder } from './order.ts';
import { nystromTrees, type NystromSeries } from './series.ts';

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
