import { range } from '../algebra/field.ts';
import type { OdeSystem } from '../problems/system.ts';
import { Refusal } from '../refusal.ts';
import { refuseDae } from '../solvers/mass.ts';
import type { SolveOptions, SolverReference } from '../solvers/options.ts';
import { solve, type Watchers } from '../solvers/solve.ts';

const POINTS = 96;
const COS = range(POINTS).map((j) => Math.cos((2 * Math.PI * j) / POINTS));
const SIN = range(POINTS).map((j) => Math.sin((2 * Math.PI * j) / POINTS));
/** An outline is unresolved once its upper frequencies hold this share of its area. */
const UNRESOLVED = 1e-3;

/** The area π Σ k|c_k|² of the curve Σ c_k e^(ikθ), far more accurate than that of the polygon. */
function area(outline: number[]): number {
  let [total, upper] = [0, 0];
  for (let k = 1 - POINTS / 2; k < POINTS / 2; k++) {
    let [re, im] = [0, 0];
    for (let j = 0; j < POINTS; j++) {
      const angle = ((k + POINTS) * j) % POINTS;
      re += outline[2 * j] * COS[angle] + outline[2 * j + 1] * SIN[angle];
      im += outline[2 * j + 1] * COS[angle] - outline[2 * j] * SIN[angle];
    }
    const share = (Math.PI * k * (re * re + im * im)) / POINTS ** 2;
    total += share;
    if (Math.abs(k) > POINTS / 3) upper += Math.abs(share);
  }
  return upper <= UNRESOLVED * Math.abs(total) ? total : NaN;
}

/**
 * A disc of initial values round y₀, carried to `times`: its outlines (x, y, x, y, …) and its
 * areas over the first. An area is NaN once the outline is too drawn out to be followed.
 */
export function carryPatch(
  method: SolverReference,
  system: OdeSystem,
  options: SolveOptions & { times: readonly number[] },
  radius: number,
  { progress }: Pick<Watchers, 'progress'> = {},
) {
  if (system.dimension !== 2) throw new Refusal('needs a problem with two variables', 'patch');
  refuseDae(system, 'a disc of initial values would break the constraints');
  const [x, y] = system.y0;
  const carried = options.times.map((): number[] => []);
  for (const j of range(POINTS)) {
    const y0 = Float64Array.of(x + radius * COS[j], y + radius * SIN[j]);
    const own = { ...system, y0, exact: undefined };
    const watchers = { progress: (done: number) => progress?.((j + done) / POINTS) };
    const { samples } = solve(method, own, { ...options, maxPoints: 1 }, watchers);
    samples?.t.forEach((_, k) => carried[k].push(samples.y[0][k], samples.y[1][k]));
  }
  const outlines = carried.filter(({ length }) => length === 2 * POINTS);
  const areas = outlines.map((outline) => area(outline) / (Math.PI * radius ** 2));
  return { t: options.times.slice(0, outlines.length), outlines, areas };
}
