import { clamp } from '../../../algebra/clamp.ts';
import { doubles } from '../../../algebra/doubles.ts';
import { factorial, range, taylorTerm } from '../../../algebra/field.ts';
import { dot, type Matrix } from '../../../algebra/matrix.ts';
import { polynomials } from '../../../algebra/polynomial.ts';
import { addScaled, copy, slices } from '../../../algebra/vectors.ts';
import { stricter } from '../../context.ts';
import type { Context, EstimatingScheme } from '../../contract.ts';
import { adaptiveSteps, isSmallChange } from '../../control/adaptive-steps.ts';
import type { Cause } from '../../failure.ts';
import { chooseFinish, type Finish } from '../../lowered/finish.ts';
import type { Prepared } from '../../lowered/prepare.ts';
import { motionOf } from '../../lowered/second-order.ts';
import { accurateStarter, takeSteps, type Starter } from '../../lowered/starters.ts';
import { Stepper } from '../../lowered/stepper.ts';
import { encoder, type Encoder } from '../../lowered/values.ts';
import { isFiltered } from '../../mass.ts';
import { evaluateInto, interpolateInPlace, rescale, shiftByOne } from '../../polynomial.ts';
import { loweredOptions, type MethodScheme } from '../row.ts';

/** |C| in the local error C h^(p+1) y^(p+1), with a floor: where C is tiny, other terms take over. */
function errorConstant({ W, ell, nystrom, lowered, past, isOneStep }: Prepared): number {
  // What counts in a Nyström method is the error in hy′, which is of one order more.
  const [p, reading] = [W[0].length - 1, nystrom?.rough[1] ?? ell];
  const term = (x: number, k: number) => taylorTerm(doubles, x, k);
  const phi = W.map((row, i) =>
    [lowered, ...lowered.higher].reduce(
      (rest, { B }, d) => rest - B[i].reduce((sum, b, j) => sum + b * term(lowered.c[j], p - d), 0),
      row.reduce((sum, w, k) => sum + w * term(1, p + 1 - k), 0),
    ),
  );
  return Math.max(Math.abs(dot(doubles, reading, phi)), past && !isOneStep ? 0.01 : 0.1);
}

const size = (M: Matrix<number>) => Math.max(1, ...M.flat().map(Math.abs));

/** Where errors are magnified more than this, interpolated values are too rough to go on from. */
const MOST_MAGNIFICATION = 1e5;
/** Allowing for more would hide real errors: better that the run is slow, or stops. */
const [MOST_INFLATION, MOST_NOISE] = [20, 1e-6];

/** Rough bounds on how the estimate C ∇^(p+1) y responds to what is not local error. */
function sensitivity(method: Prepared) {
  const { B, U, V } = method.lowered;
  const C = errorConstant(method);
  // A difference of order p + 1 magnifies a disturbance of one point by up to 2^(p+1).
  const gain = 2 ** (method.order + 1) * C;
  const toStages = Math.max(1, gain * size(B) * size(U));
  return {
    C,
    /** A change of step leaves a kink in the solution, which shows for so many steps … */
    settling: method.order + (method.past ? 2 : 3),
    /** … and inflates the estimate by this factor. */
    inflation: clamp(0.4 * gain, 1, MOST_INFLATION),
    /** The estimate's response to an error that the iteration leaves in a stage. */
    toStages,
    /** The estimate's rounding error relative to y, which no shorter step would cure. */
    noise: Math.min(MOST_NOISE, 8 * Number.EPSILON * gain * size(V) ** 2 * size(U)),
    /** Whether every change of step should be a restart. */
    alwaysRestarts: toStages > MOST_MAGNIFICATION,
  };
}

/** A change of step disturbs the values, so large ones are cut. */
const GREATEST_RATIO = 2;
/** After this many rejections with no settled step between them, the method starts afresh. */
const RESTART_AFTER = 3;

/**
 * Variable steps for any method, by Milne's device (Lambert, Numerical Methods for Ordinary
 * Differential Systems) with extrapolation as the predictor. The polynomial z through the last p + 2 solutions has the leading coefficient ∇^(p+1)y/(p+1)!, which
 * gives the error. It also gives the values for a new step size, first guesses and dense output.
 */
class Milne implements EstimatingScheme {
  readonly y: Float64Array;
  readonly next: Float64Array;
  readonly error: Float64Array;
  /** p + 1, which is also the degree of z. */
  readonly errorPower: number;
  order: number;
  /** z(x) ≈ y(anchor + xh) */
  private readonly z: Float64Array[];
  private anchor = NaN;
  private h = NaN;
  /** The last result minus the prediction z(1). */
  private readonly correction: Float64Array;
  /** The polynomial that is 1 at 0 and vanishes at −1, …, −(p + 1). */
  private readonly cardinal: number[];
  private readonly nodes: number[];
  private readonly scale: number;
  private readonly residuals: Float64Array[];
  /** How many of the starter's p + 1 steps are still to be delivered. */
  private pending = 0;
  /** Attempts not (or not yet) accepted since the last settled step. */
  private failures = RESTART_AFTER;
  private rejected = false;
  /** Steps since h changed. */
  private held = 0;
  private readonly sensitivity: ReturnType<typeof sensitivity>;
  private readonly stepper: Stepper;
  private readonly starter: Starter;
  private readonly encode: Encoder;
  private readonly finish: Finish;
  private readonly tEnd: number;
  private readonly isFiltered: boolean;
  /** A Nyström method only deduces its velocities, with an error that jumps whenever h does. */
  private readonly unmeasured: number[];

  constructor(method: Prepared, context: Context) {
    const { system } = context;
    const n = system.dimension;
    const degree = (this.errorPower = method.order + 1);
    this.order = method.order;
    [this.y, this.next, this.error, this.correction, ...this.z] = slices(degree + 5, n);
    this.y.set(system.y0);
    const factors = range(degree).map((j) => [1, 1 / (j + 1)]);
    this.cardinal = factors.reduce(polynomials(doubles).mul);
    this.nodes = range(degree + 1).map((j) => j - degree);
    this.sensitivity = sensitivity(method);
    this.scale = this.sensitivity.C * Number(factorial(degree));
    const strict = stricter(context, this.sensitivity.toStages);
    this.stepper = new Stepper(method.plan, strict, (c, _, out) => evaluateInto(this.z, c, out));
    this.residuals = slices(method.plan.r, this.stepper.space.values[0].length);
    this.starter = accurateStarter(method, strict);
    this.encode = encoder(method, system, degree);
    this.finish = chooseFinish(method, this.stepper.space, system);
    this.tEnd = system.tEnd;
    this.isFiltered = isFiltered(system, context.options, false);
    this.unmeasured = method.nystrom ? motionOf(system).velocities : [];
  }

  adjust(t: number, proposed: number): number {
    const { h, sensitivity } = this;
    let wanted = proposed;
    if (!this.rejected && !this.restarts) {
      const ratio = proposed / h;
      if (this.held <= sensitivity.settling || isSmallChange(ratio)) return h;
      wanted = h * Math.min(ratio, GREATEST_RATIO);
    }
    if (sensitivity.alwaysRestarts) this.failures = RESTART_AFTER;
    // A restart must leave room for its own steps.
    const longest = (this.tEnd - t) / (this.errorPower + 2);
    return this.restarts && Math.abs(wanted) > Math.abs(longest) ? longest : wanted;
  }

  attempt(t: number, h: number): Cause | undefined {
    const { restarts } = this;
    this.failures++;
    this.rejected = true;
    if (restarts) return this.restart(t, h);
    if (this.pending > 0) {
      evaluateInto(this.z, 1 - this.pending, this.next);
      this.error.fill(0);
      return undefined;
    }
    if (h !== this.h) this.changeStep(t, h);
    this.order = this.errorPower - 1;
    const cause = this.stepper.step(t, h);
    if (cause) return cause;
    this.finish(this.next);
    this.estimate();
  }

  accept(): void {
    const { z, cardinal } = this;
    copy(this.next, this.y);
    this.rejected = false;
    const settled = this.pending > 0 || this.held >= this.sensitivity.settling;
    this.failures = settled ? 0 : this.failures - 1;
    if (this.pending > 0) return void this.pending--;
    this.stepper.accept();
    shiftByOne(z);
    for (let k = 1; k < z.length; k++) addScaled(z[k], cardinal[k], this.correction);
    copy(this.y, z[0]);
    this.anchor = this.stepper.space.t + this.h;
    this.held++;
  }

  interpolate(t: number, out: Float64Array): void {
    evaluateInto(this.z, (t - this.anchor) / this.h, out);
  }

  private get restarts(): boolean {
    return this.failures >= RESTART_AFTER;
  }

  private estimate(): void {
    const { z, next, error, correction, sensitivity, errorPower: degree } = this;
    const scale = this.scale / (this.held < sensitivity.settling ? sensitivity.inflation : 1);
    evaluateInto(z, 1, correction);

    for (let k = 0; k < next.length; k++) {
      correction[k] = next[k] - correction[k];
      error[k] = z[degree][k] + this.cardinal[degree] * correction[k];
    }
    if (this.isFiltered) this.stepper.filter(error);
    for (let k = 0; k < next.length; k++) {
      error[k] = Math.max(0, scale * Math.abs(error[k]) - sensitivity.noise * Math.abs(next[k]));
    }
    for (const k of this.unmeasured) error[k] = 0;
  }

  /** Re-encodes the values for a new h, and keeps what they hold beyond z, such as the true f. */
  private changeStep(t: number, h: number): void {
    const { residuals, z } = this;
    const { values } = this.stepper.space;
    const ratio = h / this.h;
    this.encode(t, this.h, z, residuals);
    for (let i = 0; i < values.length; i++) addScaled(residuals[i], -1, values[i]);
    rescale(z, ratio);
    this.setValues(t, h);
    for (let i = 0; i < values.length; i++) addScaled(values[i], -ratio, residuals[i]);
  }

  private setValues(t: number, h: number): void {
    this.h = h;
    this.anchor = t;
    this.held = 0;
    this.encode(t, h, this.z, this.stepper.space.values);
    this.stepper.forget();
  }

  /** Takes p + 1 steps with the starter at once. One estimate accepts or rejects them all. */
  private restart(t: number, h: number): Cause | undefined {
    const { z, errorPower: degree } = this;
    const cause = takeSteps(this.starter, t, h, this.y, z);
    if (cause) return cause;
    copy(z[1], this.next);
    interpolateInPlace(this.nodes, z);
    this.setValues(t + degree * h, h);
    this.pending = degree;
    this.order = this.starter.order;
    this.error.fill(0);
    addScaled(this.error, this.scale, z[degree]);
  }
}

export const milne: MethodScheme = {
  id: 'milne',
  name: 'interpolating multivalue',
  applies: () => true,
  takes: (context, method) => ({ ...loweredOptions(context, method), estimator: ['milne'] }),
  create: (context, { variant }) => adaptiveSteps(new Milne(variant(), context), context),
};
