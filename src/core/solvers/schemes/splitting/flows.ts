import { slices } from '../../../algebra/vectors.ts';
import { Refusal } from '../../../refusal.ts';
import { counting } from '../../context.ts';
import type { Context } from '../../contract.ts';
import type { Cause } from '../../failure.ts';
import { accurateStarter } from '../../lowered/starters.ts';

/** One part of f is to be followed from t to t + h. The other part has come as far as `other`. */
export interface Substep {
  t: number;
  h: number;
  other: number;
}

/** The flow of one part, which moves y in place. */
export type Flow = (substep: Substep, y: Float64Array) => Cause | undefined;

/** The kick p += hF(t, q) and the drift q += hg(t, p). Time drifts with the positions. */
export function kickAndDrift({ system }: Context): Flow[] {
  if (!system.partition) {
    throw new Refusal(
      'this method needs equations of the form q′ = g(t, p), p′ = F(t, q), and these cannot be partitioned so: try implicit-midpoint',
    );
  }
  const { positions, momenta, velocities } = system.partition;
  const [force, rate, kicked] = slices(3, system.dimension);
  const last = { t: NaN };
  const kick: Flow = ({ h, other: t }, y) => {
    // A step's first kick is where the last step's last one was, up to rounding in t.
    let isKnown = Math.abs(t - last.t) <= 1e-12 * Math.abs(h) + 8 * Number.EPSILON * Math.abs(t);
    for (let i = 0; i < positions.length; i++) {
      isKnown &&= kicked[i] === y[positions[i]];
      kicked[i] = y[positions[i]];
    }
    if (!isKnown) system.f(t, y, force);
    last.t = t;
    for (let i = 0; i < momenta.length; i++) y[momenta[i]] += h * force[momenta[i]];
    return undefined;
  };
  const drift: Flow = ({ t, h }, y) => {
    if (!velocities) system.f(t + h / 2, y, rate);
    for (let i = 0; i < positions.length; i++) {
      y[positions[i]] += h * (velocities ? y[velocities[i]] : rate[positions[i]]);
    }
    return undefined;
  };
  return [kick, drift];
}

/** Each part is followed by one step of Radau IIA of order 5, so what shows is the splitting's error. */
export function flowsOfParts(context: Context): Flow[] {
  const { parts } = context.system;
  if (!parts) {
    throw new Refusal(
      'this method needs f as a sum of two parts: give the first, as in "split y = -y"',
    );
  }
  return parts().map((part): Flow => {
    const system = counting(part, context.stats);
    const { advance } = accurateStarter(
      { order: 2, plan: { implicit: true } },
      { ...context, system },
    );
    return ({ t, h }, y) => advance(t, h, y);
  });
}
