import { clamp } from '../algebra/clamp.ts';
import { complex, modulus, mul } from '../algebra/complex.ts';
import { spectrumOf } from '../algebra/spectrum.ts';
import type { OdeSystem } from '../problems/system.ts';
import type { Characteristic } from '../stability/region/characteristic.ts';
import { classifyMode } from '../stability/region/probe.ts';
import type { Trajectory } from '../solvers/trajectory.ts';
import { linearisedAt } from './linearised.ts';
import { spreadIndices } from './points.ts';

/** The eigenvalues of n equations are found at this many points over n³, within these limits. */
const SAMPLES = { work: 2e6, fewest: 4, most: 400 };
/** A stretch of unstable steps explains an overflow if it multiplies a mode by this much. */
const DECISIVE = 100;

/**
 * The time at which some hλ left the stability region although its true mode does not grow: the
 * start of the first decisive stretch of such steps, or else of the strongest.
 */
export function leftRegionAt(
  phi: Characteristic,
  system: OdeSystem,
  trajectory: Trajectory,
): number | undefined {
  const { t, n } = trajectory;
  /** The logarithm of the largest factor by which the step from point k multiplies an unstable mode. */
  function growthAt(k: number): number {
    const { J, h } = linearisedAt(system, trajectory, k);
    if (!J.entries.every(Number.isFinite)) return 0;
    const modes = spectrumOf(J)
      .values.map((lambda) => mul(complex(h), lambda))
      .filter((z) => modulus(z) < Infinity)
      .map((z) => classifyMode(phi, z));
    return Math.max(0, ...modes.map((m) => (m.behaviour === 'unstable' ? Math.log(m.radius) : 0)));
  }
  const count = clamp(
    Math.floor(SAMPLES.work / system.dimension ** 3),
    SAMPLES.fewest,
    SAMPLES.most,
  );
  const samples = spreadIndices(t.length, count);
  let [first, total] = [0, 0];
  let strongest = { first, total };
  for (let j = 0; j + 1 < samples.length && total < Math.log(DECISIVE); j++) {
    const growth = growthAt(samples[j]);
    if (growth > 0) total += growth * (n[samples[j + 1]] - n[samples[j]]);
    else [first, total] = [j + 1, 0];
    if (total > strongest.total) strongest = { first, total };
  }
  if (strongest.total === 0) return undefined;
  let [inside, outside] = [samples[strongest.first - 1] ?? -1, samples[strongest.first]];
  while (outside - inside > 1) {
    const middle = (inside + outside) >> 1;
    if (growthAt(middle) > 0) outside = middle;
    else inside = middle;
  }
  return t[outside];
}
