import { applyBand } from '../algebra/spectrum.ts';
import { largest } from '../algebra/vectors.ts';
import type { OdeSystem } from '../problems/system.ts';
import { Jacobian } from './newton/jacobian.ts';
import { tolerances, type SolveOptions } from './options.ts';

/** At most twice this many steps are kept, evenly spread; at first one in `STRIDE`. */
const [SAMPLES, STRIDE] = [8, 8];
/** A run is held back only if so many of its steps are, and this share of them … */
const [FEWEST_STEPS, LEAST_SHARE] = [50, 1 / 3];
/** … and if those span so many of the fastest time scales 1/ρ. */
const FEWEST_TIME_SCALES = 100;
/** In the time 1/ρ, a stiff solution covers less than this share of its range. */
const SLOW = 0.02;
/** A step at the limit of stability leaves a ripple of up to so many tolerances. */
const RIPPLE = 10;
/** The ripple of a coarser tolerance than this could not be told from the solution's own motion. */
const COARSEST = 1e-3;
/** Off the real axis, the limit may be this share of that on it. */
const NEAR_LIMIT = 0.5;
/** A problem is damped if the trace of ∂f/∂y is below minus this share of ρ. */
const DAMPED = 0.05;
const ITERATIONS = 8;

function trace({ powers: [J] }: Jacobian): number {
  let sum = 0;
  for (let i = 0; i < J.size; i++) sum += J.entries[J.row(i) + i];
  return sum;
}

/** The spectral radius of J, by the power method. A mean over several powers serves a complex pair too. */
function spectralRadius({ powers: [J] }: Jacobian): number {
  let v = new Float64Array(J.size).map((_, k) => Math.sin(1 + k * k));
  let image = new Float64Array(J.size);
  let logarithm = 0;
  for (let count = -ITERATIONS; count < ITERATIONS; count++) {
    applyBand(J, v, image);
    const size = largest(image);
    if (!(size > 0)) return 0;
    for (let k = 0; k < v.length; k++) image[k] /= size;
    [v, image] = [image, v];
    if (count >= 0) logarithm += Math.log(size);
  }
  return Math.exp(logarithm / ITERATIONS);
}

/** Keeps the range of each component, and a few steps, from which the warnings of a run are found. */
export class RunMonitor {
  readonly low: Float64Array;
  readonly high: Float64Array;
  private samples: { t: number; h: number; before: Float64Array; y: Float64Array }[] = [];
  private steps = 0;
  private stride = STRIDE;

  constructor(y0: Float64Array) {
    [this.low, this.high] = [y0.slice(), y0.slice()];
  }

  add(t: number, h: number, before: Float64Array, y: Float64Array): void {
    const { low, high } = this;
    for (let k = 0; k < y.length; k++) {
      if (y[k] < low[k]) low[k] = y[k];
      else if (y[k] > high[k]) high[k] = y[k];
    }
    if (++this.steps % this.stride !== 0) return;
    const sample = { t, h: Math.abs(h), before: before.slice(), y: y.slice() };
    if (this.samples.push(sample) < 2 * SAMPLES) return;
    this.samples = this.samples.filter((_, i) => i % 2 === 1);
    this.stride *= 2;
  }

  /**
   * A typical step at which the solution was slow beside the spectral radius ρ of ∂f/∂y, and hρ was at
   * the solver's `limit` of stability. Undefined unless much of the run was so.
   */
  stiffStep(system: OdeSystem, options: SolveOptions, limit: () => number) {
    const { samples, stride, low, high } = this;
    if (this.steps < FEWEST_STEPS) return undefined;
    const given = tolerances(options);
    const [rtol, atol] = [given.rtol, given.atol].map((tol) => Math.min(tol, COARSEST));
    const direction = Math.sign((options.tEnd ?? system.tEnd) - system.t0);
    const jacobian = new Jacobian(system);
    const slow = samples.flatMap(({ t, h, before, y }) => {
      jacobian.update(t, y);
      const isSlow = (radius: number) => {
        // Without damping, even a small oscillation is the solution's own, and no ripple.
        const isDamped = direction * trace(jacobian) < -DAMPED * radius;
        const [ripple, reach] = isDamped ? [RIPPLE, Infinity] : [0, largest(y)];
        return y.every((x, k) => {
          const change = Math.abs(x - before[k]) - ripple * (atol + rtol * Math.abs(x));
          return change <= SLOW * h * radius * Math.min(high[k] - low[k], reach);
        });
      };
      const radius = spectralRadius(jacobian);
      return isSlow(radius) ? { h, radius } : [];
    });
    const isMuch = (steps: typeof slow) =>
      steps.length >= Math.max(LEAST_SHARE * samples.length, FEWEST_STEPS / stride) &&
      stride * steps.reduce((sum, { h, radius }) => sum + h * radius, 0) >= FEWEST_TIME_SCALES;
    if (!isMuch(slow)) return undefined;
    const least = NEAR_LIMIT * limit();
    const held = slow.filter(({ h, radius }) => h * radius >= least);
    return isMuch(held) ? held[held.length >> 1] : undefined;
  }
}
