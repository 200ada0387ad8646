import type { OdeSystem } from '../problems/system.ts';
import type { Stats } from '../solvers/contract.ts';
import { prepare } from '../solvers/lowered/prepare.ts';
import type { SolverReference } from '../solvers/options.ts';
import type { Convergence, Curve, Experiment } from './convergence.ts';

/** The numbers of steps: always from `first` to `fewest`, and to `usual` if the work allows. */
const STEPS = { first: 8, fewest: 256, usual: 2048, most: 2 ** 20 };
/** The work of all the runs of one method, in the units of `workOf`. */
const MOST_WORK = 2e7;
/** For a method that reaches rounding errors before it has shown its slope. */
const BETWEEN = [2, 3, 4, 6, 12, 24, 48, 96];

/** Errors within this factor of the expected noise are taken for rounding errors. */
const NEAR_NOISE = 1e3;
/** The refinement aims for a slope this near to the order, plus 2 %. */
const AIM = 0.05;

/** The arithmetic of a run, roughly, in units of one component of f. */
function workOf(stats: Stats, { dimension: n, bandwidth }: OdeSystem): number {
  const width = bandwidth ? bandwidth.lower + bandwidth.upper + 1 : n;
  const solves = stats.factorizations > 0 ? stats.evaluations * (2 + width / 4) : 0;
  const factors = (stats.factorizations * width ** 2) / 10;
  return (n + 2) * (stats.evaluations + 2 * stats.steps + solves + factors);
}

/** Shorter steps are of no use to a method that is not consistent, or not zero-stable. */
function canConverge(method: SolverReference): boolean {
  if (typeof method === 'string') return true;
  const prepared = prepare(method);
  return prepared.order > 0 && (prepared.isOneStep || prepared.isZeroStable());
}

const curvesOf = (study: Convergence): Curve[] => study.parts ?? [study];

/** How many of the finest runs completed, but lie beyond the fitted stretch: in rounding errors. */
function roundedRuns({ points, slope }: Curve): number {
  const from = slope ? slope.to + 1 : points.findLastIndex(({ failure }) => failure) + 1;
  const rest = points.slice(from);
  return rest.some(({ failure }) => failure) ? 0 : rest.length;
}

/** Whether shorter steps would show nothing but rounding errors. */
function hasReachedRounding(curve: Curve): boolean {
  const { points, slope, noise = 0 } = curve;
  const isSmall = points[points.length - 1].error <= NEAR_NOISE * noise;
  return roundedRuns(curve) > 1 && (isSmall || !!slope?.settled);
}

/**
 * A convergence study that chooses its own steps. It doubles their number until the slope has settled
 * at the method's order, rounding errors take over, or the work is spent.
 */
export function refinedConvergence(
  method: SolverReference,
  system: OdeSystem,
  { add, result }: Experiment,
  progress?: (fraction: number) => void,
): Convergence {
  const most = canConverge(method) ? STEPS.most : STEPS.usual;
  let work = 0;
  let study: Convergence;
  // The variables of a DAE may have lower orders than the method.
  const isAsymptotic = ({ slope }: Curve) =>
    slope?.settled &&
    (system.dae || Math.abs(slope.value - (study.order ?? NaN)) <= AIM + 0.02 * slope.value);
  for (let steps = STEPS.first; ; steps *= 2) {
    const done = Math.min(0.9, Math.max(work / MOST_WORK, Math.min(steps / STEPS.usual, 1) / 4));
    const stats = add({ steps }, progress && ((share) => progress(done * (1 + share / 10))));
    const last = workOf(stats, system);
    work += last;
    if (steps < STEPS.fewest) continue;
    study = result();
    const isOver = (curve: Curve) =>
      hasReachedRounding(curve) || (steps >= STEPS.usual && isAsymptotic(curve));
    if (steps >= most || work + 2 * last > MOST_WORK || curvesOf(study).every(isOver)) break;
  }
  const isShort = (curve: Curve) => !curve.slope?.settled && hasReachedRounding(curve);
  if (curvesOf(study).every(isShort)) {
    // Fewer steps than the first help only if the fitted stretch already starts there.
    const least = study.slope?.from ? STEPS.first : 0;
    for (const steps of BETWEEN) if (steps > least) add({ steps });
    study = result();
  }
  // One point is kept beyond the fitted stretch, to show where it ends.
  const dropped = Math.min(
    ...curvesOf(study).map((c) => (c.slope && hasReachedRounding(c) ? roundedRuns(c) - 1 : 0)),
  );
  const trimmed = <C extends Curve>(curve: C): C =>
    dropped > 0 ? { ...curve, points: curve.points.slice(0, -dropped) } : curve;
  return { ...trimmed(study), parts: study.parts?.map(trimmed) };
}
