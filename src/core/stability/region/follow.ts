import { clamp } from '../../algebra/clamp.ts';
import { complex, modulus, polar, sub, type Complex } from '../../algebra/complex.ts';
import { aberth, pack, polynomialRoots, type Packed } from '../../algebra/roots.ts';
import { combine, logarithmicDerivative } from './basis.ts';
import type { Characteristic } from './characteristic.ts';
import { segmentDistance, type Path } from './geometry.ts';
import type { Sight } from './window.ts';

/** In pixels. A point misses its linear prediction by about 8 times the sag of its chord. */
const MISS = 1.2;
/** In pixels: where only parts of the locus bound the region, none may hide inside a chord. */
const CHORD = 8;
/** Out of sight, the miss allowed for each unit of distance. */
const SLACK = 0.3;
/** Two or three are usual; a repeated factor of Φ needs the rest. */
const SWEEPS = 60;
const LONGEST_STEP = Math.PI / 24;
/** After so many attempts rounding error must be at work, and short steps are given up. */
const PATIENCE = 6000;

/** The roots z of Φ((1 + ε)e^(iθ), z) = 0, each as a path through the same angles from 0 to π. */
export interface Branches {
  angles: number[];
  paths: Path[];
}

/** The worst error of a step, over what is allowed: 1 at most is good enough. */
function stepError(sight: Sight, from: Packed, guess: Packed, to: Packed, chord: number): number {
  const { re, im, radius, pixel, far } = sight;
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
    worst = Math.max(worst, miss / (MISS * pixel + slack), (length / (chord + 2 * slack)) ** 2);
  }
  return worst;
}

/** Follows all the roots at once, with steps that keep the paths within a pixel of the truth. */
export function followRoots({ basis, seed }: Characteristic, sight: Sight): Branches {
  const n = seed.roots.length;
  if (n === 0) return { angles: [], paths: [] };
  const p = new Float64Array(2 * n + 2);
  const slope = logarithmicDerivative(basis, p);
  const leading = basis.rows.map((row) => complex(row[2 * n]));
  const noise = Number.EPSILON * Math.max(...leading.map(modulus));
  const accuracy = Math.min(1e-6, 100 * sight.epsilon);
  const chord = basis.rows.length > 2 ? CHORD * sight.pixel : Infinity;
  const circle = (angle: number) => polar(1 + sight.epsilon, angle);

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
    const shortest = attempt < PATIENCE ? 1e-14 : 2e-3;
    const next = Math.min(
      Math.PI,
      angle + Math.max(shortest, Math.min(wanted, safeStep(circle(angle)))),
    );
    const [step, forced] = [next - angle, wanted <= shortest];
    for (let k = 0; k < 2 * n; k++) to[k] = guess[k] = from[k] + step * velocity[k];
    const settled = solve(circle(next), to, SWEEPS);
    const error = settled ? stepError(sight, from, guess, to, chord) : 16;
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
