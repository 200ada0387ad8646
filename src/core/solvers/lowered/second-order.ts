import { slices } from '../../algebra/vectors.ts';
import type { OdeSystem } from '../../problems/system.ts';
import { Refusal } from '../../refusal.ts';
import type { Context } from '../contract.ts';
import { halfWidth } from '../newton/jacobian.ts';
import type { Predictor } from './implicit-stages.ts';

/** Where y holds the q and the q′ of q″ = f(t, q). */
export interface Motion {
  positions: number[];
  velocities: number[];
}

export function motionOf({ partition, secondOrder }: OdeSystem): Motion {
  if (partition?.velocities)
    return { positions: partition.positions, velocities: partition.velocities };
  const cause = secondOrder
    ? 'the force in this problem depends on a velocity'
    : 'this problem is of first order, and not of the form q′ = p, p′ = f(t, q)';
  throw new Refusal(`a Nyström method needs a second-order problem y″ = f(t, y), but ${cause}`);
}

/** out_k = factor·y[places_k] */
export function gather(y: Float64Array, places: number[], out: Float64Array, factor = 1): void {
  for (let k = 0; k < places.length; k++) out[k] = factor * y[places[k]];
}

/** y[places_k] = factor·x_k */
export function scatter(x: ArrayLike<number>, places: number[], y: Float64Array, factor = 1): void {
  for (let k = 0; k < places.length; k++) y[places[k]] = factor * x[k];
}

/** Where ∂f_i/∂y_j stands in a system's Jacobian, or −1 outside its band. */
function entry({ dimension, bandwidth }: OdeSystem, i: number, j: number): number {
  if (!bandwidth) return i * dimension + j;
  const { lower, upper } = bandwidth;
  return j < i - lower || j > i + upper ? -1 : i * (lower + upper + 1) + j - i + lower;
}

/** The force as a function of the positions alone, with its Jacobian: half as many unknowns. */
function forceSystem(system: OdeSystem): OdeSystem {
  const { positions, velocities } = motionOf(system);
  const n = positions.length;
  const [y, slope] = slices(2, system.dimension);
  const apart = Math.max(...positions.map((place, k) => Math.abs(place - velocities[k])));
  const reach = halfWidth(system) + apart;
  const bandwidth = 2 * reach + 1 < n ? { lower: reach, upper: reach } : undefined;
  const rowLength = system.bandwidth ? system.bandwidth.lower + system.bandwidth.upper + 1 : 2 * n;
  let whole: Float64Array | undefined;
  const force: OdeSystem = {
    ...system,
    dimension: n,
    bandwidth,
    f(t, q, out) {
      scatter(q, positions, y);
      system.f(t, y, slope);
      gather(slope, velocities, out);
    },
    jacobian(t, q, out) {
      scatter(q, positions, y);
      system.jacobian(t, y, (whole ??= new Float64Array(2 * n * rowLength)));
      out.fill(0);
      for (let i = 0; i < n; i++) {
        for (let j = Math.max(0, i - reach); j < n && j <= i + reach; j++) {
          const from = entry(system, velocities[i], positions[j]);
          if (from >= 0) out[entry(force, i, j)] = whole[from];
        }
      }
    },
  };
  return force;
}

/** What the stepper of a Nyström method sees of a run. */
export function onPositions(
  context: Context,
  guess: Predictor,
): { context: Context; predict: Predictor } {
  const { positions } = motionOf(context.system);
  const y = new Float64Array(context.system.dimension);
  return {
    context: { ...context, system: forceSystem(context.system) },
    predict(c, h, out) {
      guess(c, h, y);
      gather(y, positions, out);
    },
  };
}
