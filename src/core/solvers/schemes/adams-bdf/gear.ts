import { range } from '../../../algebra/field.ts';
import { addScaled, copy, slices } from '../../../algebra/vectors.ts';
import type { Context, EstimatingScheme } from '../../contract.ts';
import { adaptiveSteps } from '../../control/adaptive-steps.ts';
import { askedController, createController } from '../../control/controllers.ts';
import { Tolerance } from '../../control/tolerance.ts';
import type { Cause } from '../../failure.ts';
import { isFiltered, refuseDae, scaleByIndex } from '../../mass.ts';
import { Newton } from '../../newton/newton.ts';
import { evaluateInto, rescale, shiftByOne } from '../../polynomial.ts';
import { variableOrderOptions, type SchemeRow } from '../row.ts';
import { Corrector } from './corrector.ts';
import { ADAMS, BDF, type Formula } from './formulas.ts';

/** A step aims at this share of the tolerance; at less with a higher order, whose estimate is rougher. */
const [AIM, AIM_HIGHER] = [1 / 6, 1 / 10];
/** A change must gain this much, and may gain no more than that. */
const [WORTH_CHANGING, GREATEST_RATIO] = [1.1, 10];
/** A repeated step is cut at least this much, since it will be held for a while. */
const AFTER_REJECTION = 0.8;
/** After this many failures of one step, the past is not trusted: the order falls to 1. */
const RESTART_AFTER = 4;

/**
 * Variable step and order in Nordsieck form (Gear, Numerical Initial Value Problems in Ordinary
 * Differential Equations). After q + 1 equal steps, it takes whichever of the orders q − 1, q and
 * q + 1 allows the longest step.
 */
class Gear implements EstimatingScheme {
  readonly y: Float64Array;
  readonly next: Float64Array;
  readonly error: Float64Array;
  order = 1;
  /** z[q] is the Nordsieck vector of order q, at time t for the step h. All share their memory. */
  private readonly z: Float64Array[][];
  private readonly predicted: Float64Array[][];
  /** The correction e of the step before the last. */
  private readonly before: Float64Array;
  private readonly scaled: Float64Array;
  private readonly isFiltered: boolean;
  private t = NaN;
  private h = 0;
  /** Steps since h or the order changed, and attempts since the last step. */
  private held = 0;
  private attempts = 0;
  private readonly corrector: Corrector;
  private readonly newton: Newton;
  private readonly tolerance: Tolerance;
  private readonly formulas: Formula[];
  private readonly context: Context;

  constructor(formulas: Formula[], context: Context) {
    const { system, options } = context;
    const prefixes = () => {
      const all = slices(formulas.length + 1, system.dimension);
      return range(all.length).map((q) => all.slice(0, q + 1));
    };
    this.z = prefixes();
    this.predicted = prefixes();
    [this.y] = this.z[0];
    this.y.set(system.y0);
    [this.error, this.before, this.scaled] = slices(3, system.dimension);
    this.isFiltered = isFiltered(system, options, false);
    this.corrector = new Corrector(this.predicted[1], context);
    this.next = this.corrector.Y;
    this.newton = new Newton(context);
    this.tolerance = new Tolerance(options);
    this.formulas = formulas;
    this.context = context;
  }

  get errorPower(): number {
    return this.order + 1;
  }

  adjust(_t: number, proposed: number): number {
    const { h, order: q, attempts } = this;
    if (h === 0) return proposed;
    if (attempts > 0) {
      if (q > 1 && this.ratioOfLower() > proposed / h) this.lower();
      this.held = 0;
      return h * Math.min(proposed / h, AFTER_REJECTION);
    }
    if (this.held <= q) return h;
    const same = this.ratio(this.tolerance.norm(this.error, this.y) / AIM, q);
    const lower = q > 1 ? this.ratioOfLower() : 0;
    const higher = q < this.formulas.length ? this.ratioOfHigher() : 0;
    const best = Math.max(lower, same, higher);
    const isControlled = askedController(this.context.options) !== undefined;
    if (!isControlled && best >= 1 && best < WORTH_CHANGING) return h;
    if (best === lower) this.lower();
    else if (best > same) this.raise();
    this.held = 0;
    // A controller that was asked for chooses the step, and leaves only the order to the estimates.
    if (isControlled) return proposed;
    return h * Math.min(best, GREATEST_RATIO);
  }

  attempt(t: number, h: number): Cause | undefined {
    const { corrector, error } = this;
    if (++this.attempts > RESTART_AFTER || this.h === 0) this.restart(t);
    const q = this.order;
    const z = this.z[q];
    const predicted = this.predicted[q];
    if (h !== this.h) rescale(z, h / this.h);
    this.h = h;
    for (let j = 0; j <= q; j++) copy(z[j], predicted[j]);
    shiftByOne(predicted);
    const { l, errorConstant } = this.formulas[q - 1];
    if (this.attempts === 1) copy(corrector.e, this.before);
    corrector.t = t + h;
    corrector.h = h;
    corrector.l0 = l[0];
    const cause = this.newton.solve(corrector);
    // The step changes z_q by l_q·e ≈ (q + 1) z_(q+1).
    const scale = (errorConstant * l[q]) / (q + 1);
    for (let k = 0; k < error.length; k++) error[k] = scale * corrector.e[k];
    if (!cause && this.isFiltered) corrector.filter(error);
    return cause;
  }

  accept(): void {
    const q = this.order;
    const { e, t } = this.corrector;
    const { l } = this.formulas[q - 1];
    for (let j = 0; j <= q; j++) {
      const to = this.z[q][j];
      const from = this.predicted[q][j];
      for (let k = 0; k < e.length; k++) to[k] = from[k] + l[j] * e[k];
    }
    this.t = t;
    this.held++;
    this.attempts = 0;
  }

  interpolate(t: number, out: Float64Array): void {
    evaluateInto(this.z[this.order], (t - this.t) / this.h, out);
  }

  private restart(t: number): void {
    const { system } = this.context;
    this.order = 1;
    // The equations of a DAE do not give y′, so the slope that z has is kept.
    if (system.dae && this.h !== 0) return;
    this.h = 1;
    if (system.dae) this.z[1][1].set(system.dae.slope0);
    else system.f(t, this.y, this.z[1][1]);
  }

  /** The size of x, measured as an estimate is. */
  private size(x: Float64Array): number {
    const { dae } = this.context.system;
    if (!dae) return this.tolerance.norm(x, this.y);
    const { scaled } = this;
    copy(x, scaled);
    if (this.isFiltered) this.corrector.filter(scaled);
    scaleByIndex(this.context, this.h, scaled);
    return this.tolerance.norm(scaled, this.y);
  }

  private ratio(error: number, order: number): number {
    return error ** (-1 / (order + 1));
  }

  private ratioOfLower(): number {
    const q = this.order;
    const size = this.size(this.z[q][q]);
    return this.ratio((this.formulas[q - 2].errorConstant * size) / AIM, q - 1);
  }

  /** z_(q+2) comes from the difference of the last two corrections, which overwrites `before`. */
  private ratioOfHigher(): number {
    const { order: q, formulas, before } = this;
    addScaled(before, -1, this.corrector.e);
    const size = (formulas[q - 1].l[q] * this.size(before)) / ((q + 1) * (q + 2));
    return this.ratio((formulas[q].errorConstant * size) / AIM_HIGHER, q + 1);
  }

  private lower(): void {
    const q = this.order--;
    const { nullPolynomial } = this.formulas[q - 2];
    for (let j = 1; j < q; j++) addScaled(this.z[q][j], -nullPolynomial[j], this.z[q][q]);
  }

  private raise(): void {
    const q = this.order++;
    const { l, nullPolynomial } = this.formulas[q - 1];
    const z = this.z[q + 1];
    z[q + 1].fill(0);
    for (let j = 1; j <= q + 1; j++)
      addScaled(z[j], (nullPolynomial[j] * l[q]) / (q + 1), this.corrector.e);
  }
}

function gearSolver(formulas: Formula[], context: Context) {
  const { options } = context;
  const controller = createController({
    ...options,
    controller: options.controller ?? 'elementary',
  });
  return adaptiveSteps(new Gear(formulas.slice(0, options.maxOrder), context), context, controller);
}

export const gearAdams: SchemeRow = {
  id: 'gear-adams',
  name: 'Adams, variable order',
  takes: variableOrderOptions,
  defaults: () => ({ estimator: 'corrector', controller: 'with-order', iteration: 'functional' }),
  create(context) {
    refuseDae(context.system, 'Adams methods are unstable on a constraint');
    return gearSolver(ADAMS, context);
  },
};

export const gearBdf: SchemeRow = {
  id: 'gear-bdf',
  name: 'BDF, variable order',
  takes: variableOrderOptions,
  defaults: () => ({ estimator: 'corrector', controller: 'with-order' }),
  create: (context) => gearSolver(BDF, context),
};
