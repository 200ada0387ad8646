import { range } from '../algebra/field.ts';
import type { OdeSystem } from '../problems/system.ts';
import type { Samples } from '../solvers/samples.ts';

export const evenly = (from: number, to: number, count: number) =>
  range(count + 1).map((k) => (k === count ? to : from + (k / count) * (to - from)));

/** At most `most` + 1 indices of a list, with its first and last. */
export const spreadIndices = (length: number, most: number) =>
  evenly(0, length - 1, Math.min(most, length - 1)).map(Math.round);

export const pointOf = ({ y }: Samples, k: number) => Float64Array.from(y, (values) => values[k]);

/** The index of the value nearest to x. */
export function nearestIndex(values: ArrayLike<number>, x: number): number {
  let best = 0;
  for (let k = 1; k < values.length; k++)
    if (Math.abs(values[k] - x) < Math.abs(values[best] - x)) best = k;
  return best;
}

/** How far each invariant has moved from its first value. */
export const drift = ({ invariants, t0, y0 }: OdeSystem, run: Samples) =>
  invariants.map(({ name, value }) => {
    const first = value(t0, y0);
    return { name, y: run.t.map((t, k) => value(t, pointOf(run, k)) - first) };
  });
