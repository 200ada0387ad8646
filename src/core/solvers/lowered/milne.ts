import { doubles } from '../../algebra/doubles.ts';
import { factorial, range, taylorTerm } from '../../algebra/field.ts';
import { dot } from '../../algebra/matrix.ts';
import { polynomials } from '../../algebra/polynomial.ts';
import type { Context, EstimatingScheme } from '../contract.ts';
import type { Cause } from '../failure.ts';
import { evaluateInto, interpolateInPlace, rescale, shiftByOne } from '../polynomial.ts';
import { addScaled, copy, slices } from '../vectors.ts';
import { chooseFinish, type Finish } from './finish.ts';
import type { Prepared } from './prepare.ts';
import { accurateStarter, type Starter } from './starters.ts';
import { Stepper } from './stepper.ts';
import { encoder, type Encoder } from './values.ts';

/** A change of step disturbs the values, so small ones are not made and large ones are cut. */
const [KEEP_FROM, KEEP_TO, GREATEST_RATIO] = [0.95, 1.2, 2];
/** After this many rejections in a row the past is no longer trusted, and the method restarts. */
const RESTART_AFTER = 3;

/** |C| in the local error C h^(p+1) y^(p+1), with a floor: where C is tiny, other terms take over. */
function errorConstant({ W, ell, order: p, lowered, past, isOneStep }: Prepared): number {
  const term = (x: number, k: number) => taylorTerm(doubles, x, k);
  const phi = W.map((row, i) =>
    [lowered, ...lowered.higher].reduce(
      (rest, { B }, d) => rest - B[i].reduce((sum, b, j) => sum + b * term(lowered.c[j], p - d), 0),
      row.reduce((sum, w, k) => sum + w * term(1, p + 1 - k), 0),
    ),
  );
  return Math.max(Math.abs(dot(doubles, ell, phi)), past && !isOneStep ? 0.01 : 0.1);
}

/**
 * Variable steps for any method, by Milne's device with extrapolation as the predictor. The
 * polynomial z through the last p + 2 solutions has the leading coefficient ∇^(p+1)y/(p+1)!, which
 * gives the error. It also gives the values for a new step size, first guesses and dense output.
 */
export class Milne implements EstimatingScheme {
  readonly y: Float64Array;
  readonly next: Float64Array;
  readonly error: Float64Array;
  readonly errorPower: number;
  order: number;
  /** z(x) ≈ y(anchor + xh) */
  private readonly z: Float64Array[];
  private anchor = NaN;
  private h = NaN;
  /** The last result less z(1). */
  private readonly surprise: Float64Array;
  /** The polynomial that is 1 at 0 and vanishes at −1, …, −(p + 1). */
  private readonly cardinal: number[];
  private readonly nodes: number[];
  private readonly scale: number;
  /** How many of the starter's p + 1 steps are still to be handed out. */
  private pending = 0;
  /** Attempts since the last accepted step, and accepted steps since h changed. */
  private attempts = RESTART_AFTER;
  private held = 0;
  private readonly stepper: Stepper;
  private readonly starter: Starter;
  private readonly encode: Encoder;
  private readonly finish: Finish;
  private readonly tEnd: number;

  constructor(method: Prepared, context: Context) {
    const { system } = context;
    const degree = (this.errorPower = method.order + 1);
    this.order = method.order;
    [this.y, this.next, this.error, this.surprise, ...this.z] = slices(
      degree + 5,
      system.dimension,
    );
    this.y.set(system.y0);
    const factors = range(degree).map((j) => [1, 1 / (j + 1)]);
    this.cardinal = factors.reduce(polynomials(doubles).mul);
    this.nodes = range(degree + 1).map((j) => j - degree);
    this.scale = errorConstant(method) * Number(factorial(degree));
    this.stepper = new Stepper(method.plan, context, (c, _, out) => evaluateInto(this.z, c, out));
    this.starter = accurateStarter(method, context);
    this.encode = encoder(method, system, degree);
    this.finish = chooseFinish(method, this.stepper.space, system);
    this.tEnd = system.tEnd;
  }

  adjust(t: number, proposed: number): number {
    const { h, errorPower } = this;
    if (this.restarts) {
      const longest = (this.tEnd - t) / (errorPower + 2);
      return Math.abs(proposed) < Math.abs(longest) ? proposed : longest;
    }
    if (this.attempts > 0) return proposed;
    const ratio = proposed / h;
    const keeps =
      this.pending > 0 || this.held < errorPower || (ratio > KEEP_FROM && ratio < KEEP_TO);
    return keeps ? h : h * Math.min(ratio, GREATEST_RATIO);
  }

  attempt(t: number, h: number): Cause | undefined {
    const { z, next, error, surprise, stepper, restarts, errorPower: degree } = this;
    this.attempts++;
    if (restarts) return this.restart(t, h);
    if (this.pending > 0) {
      evaluateInto(z, 1 - this.pending, next);
      error.fill(0);
      return undefined;
    }
    if (h !== this.h) {
      rescale(z, h / this.h);
      this.changeTo(t, h);
    }
    this.order = degree - 1;
    const cause = stepper.step(t, h);
    if (cause) return cause;
    this.finish(next);
    evaluateInto(z, 1, surprise);
    for (let k = 0; k < next.length; k++) {
      surprise[k] = next[k] - surprise[k];
      error[k] = this.scale * (z[degree][k] + this.cardinal[degree] * surprise[k]);
    }
  }

  accept(): void {
    const { z, cardinal } = this;
    copy(this.next, this.y);
    this.attempts = 0;
    if (this.pending > 0) return void this.pending--;
    this.stepper.accept();
    shiftByOne(z);
    for (let k = 1; k < z.length; k++) addScaled(z[k], cardinal[k], this.surprise);
    copy(this.y, z[0]);
    this.anchor = this.stepper.space.t + this.h;
    this.held++;
  }

  interpolate(t: number, out: Float64Array): void {
    evaluateInto(this.z, (t - this.anchor) / this.h, out);
  }

  private get restarts(): boolean {
    return this.attempts >= RESTART_AFTER;
  }

  private changeTo(t: number, h: number): void {
    this.h = h;
    this.anchor = t;
    this.held = 0;
    this.encode(t, h, this.z, this.stepper.space.values);
    this.stepper.forget();
  }

  /** Takes p + 1 steps with the starter at once. They stand or fall together, by the same estimate. */
  private restart(t: number, h: number): Cause | undefined {
    const { z, errorPower: degree } = this;
    copy(this.y, z[0]);
    for (let j = 1; j <= degree; j++) {
      copy(z[j - 1], z[j]);
      const cause = this.starter.advance(t + (j - 1) * h, h, z[j]);
      if (cause) return cause;
    }
    copy(z[1], this.next);
    interpolateInPlace(this.nodes, z);
    this.changeTo(t + degree * h, h);
    this.pending = degree;
    this.order = this.starter.order;
    this.error.fill(0);
    addScaled(this.error, this.scale, z[degree]);
  }
}
