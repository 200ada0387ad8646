import { addScaled, dotProduct, length, slices } from '../../../algebra/vectors.ts';
import type { Context } from '../../contract.ts';
import { tolerances } from '../../options.ts';

/**
 * Arévalo and Söderlind's first step for order p, from an Euler step forward and one back: how far
 * they miss y₀ measures the accuracy, and the change in f there the stability. Four evaluations.
 */
export function startingStep({ system, options }: Context, p: number): number {
  const { t0, tEnd, y0 } = system;
  const longest = Math.abs(tEnd - t0) / 1000;
  const [f0, x, u, d] = slices(4, system.dimension);
  /** Sets u = x − y₀ and d = f(x) − f(y₀), and gives ‖d‖/‖u‖. */
  const lipschitz = () => {
    u.set(x);
    addScaled(u, -1, y0);
    system.f(t0, x, d);
    addScaled(d, -1, f0);
    return length(d) / length(u);
  };
  system.f(t0, y0, f0);
  x.set(y0.map((y) => y + 1e-6 * (1 + Math.abs(y))));
  const trial = 0.1 / lipschitz();
  if (!(trial < Infinity)) return longest;
  const h = Math.sign(tEnd - t0) * trial;
  x.set(y0);
  addScaled(x, h, f0);
  system.f(t0 + h, x, d);
  addScaled(x, -h, d);
  const L = lipschitz();
  const M = (Math.sign(h) * dotProduct(u, d)) / length(u) ** 2;
  const kappa = (1 / Math.sqrt(length(u)) + 1 / (trial * (L + M / 2))) / 2;
  const { rtol, atol } = tolerances(options);
  const step = kappa * (rtol || atol) ** (1 / (p + 1)) * trial;
  return Math.max(
    step > 0 ? Math.min(step, longest) : longest,
    1e3 * Number.EPSILON * Math.abs(t0),
  );
}
