import { addScaled, copy, largest, slices } from '../../../algebra/vectors.ts';
import { attempt, Refusal } from '../../../refusal.ts';
import type { Context } from '../../contract.ts';
import { Jacobian } from '../../newton/jacobian.ts';
import { NewtonMatrix } from '../../newton/newton-matrix.ts';
import { Newton } from '../../newton/newton.ts';
import { constraintPart } from './constraint-part.ts';

/** Solves the constraints by Newton's method, keeping My. If that fails, y stays and the result is false. */
export function settler(context: Context): (t: number, y: Float64Array) => boolean {
  const { system } = context;
  const kept = attempt(() => constraintPart(system));
  if (kept instanceof Refusal) return () => false;
  const [start, delta] = slices(2, system.dimension);
  const jacobian = new Jacobian(system);
  const matrix = new NewtonMatrix([[[1]]], context);
  const newton = new Newton({ options: { steps: 1, iteration: 'newton' } });
  return (t, y) => {
    copy(y, start);
    const cause = newton.solve({
      delta,
      guess: () => copy(start, y),
      residual: () => system.f(t, y, delta),
      linearise() {
        jacobian.update(t, y);
        kept(jacobian.powers[0], delta);
      },
      solve: () => matrix.solve(1, [jacobian], delta),
      update() {
        addScaled(y, 1, delta);
        return largest(delta) / (largest(y) + Number.MIN_VALUE);
      },
    });
    if (cause) copy(start, y);
    return !cause;
  };
}
