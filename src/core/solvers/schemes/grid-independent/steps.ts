import { addScaled, copy, slices } from '../../../algebra/vectors.ts';
import type { Angles } from '../../../forms/multistep/angles.ts';
import { SlackSystem } from '../../../forms/multistep/uneven-grid.ts';
import type { Context } from '../../contract.ts';
import type { Cause } from '../../failure.ts';
import type { Starter } from '../../lowered/starters.ts';
import { Newton } from '../../newton/newton.ts';
import { isFixedStep } from '../../options.ts';
import { Corrector } from '../adams-bdf/corrector.ts';

/** The polynomial of one step, as its conditions and their right sides. It is kept less y_(n−1). */
class StepPolynomial extends SlackSystem {
  origin = NaN;
  readonly base: Float64Array;
  readonly R: Float64Array[];

  constructor(method: Angles<number>, n: number) {
    super(method);
    [this.base, ...this.R] = slices(this.balances.length + 1, n);
  }

  at(offset: number, out: Float64Array): void {
    this.weigh(offset);
    out.fill(0);
    for (let i = 0; i < this.R.length; i++) addScaled(out, this.g[i], this.R[i]);
    addScaled(out, 1, this.base);
  }
}

/** A Newton iteration at a fixed step wants relative sizes. */
const RELATIVE = { rtol: 1, atol: 1e-3 };
/** Below this β_k, an implicit type has met an explicit formula. */
const VANISHING = 1e-10;

/** The last k points of a run, and the step that a method's angles take from them. */
export class SlackSteps {
  readonly method: Angles<number>;
  readonly k: number;
  /** The degree of the polynomial. */
  readonly order: number;
  readonly next: Float64Array;
  /** What the polynomial of the step before foresaw for `next`. */
  readonly predicted: Float64Array;
  /** The points known since the last `reset`. */
  known = 0;
  /** By age, from 1: y, f and the step that leaves each point. */
  private readonly y: Float64Array[];
  private readonly f: Float64Array[];
  private readonly steps: Float64Array;
  private trial: StepPolynomial;
  private accepted: StepPolynomial;
  private readonly psi: Float64Array;
  private readonly slope: Float64Array;
  private readonly corrector: Corrector;
  private readonly newton?: Newton;
  private readonly context: Context;

  constructor(method: Angles<number>, context: Context) {
    const { system, options } = context;
    const n = system.dimension;
    [this.trial, this.accepted] = [new StepPolynomial(method, n), new StepPolynomial(method, n)];
    this.method = method;
    this.k = this.trial.k;
    this.order = this.trial.balances.length - 1;
    [this.y, this.f] = [slices(this.k + 1, n), slices(this.k + 1, n)];
    this.steps = new Float64Array(this.k + 1);
    [this.next, this.predicted, this.psi, this.slope] = slices(4, n);
    const measured = isFixedStep(options) ? { ...context, options: RELATIVE } : context;
    this.corrector = new Corrector([this.predicted, this.slope], measured);
    const iterates = method.type === 'I' || (options.iteration ?? 'automatic') !== 'automatic';
    // Every rate of convergence counts as slow, so that each step has a new Jacobian.
    if (iterates) this.newton = new Newton(context, -1);
    this.context = context;
  }

  reset(t: number, y: Float64Array): void {
    this.known = 0;
    copy(y, this.next);
    this.accept(t);
  }

  /** The first k − 1 steps after a `reset` are the starter's. */
  attempt(t: number, h: number, starter: Starter): Cause | undefined {
    const { trial, steps, y, f, predicted, known, k } = this;
    steps[0] = steps[1] = h;
    if (known < k) {
      copy(y[1], this.next);
      return starter.advance(t, h, this.next);
    }
    if (known > k) this.interpolate(t + h, predicted);
    else for (let i = 0; i < predicted.length; i++) predicted[i] = y[1][i] + h * f[1][i];
    if (!trial.factor(steps)) return 'singular-angles';
    trial.origin = t;
    copy(y[1], trial.base);
    for (let i = 0; i < trial.R.length; i++) {
      const { age, cos, sin } = trial.balances[i];
      const R = trial.R[i];
      for (let c = 0; c < R.length; c++) {
        R[c] = age > 0 ? cos * (y[age][c] - y[1][c]) + sin * steps[age] * f[age][c] : 0;
      }
    }
    const isImplicit = trial.balances[this.order].age === 0;
    trial.at(h, isImplicit ? this.psi : this.next);
    return isImplicit
      ? this.correct(t + h, h, trial.g[this.order], trial.R[this.order])
      : undefined;
  }

  /** Moves on to `next`, which belongs to the time t. */
  accept(t: number): void {
    const { y, f, steps, k } = this;
    [y[0], f[0]] = [y[k], f[k]];
    for (let age = k; age > 0; age--) {
      y[age] = y[age - 1];
      f[age] = f[age - 1];
      steps[age] = steps[age - 1];
    }
    copy(this.next, y[1]);
    this.context.system.f(t, y[1], f[1]);
    if (this.known++ >= k) [this.accepted, this.trial] = [this.trial, this.accepted];
  }

  interpolate(t: number, out: Float64Array): void {
    this.accepted.at(t - this.accepted.origin, out);
  }

  /** Solves y = ψ + β·hf(t, y), by Newton's method or by two passes, and keeps that hf. */
  private correct(t: number, h: number, beta: number, hf: Float64Array): Cause | undefined {
    const { next, psi, predicted, slope, corrector, newton } = this;
    if (newton && Math.abs(beta) > VANISHING) {
      for (let i = 0; i < slope.length; i++) slope[i] = (predicted[i] - psi[i]) / beta;
      corrector.t = t;
      corrector.h = h;
      corrector.l0 = beta;
      const cause = newton.solve(corrector);
      for (let i = 0; i < hf.length; i++) hf[i] = slope[i] + corrector.e[i];
      copy(corrector.Y, next);
      return cause;
    }
    for (let pass = 0; pass < 2; pass++) {
      this.context.system.f(t, pass === 0 ? predicted : next, hf);
      for (let i = 0; i < hf.length; i++) next[i] = psi[i] + beta * (hf[i] *= h);
    }
  }
}
