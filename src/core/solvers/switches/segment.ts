import type { Program } from '../../expression/program.ts';
import type { OdeSystem } from '../../problems/system.ts';
import type { Context, Solver } from '../contract.ts';
import type { Cause } from '../failure.ts';
import type { SolverReference } from '../options.ts';
import { createSolver } from '../schemes/table.ts';

/** The same system by a clock that shows 0 at the time `origin`. */
function shifted(system: OdeSystem, origin: number): OdeSystem {
  if (origin === 0) return system;
  const shift =
    (program: Program): Program =>
    (t, y, out) =>
      program(origin + t, y, out);
  const { dae, spectralBound, parts, inverse, exact } = system;
  return {
    ...system,
    t0: system.t0 - origin,
    tEnd: system.tEnd - origin,
    f: shift(system.f),
    jacobian: shift(system.jacobian),
    dfdt: shift(system.dfdt),
    timeDerivatives: (t, y, order, out) => system.timeDerivatives(origin + t, y, order, out),
    derivative: (t, y, directions, out) => system.derivative(origin + t, y, directions, out),
    dae: dae && { ...dae, slope: shift(dae.slope) },
    inverse: inverse && shift(inverse),
    exact: exact && ((t, out) => exact(origin + t, out)),
    spectralBound: spectralBound && ((t, y) => spectralBound(origin + t, y)),
    parts: parts && (() => parts().map((part) => shifted(part, origin))),
  };
}

/** A run that stalls within this share of |t₀| from its start may only lack digits in t. */
const JUST_BEGUN = 1e-3;
const STALLS: Cause[] = ['underflow', 'divergence', 'singular', 'blow-up', 'overflow', 'nan'];

/**
 * An adaptive run over a stretch without switches. A transient may need steps shorter than the
 * spacing of the doubles near t₀, so its solver can keep a clock of its own, which shows 0 at `origin`.
 */
export class Segment implements Solver {
  origin: number;
  solver: Solver;
  /** Where the last step began, by the solver's clock. */
  from = NaN;
  private readonly reference: SolverReference;
  private readonly context: Context;

  constructor(reference: SolverReference, context: Context, origin = 0) {
    this.reference = reference;
    this.context = context;
    this.origin = origin;
    this.solver = this.create(context.system);
  }

  get t() {
    const { solver } = this;
    return solver.finished ? this.context.system.tEnd : this.origin + solver.t;
  }

  get h() {
    return this.solver.t - this.from;
  }

  get y() {
    return this.solver.y;
  }

  get order() {
    return this.solver.order;
  }

  get finished() {
    return this.solver.finished;
  }

  step(): Cause | undefined {
    this.from = this.solver.t;
    const cause = this.solver.step();
    if (!cause || this.origin !== 0 || !STALLS.includes(cause)) return cause;
    const { system } = this.context;
    if (!(Math.abs(this.from - system.t0) < JUST_BEGUN * Math.abs(system.t0))) return cause;
    this.origin = this.from;
    this.solver = this.create({ ...system, t0: this.from, y0: this.y.slice() });
    return this.step();
  }

  interpolate(t: number, out: Float64Array): void {
    this.solver.interpolate?.(t - this.origin, out);
  }

  private create(system: OdeSystem): Solver {
    const { context, origin } = this;
    return createSolver(this.reference, {
      ...context,
      system: shifted(system, origin),
      reject: (t, h) => context.reject(origin + t, h),
    });
  }
}
