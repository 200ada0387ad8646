// Alfeld, Inverse linear multistep methods.
import { LU } from '../../../algebra/lu.ts';
import { addScaled, copy, largest, slices } from '../../../algebra/vectors.ts';
import { computeOrder } from '../../../methods/order.ts';
import type { OdeSystem } from '../../../problems/system.ts';
import { Refusal } from '../../../refusal.ts';
import type { Context, Scheme } from '../../contract.ts';
import { fixedSteps } from '../../control/fixed-steps.ts';
import { notFinite, type Cause } from '../../failure.ts';
import { halfWidth, Jacobian } from '../../newton/jacobian.ts';
import { Newton, type ImplicitEquations } from '../../newton/newton.ts';
import { usualIteration } from '../../technique.ts';
import type { MethodScheme } from '../row.ts';
import { History, HISTORY_REFUSES, type Formula } from './history.ts';

/** With every row of J scaled to size 1, a pivot below this is rounding error. */
const TINY_PIVOT = 1e-13;

/** f(t, y) = slope, for a problem that does not say what y is in terms of y′. */
class Inversion implements ImplicitEquations {
  t = NaN;
  readonly slope: Float64Array;
  readonly y: Float64Array;
  readonly delta: Float64Array;
  private readonly scales: Float64Array;
  private readonly before: Float64Array;
  private readonly jacobian: Jacobian;
  private readonly lu: LU;
  private regular = false;
  private readonly context: Context;

  constructor(before: Float64Array, context: Context) {
    const { system } = context;
    [this.slope, this.y, this.delta, this.scales] = slices(4, system.dimension);
    this.before = before;
    this.jacobian = new Jacobian(system);
    this.lu = new LU(system.dimension, halfWidth(system));
    this.context = context;
  }

  guess(): void {
    copy(this.before, this.y);
  }

  residual(): void {
    this.context.system.f(this.t, this.y, this.delta);
    addScaled(this.delta, -1, this.slope);
  }

  linearise(): void {
    const { lu, scales } = this;
    this.jacobian.update(this.t, this.y);
    const J = this.jacobian.powers[0];
    lu.entries.fill(0);
    for (let i = 0; i < J.size; i++) {
      const row = J.entries.subarray(J.row(i) + J.first(i), J.row(i) + J.last(i) + 1);
      scales[i] = largest(row) || 1;
      for (let j = 0; j < row.length; j++)
        lu.entries[lu.row(i) + J.first(i) + j] = row[j] / scales[i];
    }
    this.context.stats.factorizations++;
    this.regular =
      lu.factor() && scales.every((_, i) => Math.abs(lu.entries[lu.row(i) + i]) * TINY_PIVOT < 1);
  }

  solve(): boolean {
    for (let i = 0; i < this.delta.length; i++) this.delta[i] /= this.scales[i];
    if (this.regular) this.lu.solve(this.delta);
    return this.regular;
  }

  update(): number {
    addScaled(this.y, -1, this.delta);
    return largest(this.delta) / (Math.max(largest(this.y), largest(this.before)) || 1);
  }
}

/** A wrong formula would solve another problem without a word, so it is tried beside y₀. */
function checkInverse({ inverse, f, t0, tEnd, y0 }: OdeSystem): void {
  if (!inverse) return;
  const [slope, back] = slices(2, y0.length);
  const t = t0 + (tEnd - t0) / 100;
  const y = y0.map((x) => 1.01 * x + 1e-3);
  f(t, y, slope);
  inverse(t, slope, back);
  addScaled(back, -1, y);
  if (largest(back) > 1e-6 * largest(y)) {
    throw new Refusal('does not give y back from y′ = f(t, y)', 'the inverse of the problem');
  }
}

/** An inverse multistep method: it predicts the slope, and finds the y that has it. */
class Inverse implements Scheme {
  readonly y: Float64Array;
  order = NaN;
  private n = 0;
  private readonly formula: Formula;
  private readonly ownOrder: number;
  private readonly history: History;
  private readonly inversion: Inversion;
  private readonly newton: Newton;
  private readonly system: OdeSystem;

  constructor(formula: Formula, order: number, context: Context) {
    const { system } = context;
    this.formula = formula;
    this.ownOrder = order;
    this.history = new History(this.formula.alpha.length - 1, 0, context);
    checkInverse(system);
    this.y = system.y0.slice();
    this.inversion = new Inversion(this.y, context);
    this.newton = new Newton(context);
    this.system = system;
  }

  attempt(): Cause | undefined {
    const { history, inversion } = this;
    const n = this.n + 1;
    this.order = n < history.first ? history.starter.order : this.ownOrder;
    if (n < history.first) return history.start(n);
    history.predictSlope(n, this.formula, history.f(n));
    const overflow = notFinite(history.f(n), this.y);
    if (overflow) return overflow;
    if (this.system.inverse)
      return void this.system.inverse(history.t(n), history.f(n), history.y(n));
    inversion.t = history.t(n);
    copy(history.f(n), inversion.slope);
    const cause = this.newton.solve(inversion);
    copy(inversion.y, history.y(n));
    if (!cause) return undefined;
    if (largest(this.y) > 1e100) return 'overflow';
    return cause === 'singular' ? 'not-invertible' : 'no-such-slope';
  }

  accept(): void {
    copy(this.history.y(++this.n), this.y);
  }
}

export const inverseMultistep: MethodScheme = {
  id: 'inverse-multistep',
  name: 'inverse multistep',
  applies: (_, { facts }) => facts.inverse !== undefined,
  takes: () => ({ start: ['exact'] }),
  refuses: HISTORY_REFUSES,
  defaults: ({ system, options }) => (system.inverse ? {} : { iteration: usualIteration(options) }),
  create: (context, { typed, facts }) =>
    fixedSteps(new Inverse(facts.inverse as Formula, computeOrder(typed).order, context), context),
};
