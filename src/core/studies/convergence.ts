import { range } from '../algebra/field.ts';
import { largest } from '../algebra/vectors.ts';
import type { Analysis } from '../problems/implicit/analysis.ts';
import type { OdeSystem } from '../problems/system.ts';
import { Refusal } from '../refusal.ts';
import type { Stats } from '../solvers/contract.ts';
import type { Failure } from '../solvers/failure.ts';
import { highestIndex, indexWeight } from '../solvers/mass.ts';
import type { SolveOptions, SolverReference } from '../solvers/options.ts';
import { solve, type Run, type Watchers } from '../solvers/solve.ts';
import { cachedReference, type Reference } from './reference.ts';
import { measureSlope, type Slope } from './slope.ts';

export interface ConvergenceOptions extends Omit<SolveOptions, 'steps' | 'h' | 'times'> {
  /** One run at a fixed step for each of these numbers of steps; 8, 16, …, 2048 by default. */
  steps?: readonly number[];
  /** In place of `steps`: one adaptive run for each tolerance, for error against work. */
  tolerances?: readonly number[];
  /** The error at the end (the default), or the largest along the run. */
  measure?: 'end' | 'largest';
}

interface ConvergencePoint {
  /** The mean size of a step. */
  h: number;
  tol?: number;
  /** The maximum norm of the error; NaN if the run failed. */
  error: number;
  stats: Stats;
  failure?: Failure;
}

export interface Convergence {
  /** The runs, from coarse to fine. */
  points: ConvergencePoint[];
  /** The observed order; absent unless two errors are well above rounding. */
  slope?: Slope;
  basis: Reference['basis'];
  technique?: Run['technique'];
  /** For a DAE: the same for each kind of variable, since their orders may differ. */
  parts?: { names: string[]; algebraic: boolean; points: ConvergencePoint[]; slope?: Slope }[];
}

const DEFAULT_STEPS = [8, 16, 32, 64, 128, 256, 512, 1024, 2048];
/** A reference run is compared with at most about this many points of a run. */
const COMPARED = 500;
/** Relative errors below these are noise: of rounding, or of the reference run. */
const NOISE = { exact: 2e-14, 'reference run': 1e-12 };

function requireReference(system: OdeSystem, times: readonly number[]): Reference {
  const reference = cachedReference(system, times);
  if (!reference.failure) return reference;
  throw new Refusal(`no error can be measured: the reference run ${reference.failure.message}`);
}

/** The variables of a DAE by their index, the differential ones first. */
function kindsOf({ variableIndex, algebraic }: Analysis): number[][] {
  const kinds = variableIndex.map((index, k) => 2 * index + Number(algebraic[k]));
  return [...new Set(kinds)]
    .sort((a, b) => a - b)
    .map((kind) => range(kinds.length).filter((k) => kinds[k] === kind));
}

function runWithError(
  solver: SolverReference,
  system: OdeSystem,
  options: SolveOptions,
  end: Reference | undefined,
  progress: Watchers['progress'],
) {
  const { exact } = system;
  if (!end && exact) {
    const truth = new Float64Array(system.dimension);
    const errors = new Float64Array(system.dimension);
    const observe = (t: number, y: Float64Array) => {
      exact(t, truth);
      for (let k = 0; k < y.length; k++) errors[k] = Math.max(errors[k], Math.abs(y[k] - truth[k]));
    };
    const run = solve(solver, system, { ...options, maxPoints: 1 }, { progress, observe });
    return { run, errors };
  }
  const run = solve(solver, system, { ...options, maxPoints: end ? 1 : COMPARED }, { progress });
  if (run.failure) return { run, errors: run.y.map(() => NaN) };
  const { t, y } = run.trajectory;
  const errors = end
    ? run.y.map((x, k) => Math.abs(end.y[k][0] - x))
    : Float64Array.from(requireReference(system, [...t]).y, (truth, k) =>
        largest(truth.map((x, i) => x - y[k][i])),
      );
  return { run, errors };
}

/** Errors against step size and work, with the order that they show. */
export function convergence(
  solver: SolverReference,
  system: OdeSystem,
  { steps = DEFAULT_STEPS, tolerances, measure = 'end', ...common }: ConvergenceOptions = {},
  { progress }: Pick<Watchers, 'progress'> = {},
): Convergence {
  const tEnd = common.tEnd ?? system.tEnd;
  const end = requireReference(system, [tEnd]);
  const runs: SolveOptions[] = tolerances
    ? tolerances.toSorted((a, b) => b - a).map((tol) => ({ tol }))
    : steps.toSorted((a, b) => a - b).map((count) => ({ steps: count }));
  const table: Float64Array[] = [];
  let technique: Run['technique'];
  const points = runs.map((own, i): ConvergencePoint => {
    const report = progress && ((fraction: number) => progress((i + fraction) / runs.length));
    const against = measure === 'end' ? end : undefined;
    const { run, errors } = runWithError(solver, system, { ...common, ...own }, against, report);
    table.push(errors);
    technique ??= run.technique;
    const { stats, failure } = run;
    report?.(1);
    const h = Math.abs(tEnd - system.t0) / (own.steps ?? Math.max(stats.steps, 1));
    return { h, tol: own.tol, error: failure ? NaN : largest(errors), stats, failure };
  });
  const size = Math.max(...end.y.map(largest), measure === 'end' ? 0 : largest(system.y0));
  const { dae, names } = system;
  const finest = Math.min(...points.map(({ h }) => h));
  // Rounding errors grow like h^(1−k) in a variable of index k, also in the reference run.
  const noise = (k: number) =>
    size * Math.max(NOISE[end.basis] * 30 ** (k - 1), Number.EPSILON / indexWeight(k, finest));
  const parts =
    dae &&
    kindsOf(dae).map((own) => {
      const ofPart = points.map((point, i) => ({
        ...point,
        error: point.failure ? NaN : Math.max(...own.map((k) => table[i][k])),
      }));
      return {
        names: own.map((k) => names[k]),
        algebraic: dae.algebraic[own[0]],
        points: ofPart,
        slope: measureSlope(ofPart, noise(dae.variableIndex[own[0]])),
      };
    });
  const slope = measureSlope(points, noise(highestIndex(system)));
  return { points, slope, basis: end.basis, technique, ...(parts && { parts }) };
}
