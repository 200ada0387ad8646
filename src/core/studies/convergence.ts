import { range } from '../algebra/field.ts';
import { largest } from '../algebra/vectors.ts';
import type { Analysis } from '../problems/implicit/analysis.ts';
import type { OdeSystem } from '../problems/system.ts';
import { Refusal } from '../refusal.ts';
import type { Stats } from '../solvers/contract.ts';
import type { Failure } from '../solvers/failure.ts';
import { indexWeight } from '../solvers/mass.ts';
import type { SolveOptions, SolverReference } from '../solvers/options.ts';
import { solve, type Run, type SolverFactory, type Watchers } from '../solvers/solve.ts';
import { cachedReference, type Reference } from './reference.ts';
import { isNearOrder, measureSlope, type Slope } from './slope.ts';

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

export interface Curve {
  /** The runs, from coarse to fine. */
  points: ConvergencePoint[];
  /** The observed order; absent unless two errors are well above rounding. */
  slope?: Slope;
  /** The size of the rounding errors that are to be expected. */
  noise?: number;
}

export interface Convergence extends Curve {
  /** The order of the method, as the last run that completed gives it. */
  order?: number;
  basis: Reference['basis'];
  technique?: Run['technique'];
  /** For a DAE: the same for each kind of variable, since their orders may differ. */
  parts?: (Curve & { names: string[]; algebraic: boolean })[];
}

const DEFAULT_STEPS = [8, 16, 32, 64, 128, 256, 512, 1024, 2048];
/** A reference run is compared with at most about this many points of a run. */
const COMPARED = 500;
/** It is also compared at steps whose numbers grow by this factor. */
const SPACING = 1.1;
/** Relative errors below these are noise: of rounding, or of the reference run. */
const NOISE = { exact: 2e-14, 'reference run': 1e-12 };

/** A relative error above this is outside the asymptotic range, unless the slope is the order. */
const LARGE = 0.1;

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
  solver: SolverReference | SolverFactory,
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
  // Thinning would skip a fast transient, so the steps of a geometric sequence are compared too.
  const early = { t: [] as number[], y: range(system.dimension).map((): number[] => []) };
  let [count, next] = [0, 0];
  const observe = (t: number, y: Float64Array) => {
    if (count++ < next) return;
    next = count * SPACING - 1;
    early.t.push(t);
    y.forEach((x, k) => early.y[k].push(x));
  };
  const watchers = end ? { progress } : { progress, observe };
  const run = solve(solver, system, { ...options, maxPoints: end ? 1 : COMPARED }, watchers);
  if (run.failure) return { run, errors: run.y.map(() => NaN) };
  if (end) return { run, errors: run.y.map((x, k) => Math.abs(end.y[k][0] - x)) };
  // The cached reference serves only times that reach the same end.
  if (early.t.at(-1) !== run.t) {
    next = 0;
    observe(run.t, run.y);
  }
  const errors = new Float64Array(system.dimension);
  for (const { t, y } of run.trajectory.thinned ? [run.trajectory, early] : [run.trajectory]) {
    requireReference(system, [...t]).y.forEach((truth, k) => {
      errors[k] = Math.max(errors[k], largest(truth.map((x, i) => x - y[k][i])));
    });
  }
  return { run, errors };
}

/** Runs of one solver that are added one at a time, and what they show so far. */
export interface Experiment {
  add(step: Pick<SolveOptions, 'steps' | 'tol'>, progress?: Watchers['progress']): Stats;
  result(): Convergence;
}

/** The error is the largest in these components of y; by default, in all. */
export function experiment(
  solver: SolverReference | SolverFactory,
  system: OdeSystem,
  { measure = 'end', ...common }: Omit<ConvergenceOptions, 'steps' | 'tolerances'>,
  variables?: number[],
): Experiment {
  const { dae, names, t0 } = system;
  const tEnd = common.tEnd ?? system.tEnd;
  const end = requireReference(system, [tEnd]);
  const size = Math.max(...end.y.map(largest), measure === 'end' ? 0 : largest(system.y0));
  const runs: { point: Omit<ConvergencePoint, 'error'>; errors: Float64Array }[] = [];
  let technique: Run['technique'];
  let order: number | undefined;

  function curveOf(own: number[]): Curve {
    const points = runs.map(({ point, errors }) => ({
      ...point,
      error: point.failure ? NaN : Math.max(...own.map((k) => errors[k])),
    }));
    const index = Math.max(1, ...own.map((k) => dae?.variableIndex[k] ?? 1));
    const finest = Math.min(...points.map(({ h }) => h));
    // Rounding errors grow like h^(1−k) in a variable of index k, also in the reference run.
    const noise = Math.max(
      NOISE[end.basis] * 30 ** (index - 1),
      Number.EPSILON / indexWeight(index, finest),
    );
    const slope = measureSlope(points, size * noise);
    // Errors of the size of the solution can lie on a line by chance.
    if (slope && points[slope.to].error > LARGE * size && !isNearOrder(slope, order))
      slope.settled = false;
    return { points, noise: size * noise, slope };
  }

  return {
    add(step, progress) {
      const against = measure === 'end' ? end : undefined;
      const { run, errors } = runWithError(
        solver,
        system,
        { ...common, ...step },
        against,
        progress,
      );
      const { stats, failure } = run;
      technique ??= run.technique;
      if (!failure) order = run.trajectory.order.at(-1);
      const h = Math.abs(tEnd - t0) / (step.steps ?? Math.max(stats.steps, 1));
      runs.push({ point: { h, tol: step.tol, stats, failure }, errors });
      runs.sort(({ point: a }, { point: b }) => (b.tol ?? b.h) - (a.tol ?? a.h));
      progress?.(1);
      return stats;
    },
    result() {
      const kinds = dae && !variables ? kindsOf(dae) : undefined;
      const parts = kinds?.map((own) => ({
        names: own.map((k) => names[k]),
        algebraic: dae?.algebraic[own[0]] ?? false,
        ...curveOf(own),
      }));
      const whole = curveOf(variables ?? range(system.dimension));
      return { ...whole, order, basis: end.basis, technique, ...(parts && { parts }) };
    },
  };
}

/** One run for each of these numbers of steps, or tolerances. */
export function listedConvergence(
  { add, result }: Experiment,
  { steps = DEFAULT_STEPS, tolerances }: Pick<ConvergenceOptions, 'steps' | 'tolerances'>,
  progress?: Watchers['progress'],
): Convergence {
  const runs =
    tolerances?.toSorted((a, b) => b - a).map((tol) => ({ tol })) ??
    steps.toSorted((a, b) => a - b).map((count) => ({ steps: count }));
  runs.forEach((step, i) =>
    add(step, progress && ((share) => progress((i + share) / runs.length))),
  );
  return result();
}

/** Errors against step size and work, with the order that they show. */
export function convergence(
  solver: SolverReference,
  system: OdeSystem,
  { steps, tolerances, ...common }: ConvergenceOptions = {},
  { progress }: Pick<Watchers, 'progress'> = {},
): Convergence {
  return listedConvergence(experiment(solver, system, common), { steps, tolerances }, progress);
}
