import type { PastValue } from '../methods/lower.ts';
import type { OdeSystem } from '../problems/system.ts';
import { Refusal } from '../refusal.ts';
import { createContext } from '../solvers/context.ts';
import { failure, notFinite } from '../solvers/failure.ts';
import type { Plan } from '../solvers/lowered/plan.ts';
import { Stepper } from '../solvers/lowered/stepper.ts';
import { slopeOf } from '../solvers/mass.ts';

/** One step from t, where `history[age]` is y at t − age·h. A step that fails is refused. */
export function stepFrom(
  plan: Plan,
  past: PastValue[],
  system: OdeSystem,
  t: number,
  h: number,
  history: Float64Array[],
) {
  const n = system.dimension;
  const context = createContext(system, { h: Math.abs(h) });
  const stepper = new Stepper(plan, context, (_c, _h, out) => out.set(history[0]));
  const { space } = stepper;
  past.forEach(({ derivative, age }, i) => {
    const value = space.values[i];
    if (derivative === 0) value.set(history[age]);
    else if (derivative === 1) slopeOf(system)(t - age * h, history[age], value);
    else {
      const all = new Float64Array((derivative + 1) * n);
      system.timeDerivatives(t - age * h, history[age], derivative, all);
      value.set(all.subarray(derivative * n));
    }
    for (let k = 0; k < n; k++) value[k] *= h ** derivative;
  });
  const next = space.next[newest(past)];
  const cause = stepper.step(t, h) ?? notFinite(next, history[0]);
  if (cause) throw new Refusal(`the step ${failure(cause, t).message}`);
  return { next, space };
}

/** Which of the values is the solution itself. */
export const newest = (past: PastValue[]): number =>
  past.findIndex(({ derivative, age }) => derivative === 0 && age === 0);
