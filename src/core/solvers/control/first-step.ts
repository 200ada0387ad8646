import { addScaled, slices } from '../../algebra/vectors.ts';
import type { Context } from '../contract.ts';
import { slopeOf } from '../mass.ts';
import type { Tolerance } from './tolerance.ts';

/**
 * The size of the first step for an error that behaves like h^k, from the sizes of y, y′ and y″
 * (Hairer, Nørsett and Wanner, Solving Ordinary Differential Equations I). Costs two evaluations.
 */
export function firstStep({ system, options }: Context, tolerance: Tolerance, k: number): number {
  if (options.firstStep !== undefined) return options.firstStep;
  const { t0, tEnd, y0 } = system;
  const length = Math.abs(tEnd - t0);
  const [f0, y1, change] = slices(3, system.dimension);
  slopeOf(system)(t0, y0, f0);
  const size = tolerance.norm(y0, y0);
  const slope = tolerance.norm(f0, y0);
  const trial = Math.min(size < 1e-5 || slope < 1e-5 ? 1e-6 : (0.01 * size) / slope, length);
  const h = Math.sign(tEnd - t0) * trial;
  y1.set(y0);
  addScaled(y1, h, f0);
  slopeOf(system)(t0 + h, y1, change);
  addScaled(change, -1, f0);
  const derivative = Math.max(slope, tolerance.norm(change, y0) / trial);
  const step = Math.min(100 * trial, (0.01 / derivative) ** (1 / k));
  // Where f is not finite, the first attempt finds that out and names the cause.
  return step > 0 ? Math.max(step, 1e3 * Number.EPSILON * Math.abs(t0)) : 1e-6 * length;
}
