import { copy } from '../algebra/vectors.ts';
import { LIMITS } from '../limits.ts';
import type { OdeSystem } from '../problems/system.ts';
import { createContext } from './context.ts';
import type { Context, Solver, Stats } from './contract.ts';
import { failure, notFinite, type Cause, type Failure } from './failure.ts';
import { highestIndex } from './mass.ts';
import { checkOptions, isFixedStep, type SolveOptions, type SolverReference } from './options.ts';
import { Sampler, type Samples } from './samples.ts';
import { createSolver, findSolver } from './schemes/table.ts';
import { RunMonitor } from './stiffness.ts';
import { LocatingSolver } from './switches/locating.ts';
import { Segment } from './switches/segment.ts';
import type { Technique, Warning } from './technique.ts';
import { Recorder, rejectionLog, type Rejections, type Trajectory } from './trajectory.ts';
import { warningsOf } from './warnings.ts';

/** The result of a run. It is plain data, which can cross from a worker. */
export interface Run {
  /** Where the run ended, and the solution there. After a failure, the last good point. */
  t: number;
  y: Float64Array;
  stats: Stats;
  failure?: Failure;
  /** Absent only where a `SolverFactory` steps without the table of schemes. */
  technique?: Technique;
  warnings: Warning[];
  trajectory: Trajectory;
  rejections: Rejections;
  /** The solution at those of `options.times` that the run reached. */
  samples?: Samples;
}

export interface Watchers extends Pick<Context, 'watchNewton'> {
  /** Called now and then with the share of the interval that is done. It may throw to cancel. */
  progress?(fraction: number): void;
  /** Called at the start and after every step, however the trajectory is thinned. y is reused. */
  observe?(t: number, y: Float64Array): void;
  /** Asked before every step. True ends the run there, which is no failure. */
  stop?(): boolean;
}

/** Builds the solver of a run: for a problem whose index is reduced, or for a study that looks inside. */
export type SolverFactory = (context: Context) => Solver;

/** Progress is reported after about this many components have been stepped. */
const PROGRESS_WORK = 2048;

/** The scheme's own solver at a fixed step. To a tolerance, one that restarts it where need be. */
function solverFor(reference: SolverReference, system: OdeSystem, context: Context): Solver {
  const { options } = context;
  const isAsPublished = typeof reference === 'string' && findSolver(reference)?.caveat;
  if (isFixedStep(options) || isAsPublished) return createSolver(reference, context);
  if (system.switching && options.switches !== 'ignored' && highestIndex(system) === 1) {
    return new LocatingSolver(reference, context, system.switching(system));
  }
  return system.t0 === 0 ? createSolver(reference, context) : new Segment(reference, context);
}

/** The driver. Bad options are refused. A run that fails is returned, with its cause and all it computed. */
export function solve(
  reference: SolverReference | SolverFactory,
  system: OdeSystem,
  options: SolveOptions = {},
  { progress, observe, stop, watchNewton }: Watchers = {},
): Run {
  checkOptions(options);
  const log = rejectionLog();
  let technique: Technique | undefined;
  const onTechnique = (chosen: Technique) => (technique ??= chosen);
  const context = { ...createContext(system, options, log.add), watchNewton, onTechnique };
  const { stats } = context;
  const { t0, tEnd, dimension } = context.system;
  const solver =
    typeof reference === 'function' ? reference(context) : solverFor(reference, system, context);
  const monitor = isFixedStep(options) ? undefined : new RunMonitor(system.y0);
  const recorder = new Recorder(dimension, options.maxPoints);
  const sampler = options.times && new Sampler(system, tEnd, options.times);
  const maxSteps = options.maxSteps ?? LIMITS.steps;
  const stride = Math.ceil(PROGRESS_WORK / dimension);

  let t = t0;
  const y = system.y0.slice();
  let cause: Cause | undefined;
  recorder.add(t, y, NaN, NaN);
  sampler?.collect(solver, t, y);
  observe?.(t, y);
  while (!solver.finished && !stop?.()) {
    cause = stats.steps < maxSteps ? (solver.step() ?? notFinite(solver.y, y)) : 'too-many-steps';
    if (cause) break;
    stats.steps++;
    const h = solver.h ?? solver.t - t;
    recorder.add(solver.t, solver.y, h, solver.order);
    monitor?.add(solver.t, h, y, solver.y);
    if (sampler) {
      // Looking at a run must not change its cost.
      const counted = { ...stats };
      sampler.collect(solver, t, y);
      Object.assign(stats, counted);
      if (!counted.jacobianChecks) delete stats.jacobianChecks;
    }
    t = solver.t;
    copy(solver.y, y);
    observe?.(t, y);
    if (progress && stats.steps % stride === 0) progress((t - t0) / (tEnd - t0));
  }
  const { overlapped, ...counts } = stats;
  const ended = {
    reference: typeof reference === 'function' ? undefined : reference,
    hasLocated: solver instanceof LocatingSolver,
  };
  return {
    t,
    y,
    stats: overlapped
      ? { ...counts, modelledCriticalPath: counts.evaluations - overlapped }
      : counts,
    ...(cause && { failure: failure(cause, t, system.independent) }),
    technique,
    warnings: monitor ? warningsOf({ ...ended, system, options, technique, monitor }) : [],
    trajectory: recorder.trajectory(),
    rejections: log.rejections,
    ...(sampler && { samples: sampler.samples() }),
  };
}
