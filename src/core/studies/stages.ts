import { largest } from '../algebra/vectors.ts';
import type { Method } from '../methods/method.ts';
import type { OdeSystem } from '../problems/system.ts';
import { Refusal } from '../refusal.ts';
import { fixedSteps } from '../solvers/control/fixed-steps.ts';
import { failure, type Failure } from '../solvers/failure.ts';
import { ImplicitStages } from '../solvers/lowered/implicit-stages.ts';
import { firstOrder, prepare } from '../solvers/lowered/prepare.ts';
import type { Stepper } from '../solvers/lowered/stepper.ts';
import { prepareVariant } from '../solvers/lowered/variants.ts';
import { checkDae } from '../solvers/mass.ts';
import type { NewtonWatcher } from '../solvers/newton/newton.ts';
import type { Choice, SolveOptions } from '../solvers/options.ts';
import { fixedScheme } from '../solvers/schemes/multivalue/multivalue.ts';
import { solve, type SolverFactory } from '../solvers/solve.ts';

/** One step from (t, y) to (t + h, next), with each stage Y and its slope f(t, Y). */
interface Step {
  t: number;
  h: number;
  y: number[];
  stages: { t: number; Y: number[]; slope: number[] }[];
  next: number[];
}

/** No start takes as many steps as this. */
const LONGEST_START = 1000;

/**
 * Step number `index`, from 0, of a run at the fixed step h, which may go beyond the interval.
 * The steps of a starter are not counted, and `watcher` does not see their iterations.
 */
export function stagesOfStep(
  method: Method,
  system: OdeSystem,
  options: SolveOptions & { h: number },
  index = 0,
  watcher?: (stepper: Stepper) => NewtonWatcher,
): Step | { failure: Failure } {
  const h = (options.tEnd ?? system.tEnd) < system.t0 ? -options.h : options.h;
  let step: Step | undefined;
  let watch: NewtonWatcher;
  const observed: SolverFactory = (context) => {
    const scheme = fixedScheme(prepareVariant(firstOrder(method), options), context);
    const isStarted = () => !('started' in scheme) || scheme.started;
    const own = watcher?.(scheme.stepper);
    watch = (equations) => (isStarted() ? own?.(equations) : undefined);
    // Accepting a step may overwrite its first stage with its last.
    const accept = () => {
      const { t, plan, Y, K } = scheme.stepper.space;
      if (isStarted() && index-- === 0) {
        const stages = plan.c.map((c, j) => ({
          t: t + c * h,
          Y: [...Y[j]],
          slope: Array.from(K[j], (x) => x / h),
        }));
        step = { t, h, y: [...scheme.y], stages, next: [...scheme.next] };
      }
      scheme.accept();
    };
    const { y, order } = scheme;
    return fixedSteps({ y, order, attempt: scheme.attempt.bind(scheme), accept }, context);
  };
  const tEnd = system.t0 + h * (index + LONGEST_START);
  const run = solve(
    observed,
    system,
    { ...options, tEnd, grid: undefined, maxPoints: 1 },
    { stop: () => step !== undefined, watchNewton: (equations) => watch(equations) },
  );
  return step && !run.failure
    ? step
    : { failure: run.failure ?? failure('too-many-steps', run.t, system.independent) };
}

export interface IterationOptions {
  h: number;
  iteration: Exclude<Choice<'iteration'>, 'automatic'>;
  /** The first guess at each stage; y_n by default. */
  guess?: readonly number[];
  /** Values of u at which to give `map`, if there is just one unknown. */
  abscissae?: readonly number[];
}

/** The iterates are shown until an update is outside this range. */
const [SMALLEST, LARGEST] = [1e-10, 1e100];

/**
 * The iterates u⁰, u¹, … of a run at the first implicit stages of the method's own first step, with
 * the maximum norm of each update. `map` is the next iterate after each abscissa, for a cobweb plot.
 */
export function iteratesOfStep(
  method: Method,
  system: OdeSystem,
  { h, iteration, guess, abscissae }: IterationOptions,
) {
  checkDae(system, { iteration });
  const { rosenbrock, plan } = prepare(firstOrder(method));
  if (rosenbrock) throw new Refusal('a Rosenbrock method solves linear systems, with no iteration');
  if (!plan.implicit)
    throw new Refusal(
      'the method is explicit, so it has no equations to solve; try an implicit one',
    );
  if (guess && guess.length !== system.dimension)
    throw new Refusal('needs one value for each variable', 'guess');

  const all: number[][] = [];
  let converged = false;
  let map: number[] | undefined;
  const step = stagesOfStep(method, system, { h }, 0, ({ newton }) => {
    // A starter keeps its own iteration, so that every kind is shown on the same equations.
    newton.kind = iteration;
    return (equations) => {
      if (all.length > 0 || !(equations instanceof ImplicitStages)) return undefined;
      const { Y, first } = equations;
      const start = guess ?? [...first[0]];
      const startAt = (u: readonly number[]) => {
        for (const stage of first) stage.set(u);
        equations.guess();
      };
      startAt(start);
      if (abscissae && equations.delta.length === 1) {
        equations.linearise(false);
        map = abscissae.map((u) => {
          startAt([u]);
          if (!newton.direction(equations, iteration, true)) return NaN;
          equations.update();
          return Y[0][0];
        });
        startAt(start);
      }
      return {
        iterate: () => all.push(Y.flatMap((stage) => [...stage])),
        end: (cause) => (converged = !cause),
      };
    };
  });
  if (all.length === 0 && 'failure' in step) throw new Refusal(`the start ${step.failure.message}`);

  const updates: number[] = [];
  for (const [n, u] of all.slice(1).entries()) {
    const update = largest(Float64Array.from(u, (x, k) => x - all[n][k]));
    if (!(update < LARGEST)) break;
    updates.push(update);
    if (converged && update < SMALLEST) break;
  }
  return { iterates: all.slice(0, updates.length + 1), updates, converged, ...(map && { map }) };
}
