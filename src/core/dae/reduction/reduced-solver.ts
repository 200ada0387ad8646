import { combine } from '../../algebra/vectors.ts';
import { counting } from '../../solvers/context.ts';
import type { Context, Solver } from '../../solvers/contract.ts';
import { longestStep } from '../../solvers/control/adaptive-steps.ts';
import { fixedGrid } from '../../solvers/control/fixed-steps.ts';
import type { Cause } from '../../solvers/failure.ts';
import { isFixedStep, type SolverReference } from '../../solvers/options.ts';
import { hermiteWeights } from '../../solvers/samples.ts';
import { createSolver } from '../../solvers/schemes/table.ts';
import type { VectorFunction } from '../vector-function.ts';
import type { Differentiated } from './differentiated.ts';
import { StateSpace } from './state-space.ts';

/** A system of index 1: as many rows as there are slots that are no states. */
export interface Formulation {
  rows: VectorFunction;
  /** The states for the next step. Whenever this is another array, the method starts afresh. */
  states(t: number, z: Float64Array): number[];
  /** Changes z after each step. False if it cannot. */
  correct?(t: number, z: Float64Array): boolean;
}

/** The fewest steps without any state: no error limits h, but Newton needs a near guess. */
const FEWEST_STEPS = 100;

/** Runs any method on the states of a formulation, and shows the problem's own y. */
export class ReducedSolver implements Solver {
  t: number;
  readonly y: Float64Array;
  private readonly z: Float64Array;
  private readonly before: Float64Array;
  private tBefore = NaN;
  private taken = 0;
  private segment: { space: StateSpace; solver: Solver };
  private readonly system: Differentiated;
  private readonly formulation: Formulation;
  private readonly method: SolverReference;
  private readonly context: Context;

  constructor(
    method: SolverReference,
    system: Differentiated,
    z0: Float64Array,
    formulation: Formulation,
    context: Context,
  ) {
    this.method = method;
    this.system = system;
    this.formulation = formulation;
    this.context = context;
    this.t = context.system.t0;
    this.z = z0.slice();
    this.before = z0.slice();
    this.y = context.system.y0.slice();
    this.segment = this.begin(formulation.states(this.t, this.z));
  }

  private begin(states: number[]) {
    const { context, t } = this;
    const options = { ...context.options };
    let end = context.system.tEnd;
    if (isFixedStep(options)) {
      const grid = fixedGrid(context);
      end = grid.end;
      Object.assign(options, { h: undefined, steps: grid.steps - this.taken });
    } else {
      if (this.taken > 0) options.firstStep = Math.abs(t - this.tBefore);
      if (states.length === 0) options.maxStep ??= Math.abs(end - t) / FEWEST_STEPS;
      // The limit is a share of the whole interval, not of the rest.
      if (context.system.forced) options.maxStep ??= longestStep(context);
    }
    const space = new StateSpace(this.formulation.rows, states, this.z);
    const system = counting(space.system(t, end), context.stats);
    return { space, solver: createSolver(this.method, { ...context, system, options }) };
  }

  get order() {
    return this.segment.solver.order;
  }

  get finished() {
    return this.segment.solver.finished;
  }

  step(): Cause | undefined {
    const { formulation, z } = this;
    const states = formulation.states(this.t, z);
    if (states !== this.segment.space.states) this.segment = this.begin(states);
    const { space, solver } = this.segment;
    const cause = solver.step() ?? space.complete(solver.t, solver.y);
    if (cause) return cause;
    if (formulation.correct?.(solver.t, space.z) === false) return 'divergence';
    this.before.set(z);
    z.set(space.z);
    [this.tBefore, this.t] = [this.t, solver.t];
    this.taken++;
    this.system.read(z, this.y);
  }

  interpolate(t: number, out: Float64Array): void {
    const { space, solver } = this.segment;
    const states = solver.y.slice();
    if (solver.interpolate) solver.interpolate(t, states);
    else {
      const ends = [0, 1].flatMap((order) =>
        [this.before, this.z].map((z) =>
          Float64Array.from(space.states, (slot) => z[slot + order]),
        ),
      );
      const h = this.t - this.tBefore;
      combine(hermiteWeights((t - this.tBefore) / h, h), ends, states);
    }
    if (!space.complete(t, states)) this.formulation.correct?.(t, space.z);
    this.system.read(space.z, out);
  }
}
