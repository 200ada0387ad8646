import { applyBand } from '../../../algebra/spectrum.ts';
import { addScaled, copy, slices } from '../../../algebra/vectors.ts';
import type { Context, EstimatingScheme } from '../../contract.ts';
import { adaptiveSteps, holdForLU } from '../../control/adaptive-steps.ts';
import { FINEST, Tolerance } from '../../control/tolerance.ts';
import type { Cause } from '../../failure.ts';
import { OneStep } from '../../lowered/one-step.ts';
import type { Plan } from '../../lowered/plan.ts';
import type { Prepared } from '../../lowered/prepare.ts';
import { highestIndex, subtractMass } from '../../mass.ts';
import { NewtonMatrix } from '../../newton/newton-matrix.ts';
import { Newton } from '../../newton/newton.ts';
import { mixStages } from '../../newton/transformed-matrix.ts';
import { isFixedStep, isSet } from '../../options.ts';
import { evaluateInto } from '../../polynomial.ts';
import { stepOptions, type MethodScheme } from '../row.ts';
import { asCollocation, CollocationStages, type Collocation } from './stages.ts';

/** An iteration costs s evaluations, so a small Jacobian is renewed at a rate as good as this. */
const SLOW = 0.003;
/** The collocation polynomial serves as dense output while its error is within so many tolerances. */
const DENSE_ERROR = 3;

/**
 * Adaptive steps after Hairer and Wanner (Solving Ordinary Differential Equations II), for any number
 * of stages. The collocation polynomial u gives the dense output, the next step's first guess and
 * the error estimate (I − hγJ)⁻¹ γh (f(t, y) − u′(t)), whose first factor keeps it bounded as hλ → ∞.
 */
class Radau implements EstimatingScheme {
  readonly y: Float64Array;
  readonly next: Float64Array;
  readonly error: Float64Array;
  readonly order: number;
  readonly errorPower: number;
  /** u(tBefore + x·hBefore), over the last accepted step. */
  private readonly u: Float64Array[];
  /** Its coefficients from x¹ on, in a row; and those of the last attempt. */
  private readonly coefficients: Float64Array;
  private readonly attempted: Float64Array;
  /** The first of the latter. */
  private readonly linear: Float64Array;
  private tBefore = NaN;
  private hBefore = 0;
  /** Attempts since then. */
  private attempts = 0;
  private isPolynomialAccurate?: boolean;
  /** Takes a shorter step for dense output, where the polynomial does not serve. */
  private shorter?: OneStep;
  private readonly plan: Plan;
  private readonly slope: Float64Array;
  private readonly shifted: Float64Array;
  private readonly scratch: Float64Array;
  private readonly c: number[];
  private readonly stages: CollocationStages;
  private readonly newton: Newton;
  /** I − hγJ, where it is not already a part of the stages' matrix. */
  private readonly filter: NewtonMatrix;
  private readonly tolerance: Tolerance;
  private readonly method: Collocation;
  private readonly context: Context;

  constructor({ plan, order }: Prepared, method: Collocation, context: Context) {
    const { y0 } = context.system;
    const s = plan.c.length;
    const n = y0.length;
    [this.y, this.next, this.error, this.slope, this.shifted, this.scratch, ...this.u] = slices(
      7,
      n,
    );
    [this.coefficients, this.attempted] = slices(2, s * n);
    this.u.push(...slices(s, n, this.coefficients));
    this.linear = this.attempted.subarray(0, n);
    this.y.set(y0);
    this.order = order;
    this.errorPower = s + 1;
    this.c = plan.c;
    this.plan = plan;
    this.stages = new CollocationStages(plan, this.y, context);
    this.newton = new Newton(context, context.system.bandwidth ? undefined : SLOW);
    this.filter = new NewtonMatrix([[[method.gamma]]], context);
    this.tolerance = new Tolerance(context.options);
    this.method = method;
    this.context = context;
  }

  adjust(_t: number, proposed: number): number {
    return holdForLU(this.stages.h, proposed, this.context.options);
  }

  attempt(t: number, h: number): Cause | undefined {
    const { stages, y, next, error, slope, shifted } = this;
    const { system } = this.context;
    const s = this.c.length;
    if (this.attempts++ === 0 && this.hBefore === 0) system.f(t, y, slope);
    stages.t = t;
    stages.h = h;
    if (this.hBefore !== 0) this.extrapolate();
    const cause = this.newton.solve(stages);
    if (cause) return cause;
    for (let k = 0; k < y.length; k++) next[k] = y[k] + stages.Z[k * s + s - 1];
    mixStages(this.method.toPolynomial, stages.Z, 'by component', this.attempted, 'by stage');
    if (!this.estimate(slope)) return 'singular';
    // Above index 1, a second pass would divide by h once more.
    if (system.dae && highestIndex(system) > 1) return;
    if ((this.attempts === 1 && this.hBefore !== 0) || this.tolerance.norm(error, y, next) <= 1)
      return;
    // Off the slow manifold the estimate tends to −y, however small the error. Filter it again.
    for (let k = 0; k < y.length; k++) error[k] += y[k];
    system.f(t, error, shifted);
    this.estimate(shifted);
  }

  accept(): void {
    const { u, y, stages, coefficients } = this;
    const s = this.c.length;
    const { mass } = this.context.system;
    copy(y, u[0]);
    copy(this.attempted, coefficients);
    copy(this.next, y);
    this.tBefore = stages.t;
    this.hBefore = stages.h;
    this.attempts = 0;
    this.isPolynomialAccurate = undefined;
    // u collocates at the end of the step, so its slope there is f.
    for (let k = 0; k < y.length; k++) {
      let sum = 0;
      for (let d = 1, at = k; d <= s; d++, at += y.length) sum += d * coefficients[at];
      (mass ? this.scratch : this.slope)[k] = sum / stages.h;
    }
    if (mass) applyBand(mass, this.scratch, this.slope);
  }

  interpolate(t: number, out: Float64Array): void {
    const { u, tBefore, plan, order, context } = this;
    if ((this.isPolynomialAccurate ??= this.testPolynomial())) {
      return evaluateInto(u, (t - tBefore) / this.hBefore, out);
    }
    (this.shorter ??= new OneStep(plan, order, context)).between(tBefore, u[0], t, out);
  }

  /**
   * On a stiff problem a long step can end accurately although u is far off inside it. The defect of u
   * midway between the last two nodes, filtered as the estimate is, measures that.
   */
  private testPolynomial(): boolean {
    const { u, c, scratch, shifted, hBefore: h } = this;
    const { matrix, jacobians } = this.stages;
    const { gamma } = this.method;
    const { system } = this.context;
    if (highestIndex(system) > 1 || this.tolerance.rtol < FINEST) return true;
    const x = (1 + c[c.length - 2]) / 2;
    evaluateInto(u, x, scratch);
    system.f(this.tBefore + x * h, scratch, shifted);
    scratch.fill(0);
    for (let d = 1; d < u.length; d++) addScaled(scratch, (d * x ** (d - 1)) / h, u[d]);
    if (system.mass) subtractMass(system.mass, scratch, shifted);
    else addScaled(shifted, -1, scratch);
    for (let k = 0; k < shifted.length; k++) shifted[k] *= gamma * h;
    if (!matrix.solveBlock(gamma, shifted)) this.filter.solve(h, jacobians, shifted);
    return this.tolerance.norm(shifted, u[0], this.y) <= DENSE_ERROR;
  }

  private extrapolate(): void {
    const { c, y, coefficients } = this;
    const { first, h } = this.stages;
    const start = this.u[0];
    const n = y.length;
    const s = c.length;
    for (let i = 0; i < s; i++) {
      const x = 1 + (c[i] * h) / this.hBefore;
      for (let k = 0; k < n; k++) {
        let sum = 0;
        for (let at = (s - 1) * n + k; at >= 0; at -= n) sum = (sum + coefficients[at]) * x;
        first[k * s + i] = sum + start[k] - y[k];
      }
    }
  }

  private estimate(slope: Float64Array): boolean {
    const { error, linear } = this;
    const { h, matrix, jacobians } = this.stages;
    const { gamma } = this.method;
    const { mass } = this.context.system;
    for (let k = 0; k < error.length; k++) error[k] = h * slope[k] - (mass ? 0 : linear[k]);
    if (mass) subtractMass(mass, linear, error);
    for (let k = 0; k < error.length; k++) error[k] *= gamma;
    return matrix.solveBlock(gamma, error) || this.filter.solve(h, jacobians, error);
  }
}

export function radauSolver(method: Prepared, context: Context) {
  return adaptiveSteps(new Radau(method, asCollocation(method) as Collocation, context), context);
}

/** Runs a collocation method with c_s = 1 to a tolerance, if no other estimate is given or asked for. */
export const radau: MethodScheme = {
  id: 'radau',
  name: 'Radau IIA',
  applies({ options }, { variant }) {
    if (isFixedStep(options) || isSet(options.estimator)) return false;
    return !variant().embedded && !variant().secondOrder && asCollocation(variant()) !== undefined;
  },
  takes: (context) => ({
    ...stepOptions(context),
    perUnitStep: false,
    iteration: ['modified-newton'],
    // The estimate is always filtered, and is scaled only above index 1.
    algebraicError:
      highestIndex(context.system) > 1
        ? ['filtered', 'plain']
        : context.system.mass && ['filtered'],
  }),
  yieldsTo: ['iteration', 'perUnitStep'],
  defaults: ({ system }) => ({
    estimator: 'collocation',
    // Above index 1 the estimate jumps whenever h does, which misleads a prediction.
    controller: highestIndex(system) > 1 ? 'pi' : 'predictive',
  }),
  create: (context, { variant }) => radauSolver(variant(), context),
};
