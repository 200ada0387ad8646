import type { OdeSystem } from '../../problems/system.ts';
import type { Cause } from '../failure.ts';
import { isFixedStep, type Choice, type SolveOptions } from '../options.ts';
import { TensorModel } from './tensor.ts';

/** Equations x = g(x), whose unknowns x they hold themselves. */
export interface ImplicitEquations {
  /** The residual, and then the update. */
  readonly delta: Float64Array;
  /** Puts x at its first guess. */
  guess(): void;
  /** Evaluates g(x) − x. */
  residual(): void;
  /** Evaluates the Jacobian of f: at every stage if `exactly`, else once for all of them. */
  linearise(exactly: boolean): void;
  /** Multiplies the residual by (I − g′)⁻¹, factorising only if need be. False if singular. */
  solve(): boolean;
  /** Adds the residual to x, and returns its size: relative at a fixed step, else in tolerances. */
  update(): number;
  /** Whether the kept Jacobian still serves at x, so that small updates mean a small error. */
  jacobianHolds?(passes: number): boolean;
}

/** Called as a solve begins. It may return an observer of that solve. */
export type NewtonWatcher = (equations: ImplicitEquations) => Observer | undefined;

interface Observer {
  /** Called with x at its first guess, and after every update. */
  iterate(): void;
  end(cause?: Cause): void;
}

interface Setting {
  options: SolveOptions;
  system?: OdeSystem;
  watchNewton?: NewtonWatcher;
}

/** At a fixed step the iteration goes on until its error is lost in rounding. */
const ROUNDING = Number.EPSILON / 4;
/** Rounding errors, magnified by the equations, can stall it as early as this. */
const [STALL, LATEST_STALL] = [1e-13, 1e-7];
/** In an adaptive run the iteration stops at this share of the tolerance. */
const SHARE = 0.01;
/** The most iterations: in an adaptive run, at a fixed step, and as the last resort. */
const [FEW, SOME, MANY] = [10, 20, 1000];
/** An iteration has failed when this many updates in a row are no smaller than the least so far. */
const PATIENCE = 20;
/** Convergence at a rate worse than this asks for a new Jacobian in the next solve. */
const SLOW = 0.05;

/**
 * The one nonlinear iteration: functional iteration, Newton's method with or without a tensor term,
 * and modified Newton, which keeps a Jacobian for as long as it serves. At a fixed step, where h
 * cannot be cut, 'automatic' falls back from modified to full Newton.
 */
export class Newton {
  kind: Choice<'iteration'>;
  private stale = true;
  private rate = 0;
  private updates = 0;
  private readonly fixed: boolean;
  private readonly slow: number;
  /** Updates below this that no longer shrink are noise. */
  private readonly stall: number;
  /** The tensor models, by number of unknowns. */
  private readonly tensors: TensorModel[] = [];
  private readonly watch?: NewtonWatcher;
  private observer?: Observer;

  constructor({ options, system, watchNewton }: Setting, slow = SLOW) {
    this.watch = watchNewton;
    this.slow = slow;
    this.kind = options.iteration ?? 'automatic';
    this.fixed = isFixedStep(options);
    // A shorter step does nothing against the rounding errors of a constraint.
    this.stall = this.fixed ? STALL : system?.dae ? 1 : 0;
  }

  /** The next solve finds the Jacobian afresh. */
  renew(): void {
    this.stale = true;
  }

  solve(equations: ImplicitEquations): Cause | undefined {
    const { kind, fixed } = this;
    this.observer = this.watch?.(equations);
    const keepsJacobian = kind === 'automatic' || kind === 'modified-newton';
    const cause = keepsJacobian ? this.modified(equations) : this.iterate(equations, kind, fixed);
    this.observer?.end(cause);
    return cause;
  }

  /** Leaves the next update of x in `equations.delta`. False if the matrix is singular. */
  direction(equations: ImplicitEquations, kind: Choice<'iteration'>, isFirst: boolean): boolean {
    equations.residual();
    if (kind === 'newton' || kind === 'tensor') equations.linearise(true);
    if (kind !== 'tensor') return kind === 'functional' || equations.solve();
    const { length } = equations.delta;
    return (this.tensors[length] ??= new TensorModel(length)).solve(equations, isFirst);
  }

  private modified(equations: ImplicitEquations): Cause | undefined {
    const { kind, fixed } = this;
    let cause = this.stale ? 'divergence' : this.withKeptJacobian(equations, false);
    if (cause) {
      equations.guess();
      equations.linearise(false);
      cause = this.withKeptJacobian(equations, fixed && kind !== 'automatic');
    }
    if (cause && fixed && kind === 'automatic') cause = this.iterate(equations, 'newton', true);
    this.stale = cause !== undefined || this.rate > this.slow;
    return cause;
  }

  private withKeptJacobian(equations: ImplicitEquations, patient: boolean): Cause | undefined {
    const cause = this.iterate(equations, 'modified-newton', patient);
    return cause ?? (equations.jacobianHolds?.(this.updates) === false ? 'divergence' : undefined);
  }

  /**
   * The stopping test is that of Hairer and Wanner, Solving Ordinary Differential Equations II.
   * A `patient` iteration is the last resort: it may be slow, and need not improve every time.
   */
  private iterate(
    equations: ImplicitEquations,
    kind: Choice<'iteration'>,
    patient: boolean,
  ): Cause | undefined {
    const { fixed } = this;
    const target = fixed ? ROUNDING : SHARE;
    const limit = patient ? MANY : fixed ? SOME : FEW;
    let before = NaN;
    let least = Infinity;
    let idle = 0;
    let halfway = NaN;
    this.rate = 0;
    equations.guess();
    this.observer?.iterate();
    for (let count = 1; count <= limit; count++) {
      if (!this.direction(equations, kind, count === 1)) return 'singular';
      const size = equations.update();
      this.updates = count;
      if (count === MANY / 2) halfway = size;
      this.observer?.iterate();
      if (!(size < Infinity)) return count > 1 ? 'divergence' : 'nan';
      if (size <= (fixed ? 4 * ROUNDING : 1e-3 * SHARE)) return undefined;
      // With contraction at this rate, the error left is size · rate/(1 − rate).
      const rate = size / before;
      if (count > 1 && size > STALL) this.rate = rate;
      if (rate < 1 && size * rate <= target * (1 - rate)) return undefined;
      idle = size < least ? 0 : idle + 1;
      least = Math.min(least, size);
      before = size;
      if (idle > 0 && size < this.stall) return undefined;
      if (idle > (patient ? PATIENCE : 0)) break;
      if (!patient && count > 2 && size * rate ** (limit - count) > Math.max(target, STALL)) break;
    }
    if (!patient) return 'divergence';
    // Updates that have stalled are noise. Those that still shrink, however slowly, have yet to add up.
    const rate = idle > PATIENCE ? 0 : (before / halfway) ** (2 / MANY);
    return before < LATEST_STALL * (1 - rate) ? undefined : 'divergence';
  }
}
