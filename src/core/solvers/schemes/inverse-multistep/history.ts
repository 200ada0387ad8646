import { addScaled, copy, slices } from '../../../algebra/vectors.ts';
import type { MultistepFormula } from '../../../forms/form.ts';
import { requireMethod } from '../../../methods/catalogue.ts';
import { Refusal } from '../../../refusal.ts';
import type { Context } from '../../contract.ts';
import { fixedGrid, NEEDS_EQUAL_STEPS } from '../../control/fixed-steps.ts';
import type { Cause } from '../../failure.ts';
import { prepare } from '../../lowered/prepare.ts';
import { exactStarter } from '../../lowered/start.ts';
import type { Starter } from '../../lowered/starters.ts';
import { refuseDae } from '../../mass.ts';
import { isFixedStep } from '../../options.ts';
import { radauSolver } from '../radau/radau.ts';

const TIGHT = { rtol: 1e-11, atol: 1e-13, controller: 'predictive' } as const;
const MOST_STARTING_STEPS = 1e5;

/** Radau IIA to a tight tolerance, which follows a fast transient however long h is. */
function stiffStarter(context: Context): Starter {
  const radau = prepare(requireMethod('radau-iia-3', []));
  const advance: Starter['advance'] = (t, h, y) => {
    const system = { ...context.system, t0: t, tEnd: t + h, y0: y };
    const solver = radauSolver(radau, { ...context, system, options: TIGHT, reject() {} });
    for (let count = 0; !solver.finished; count++) {
      const cause = count < MOST_STARTING_STEPS ? solver.step() : 'too-many-steps';
      if (cause) return cause;
    }
    copy(solver.y, y);
  };
  return { order: 5, advance };
}

const NO_VARIANT = 'inverse methods and corrections have no one-leg twin or triple jump';

/** The reasons for which a scheme that keeps a `History` refuses options. */
export const HISTORY_REFUSES = {
  oneLeg: NO_VARIANT,
  tripleJump: NO_VARIANT,
  start: 'must be automatic or exact: rough values are fatal when hλ is large',
  grid: NEEDS_EQUAL_STEPS,
};

/** The last points y_n and slopes f_n of a run at equal steps, and the start that gives the first. */
export class History {
  readonly h: number;
  /** The number of the first point that the method itself computes. */
  readonly first: number;
  readonly starter: Starter;
  private readonly values: Float64Array[];
  private readonly slopes: Float64Array[];
  private readonly context: Context;

  /** A step reads k points, and `spare` more are kept. */
  constructor(k: number, spare: number, context: Context) {
    const { system, options } = context;
    const { start } = options;
    refuseDae(system, 'inverse methods and corrections need the slope at every point');
    if (!isFixedStep(options)) {
      throw new Refusal(
        'inverse methods and corrections in the dominant space have no error estimate: give a fixed step',
      );
    }
    this.h = fixedGrid(context).h;
    // y₀ may lie in a transient, where f is huge; so only an exact start uses it.
    this.first = start === 'exact' ? k : k + 1;
    this.starter = start === 'exact' ? exactStarter(context) : stiffStarter(context);
    this.values = slices(k + spare + 1, system.dimension);
    this.slopes = slices(k + spare + 1, system.dimension);
    this.context = context;
    copy(system.y0, this.y(0));
    this.evaluate(0);
  }

  t(n: number): number {
    return this.context.system.t0 + n * this.h;
  }

  y(n: number): Float64Array {
    return this.values[n % this.values.length];
  }

  f(n: number): Float64Array {
    return this.slopes[n % this.slopes.length];
  }

  evaluate(n: number): void {
    this.context.system.f(this.t(n), this.y(n), this.f(n));
  }

  /** Finds a point before `first`. */
  start(n: number): Cause | undefined {
    copy(this.y(n - 1), this.y(n));
    const cause = this.starter.advance(this.t(n - 1), this.h, this.y(n));
    this.evaluate(n);
    return cause;
  }

  /** scale·Σ (α_j y − hβ_j f) over the k points before point n. */
  sum(n: number, { alpha, beta }: Formula, scale: number, out: Float64Array): void {
    const k = alpha.length - 1;
    out.fill(0);
    for (let j = 0; j < k; j++) {
      addScaled(out, scale * alpha[j], this.y(n - k + j));
      addScaled(out, -scale * this.h * beta[j], this.f(n - k + j));
    }
  }

  /** The slope at point n that an inverse method predicts. */
  predictSlope(n: number, method: Formula, out: Float64Array): void {
    this.sum(n, method, 1 / (this.h * method.beta[method.beta.length - 1]), out);
  }
}

export type Formula = MultistepFormula<number>;
