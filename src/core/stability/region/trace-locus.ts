import { clamp } from '../../algebra/clamp.ts';
import { complex, modulus, polar, sub, type Complex } from '../../algebra/complex.ts';
import { aberth, pack, polynomialRoots, type Packed } from '../../algebra/roots.ts';
import { combine, logarithmicDerivative } from './basis.ts';
import type { Characteristic } from './characteristic.ts';
import { mirrored, segmentDistance, type Path } from './geometry.ts';
import type { TraceLimits } from './window.ts';

/** The predictor's allowed error, in pixels. It is about 8 times the sag of a chord. */
const PREDICTOR_ERROR = 1.2;
/** The longest chord, in pixels, so that no arc that bounds the region hides inside one. */
const LONGEST_CHORD = 8;
/** Outside the window, the allowed error grows by this much for each unit of distance. */
const SLACK = 0.3;
/** Aberth's iteration usually takes two or three sweeps; a repeated factor of Φ needs more. */
const MOST_SWEEPS = 60;
const LONGEST_STEP = Math.PI / 24;
/** After so many attempts rounding error must be at work, and short steps are given up. */
const MOST_ATTEMPTS = 6000;

/** The roots z of Φ((1 + ε)e^(iθ), z) = 0, each as a path through the same angles from 0 to π. */
export interface Branches {
  angles: number[];
  paths: Path[];
}

/** The worst error of a step, over what is allowed: 1 at most is good enough. */
function stepError(
  limits: TraceLimits,
  from: Packed,
  guess: Packed,
  to: Packed,
  chord: number,
): number {
  const { re, im, radius, pixel, far } = limits;
  let worst = 0;
  for (let k = 0; k < to.length; k += 2) {
    const x0 = from[k];
    const y0 = from[k + 1];
    const x1 = to[k];
    const y1 = to[k + 1];
    if (Math.min(x0 * x0 + y0 * y0, x1 * x1 + y1 * y1) > far * far) continue;
    const above = segmentDistance(x0 - re, y0 - im, x1 - re, y1 - im);
    const below = im === 0 ? above : segmentDistance(x0 - re, y0 + im, x1 - re, y1 + im);
    const slack = SLACK * Math.max(0, Math.min(above, below) - radius);
    const miss = Math.sqrt((x1 - guess[k]) ** 2 + (y1 - guess[k + 1]) ** 2);
    const length = Math.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2);
    worst = Math.max(
      worst,
      miss / (PREDICTOR_ERROR * pixel + slack),
      (length / (chord + 2 * slack)) ** 2,
    );
  }
  return worst;
}

/**
 * Follows all the roots at once by predictor–corrector continuation, with Aberth's iteration as the
 * corrector. The steps keep the paths within a pixel of the true locus.
 */
export function followRoots({ basis, seed }: Characteristic, limits: TraceLimits): Branches {
  const n = seed.roots.length;
  if (n === 0) return { angles: [], paths: [] };
  const p = new Float64Array(2 * n + 2);
  const slope = logarithmicDerivative(basis, p);
  const leading = basis.rows.map((row) => complex(row[2 * n]));
  const noise = Number.EPSILON * Math.max(...leading.map(modulus));
  const accuracy = Math.min(1e-6, 100 * limits.epsilon);
  const chord = basis.rows.length > 2 ? LONGEST_CHORD * limits.pixel : Infinity;
  const circle = (angle: number) => polar(1 + limits.epsilon, angle);

  function solve(w: Complex, roots: Packed, sweeps: number): boolean {
    combine(basis, w, p);
    // A leading coefficient that is lost in rounding must still leave its root finite.
    if (Math.abs(p[2 * n]) + Math.abs(p[2 * n + 1]) < noise) p[2 * n] = noise;
    return aberth(slope, roots, sweeps, accuracy);
  }

  // Only near these w can a root run far in a short time, so no step may jump past one.
  const escapes = polynomialRoots(leading);
  const safeStep = (w: Complex) =>
    Math.min(LONGEST_STEP, ...escapes.map((v) => 0.7 * modulus(sub(w, v)) + 1e-14));

  let [from, to] = [pack(seed.roots), pack(seed.roots)];
  const [guess, velocity] = [new Float64Array(2 * n), new Float64Array(2 * n)];
  solve(circle(0), from, 300);
  const angles = [0];
  const paths = seed.roots.map((_, i) => [from[2 * i], from[2 * i + 1]]);
  for (let angle = 0, wanted = 1e-3, attempt = 0; angle < Math.PI; attempt++) {
    const shortest = attempt < MOST_ATTEMPTS ? 1e-14 : 2e-3;
    const next = Math.min(
      Math.PI,
      angle + Math.max(shortest, Math.min(wanted, safeStep(circle(angle)))),
    );
    const [step, forced] = [next - angle, wanted <= shortest];
    for (let k = 0; k < 2 * n; k++) to[k] = guess[k] = from[k] + step * velocity[k];
    const converged = solve(circle(next), to, MOST_SWEEPS);
    const error = converged ? stepError(limits, from, guess, to, chord) : 16;
    wanted = step * clamp(0.85 / Math.sqrt(error) || 0, 0.1, 3);
    if (!(error <= 1) && !forced) continue;
    for (let k = 0; k < 2 * n; k++) {
      velocity[k] = error <= 1 ? (to[k] - from[k]) / step : 0;
      paths[k >> 1].push(to[k]);
    }
    angles.push((angle = next));
    [from, to] = [to, from];
  }
  return { angles, paths };
}

/** Adds a path to a loop. Between two far points it goes round the window, not across it. */
function extend(loop: Path, path: Path, far: number) {
  for (let k = 0; k < path.length; k += 2) {
    const x0 = loop[loop.length - 2];
    const y0 = loop[loop.length - 1];
    const x1 = path[k];
    const y1 = path[k + 1];
    if (x0 * x1 + y0 * y1 < 0 && Math.min(Math.hypot(x0, y0), Math.hypot(x1, y1)) > far) {
      const angle = Math.atan2(y0, x0) + Math.atan2(x0 * y1 - y0 * x1, x0 * x1 + y0 * y1) / 2;
      loop.push(far * Math.cos(angle), far * Math.sin(angle));
    }
    loop.push(x1, y1);
  }
}

/** Of the candidates, the one that starts nearest to where the loop ends, on the Riemann sphere. */
function nearest(loop: Path, candidates: Iterable<Path>): Path {
  const [x, y] = loop.slice(-2);
  const gap = (path: Path) =>
    Math.hypot(path[0] - x, path[1] - y) / Math.hypot(1, path[0], path[1]);
  return [...candidates].reduce((best, path) => (gap(path) < gap(best) ? path : best));
}

/** The closed curves for 0 ≤ θ ≤ 2π. Φ is real, so the second half mirrors the first. */
export function closeLoops(paths: readonly Path[], far: number): Path[] {
  const [out, back] = [new Set(paths), new Set(paths.map(mirrored))];
  const loops = [];
  for (const first of out) {
    const loop = first.slice(0, 2);
    let path = first;
    do {
      extend(loop, path.slice(2), far);
      const returning = nearest(loop, back);
      extend(loop, returning, far);
      back.delete(returning);
      path = nearest(loop, out);
      extend(loop, path.slice(0, 2), far);
      out.delete(path);
    } while (path !== first);
    loops.push(loop);
  }
  return loops;
}
