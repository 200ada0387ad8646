import type { OdeSystem } from '../problems/system.ts';
import type { Cause } from './failure.ts';
import type { NewtonWatcher } from './newton/newton.ts';
import type { SolveOptions } from './options.ts';
import type { Technique } from './technique.ts';

export interface Stats {
  /** Accepted steps. */
  steps: number;
  rejected: number;
  /** Of f; the derivatives up to the d-th at one point count as d. */
  evaluations: number;
  jacobians: number;
  factorizations: number;
  /** Further Jacobians, found only to test the one in use, and never factorised. Absent if none. */
  jacobianChecks?: number;
  /** The times at which a switch of f was located. Absent unless the run looked for them. */
  switches?: number;
  /**
   * Only where stages are independent of each other: the evaluations that would be left to wait for
   * if each stage had a processor. A model, since every run takes its stages in sequence.
   */
  modelledCriticalPath?: number;
}

/** The counts while a run is under way. */
export interface Tally extends Stats {
  /** Evaluations that could have been made at the same time as others. */
  overlapped?: number;
}

/** What the driver gives a solver. */
export interface Context {
  /** Counts its own evaluations and Jacobians. Its `tEnd` is the end of this run. */
  system: OdeSystem;
  options: SolveOptions;
  /** The length of the whole run's interval, where this solver covers only a part of it. */
  length?: number;
  stats: Tally;
  /** To be called for each step from t of size h that is thrown away. */
  reject(t: number, h: number): void;
  /** Present only while a study observes the run's nonlinear iterations. */
  watchNewton?: NewtonWatcher;
  /** Hears which scheme was chosen from the table. */
  onTechnique?(technique: Technique): void;
}

/** The one stepping contract: a step advances, or says why not. The driver owns the loop. */
export interface Solver {
  readonly t: number;
  readonly y: Float64Array;
  /** The last step, where it may be too short to show in t. */
  readonly h?: number;
  /** The order of the last step. */
  readonly order: number;
  readonly finished: boolean;
  step(): Cause | undefined;
  /** The solution inside the last step. Where absent, the driver uses a Hermite cubic. */
  interpolate?(t: number, out: Float64Array): void;
}

/** A formula that takes the steps it is told to. `fixedSteps` makes a solver of it. */
export interface Scheme {
  /** The last accepted solution. */
  readonly y: Float64Array;
  readonly order: number;
  /** Computes the step from t to t + h, and leaves `y` as it is. */
  attempt(t: number, h: number): Cause | undefined;
  /** Moves on to the end of the last attempt. */
  accept(): void;
  interpolate?(t: number, out: Float64Array): void;
}

/** A scheme that also estimates its local error. `adaptiveSteps` makes a solver of it. */
export interface EstimatingScheme extends Scheme {
  /** The result of the last attempt. */
  readonly next: Float64Array;
  readonly error: Float64Array;
  /** The estimate is O(h^errorPower). */
  readonly errorPower: number;
  /** Whether this step was accepted together with an earlier one, and is now only handed out. */
  readonly isPreaccepted?: boolean;
  /**
   * The step to try from t, given the one that the controller proposes: the place to hold h for
   * the sake of an LU factorisation or of past values, and to change the order.
   */
  adjust?(t: number, proposed: number): number;
}

/** Chooses step sizes from errors in units of the tolerance, which behave like h^k. */
export interface Controller {
  accepts(error: number, k: number): boolean;
  /** The next step divided by the last. Called once for each attempt, accepted or not. */
  ratio(error: number, k: number, h: number): number;
}
