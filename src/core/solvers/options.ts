import { LIMITS } from '../limits.ts';
import type { Method } from '../methods/method.ts';
import { CHEAP_STAGES } from '../order/cheap-variants.ts';
import { Refusal } from '../refusal.ts';
import type { Gains } from './control/filters.ts';

/** A method, or the id of a built-in solver. */
export type SolverReference = Method | string;

/** The values that each option with named choices can take. */
export const CHOICES = {
  start: ['automatic', 'exact', 'euler', 'constant'],
  iteration: ['automatic', 'functional', 'newton', 'modified-newton', 'tensor'],
  estimator: [
    'automatic',
    'embedded',
    'doubling',
    'milne',
    'nordsieck',
    'companion',
    'richardson',
    'grid-independent',
  ],
  cheapStages: CHEAP_STAGES,
  controller: [
    'elementary',
    'pi',
    'predictive',
    'halve-double',
    'classic',
    'pi3040',
    'pi3333',
    'pi4020',
    'h211pi',
    'h211b',
    'filter',
  ],
  correction: [
    'inverse',
    'scalar',
    'gradient-projection',
    'improved-projection',
    'minimal-gradient',
    'projection',
    'none',
  ],
  algebraicError: ['automatic', 'scaled', 'filtered', 'plain'],
  norm: ['rms', 'euclidean', 'max'],
} as const;

export type Choice<Name extends keyof typeof CHOICES> = (typeof CHOICES)[Name][number];

/** Plain data. `steps` or `h` makes a run at a fixed step; otherwise it is adaptive. */
export interface SolveOptions {
  steps?: number;
  /** Kept exactly: the run ends at the last grid point inside the interval. */
  h?: number;
  /** Spaces the points of a fixed-step run by a formula in their number n, or in u = n/N. */
  grid?: string;
  /** Sets both `rtol` and `atol`; 1e-6 by default. */
  tol?: number;
  rtol?: number;
  atol?: number;
  /** In place of the problem's own. Before t0, the run goes backwards. */
  tEnd?: number;
  /** Where a multivalue method gets its first values, at a fixed step. */
  start?: Choice<'start'>;
  /** Starts from only this many columns of W: y, hy′, h²y″, … */
  startColumns?: number;
  /** Runs the one-leg twin of a multistep method. */
  oneLeg?: boolean;
  /** Takes each step as three steps of a symmetric Runge–Kutta method, which gains two orders. */
  tripleJump?: boolean;
  /** Predicts the first stage of a DIMSIM, or all of them, in place of solving for it. */
  cheapStages?: Choice<'cheapStages'>;
  iteration?: Choice<'iteration'>;
  estimator?: Choice<'estimator'>;
  controller?: Choice<'controller'>;
  /** Of the controller `filter`. */
  gains?: Gains;
  /** Either of these corrects an explicit multistep method along so many dominant eigenvectors. */
  dominant?: number;
  correction?: Choice<'correction'>;
  /** For the correction `inverse`; ilmm-4 by default. */
  inverse?: Method;
  /** Holds the error of a step to |h| times the tolerance. */
  perUnitStep?: boolean;
  norm?: Choice<'norm'>;
  /** How the estimate for a DAE is tamed: by h^(k−1) at index k, also by a filter, or not at all. */
  algebraicError?: Choice<'algebraicError'>;
  firstStep?: number;
  maxStep?: number;
  maxSteps?: number;
  /** For a solver that chooses its own orders. */
  maxOrder?: number;
  /** The most points that the trajectory keeps; 20,000 by default, fewer for large systems. */
  maxPoints?: number;
  /** Times at which to give the solution in `Run.samples`, in the order of the run. */
  times?: readonly number[];
}

export const isFixedStep = ({ steps, h }: SolveOptions): boolean =>
  steps !== undefined || h !== undefined;

export const isCorrected = ({ dominant, correction, inverse }: SolveOptions): boolean =>
  (dominant ?? correction ?? inverse) !== undefined;

const DEFAULT_TOLERANCE = 1e-6;

export function tolerances({ tol = DEFAULT_TOLERANCE, rtol = tol, atol = tol }: SolveOptions) {
  return { rtol, atol };
}

const POSITIVE = ['h', 'tol', 'firstStep', 'maxStep'] as const;
const COUNTS = ['steps', 'maxSteps', 'maxOrder', 'maxPoints', 'startColumns', 'dominant'] as const;
const TOLERANCES = ['tol', 'rtol', 'atol'] as const;

export function checkOptions(options: SolveOptions): void {
  const check = (
    names: readonly (keyof SolveOptions)[],
    holds: (x: number) => boolean,
    reason: string,
  ) => {
    for (const name of names) {
      const x = options[name];
      if (x === undefined || (typeof x === 'number' && Number.isFinite(x) && holds(x))) continue;
      throw new Refusal(reason, name);
    }
  };
  check(['tEnd'], () => true, 'must be a finite number');
  check(POSITIVE, (x) => x > 0, 'must be a positive number');
  check(TOLERANCES, (x) => x >= 0, 'must be a number that is not negative');
  check(COUNTS, (x) => Number.isInteger(x) && x > 0, 'must be a whole number, at least 1');
  check(['steps', 'maxSteps'], (x) => x <= LIMITS.steps, 'the limit is 10⁷ steps');
  for (const name of Object.keys(CHOICES) as (keyof typeof CHOICES)[]) {
    const choices: readonly unknown[] = CHOICES[name];
    if (options[name] === undefined || choices.includes(options[name])) continue;
    throw new Refusal(`must be one of ${choices.join(', ')}`, name);
  }
  if (options.gains && !(options.gains.length === 3 && options.gains.every(Number.isFinite))) {
    throw new Refusal('must be three numbers: b₁, b₂ and a', 'gains');
  }
  if (options.grid !== undefined && !isFixedStep(options)) {
    throw new Refusal('needs a number of steps, not a tolerance', 'grid');
  }
  if (options.steps !== undefined && options.h !== undefined) {
    throw new Refusal('give either steps or h, not both');
  }
  if (isFixedStep(options) && TOLERANCES.some((name) => options[name] !== undefined)) {
    throw new Refusal('give either a fixed step or a tolerance, not both');
  }
  const { rtol, atol } = tolerances(options);
  if (rtol === 0 && atol === 0) throw new Refusal('rtol and atol must not both be 0');
}
