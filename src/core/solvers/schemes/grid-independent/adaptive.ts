import { copy, slices } from '../../../algebra/vectors.ts';
import type { Angles } from '../../../methods/angles.ts';
import { requireMethod } from '../../../methods/catalogue.ts';
import { stepRatioLimit } from '../../../methods/slacks.ts';
import type { Context, EstimatingScheme } from '../../contract.ts';
import { notFinite, type Cause } from '../../failure.ts';
import { prepare } from '../../lowered/prepare.ts';
import { marching, type Starter } from '../../lowered/starters.ts';
import type { SlackSteps } from './steps.ts';

/**
 * The estimate does not vanish with the present step alone, since the last polynomial misses the
 * slope at its end. So after this many rejections in a row the method starts afresh.
 */
const RESTART_AFTER = 3;

/**
 * Some angles are nearly singular within a few per cent of equal steps, and smooth changes of step
 * then end in underflow. A stiff type is not counted: it could not afford the explicit steps of restarts.
 */
export const isFragile = (angles: Angles<number>): boolean =>
  angles.type !== 'I' && stepRatioLimit(angles) < 1.2;

/** Once rejections come close together, a fragile method changes its step only by a restart. */
const WORTH_RESTARTING = 1.1;
const [TROUBLE, FADING] = [1.3, 0.97];

/** The error is estimated by the distance between this step's polynomial and the last one's. */
export class AdaptiveSlacks implements EstimatingScheme {
  readonly y: Float64Array;
  readonly next: Float64Array;
  readonly error: Float64Array;
  readonly errorPower: number;
  order: number;
  /** The k + 1 steps of a start, and how many of them have been handed out. */
  private readonly opening: Float64Array[];
  private handed = 0;
  private rejections = 0;
  /** The rejections outside a start, each of which fades with the steps that follow. */
  private trouble = 0;
  private isFragile?: boolean;
  private t = NaN;
  private h = NaN;
  private readonly steps: SlackSteps;
  private readonly starter: Starter;
  private readonly tEnd: number;

  constructor(steps: SlackSteps, context: Context) {
    const { dimension, y0, tEnd } = context.system;
    [this.y, this.next, this.error, ...this.opening] = slices(steps.k + 4, dimension);
    this.y.set(y0);
    this.order = steps.order;
    this.errorPower = steps.order + 1;
    const { plan, order } = prepare(requireMethod('dormand-prince-5-4', []));
    this.starter = marching(plan, order, context);
    this.steps = steps;
    this.tEnd = tEnd;
  }

  get judged(): boolean {
    return this.handed > 0 && this.handed < this.opening.length;
  }

  adjust(t: number, wanted: number): number {
    if (this.judged) return this.h;
    const isStuck = this.rejections >= RESTART_AFTER;
    if (this.trouble >= TROUBLE) this.isFragile ??= isFragile(this.steps.method);
    const starting = this.opening.length + 1;
    const grows = wanted / this.h > WORTH_RESTARTING && (this.tEnd - t) / wanted > starting;
    const changes = !this.isFragile || this.rejections > 0 || grows;
    if (this.isFragile ? changes : isStuck) this.handed = 0;
    const proposed = changes ? wanted : this.h;
    const room = (this.tEnd - t) / proposed;
    // A start must leave room for its own steps, and no step should leave a sliver.
    if (this.handed === 0) return proposed * Math.min(1, room / starting);
    return room < 1.1 ? (proposed * room) / (room > 1 + 1e-9 ? 2 : 1) : proposed;
  }

  attempt(t: number, h: number): Cause | undefined {
    const { steps, opening, error, handed } = this;
    this.order = handed < steps.k - 1 ? this.starter.order : steps.order;
    if (this.judged) return void copy(opening[handed], this.next);
    this.rejections++;
    if (handed > 0) this.trouble++;
    this.t = t;
    this.h = h;
    const cause = handed === 0 ? this.start(t, h) : steps.attempt(t, h, this.starter);
    copy(handed === 0 ? opening[0] : steps.next, this.next);
    for (let i = 0; i < error.length; i++) error[i] = steps.next[i] - steps.predicted[i];
    return cause;
  }

  accept(): void {
    if (this.handed < this.opening.length) this.handed++;
    else {
      this.steps.accept(this.t + this.h);
      this.trouble = FADING * (this.trouble - 1);
    }
    copy(this.next, this.y);
    this.rejections = 0;
  }

  interpolate(t: number, out: Float64Array): void {
    this.steps.interpolate(t, out);
  }

  /** Only the last of these steps has an estimate, so they stand or fall together. */
  private start(t: number, h: number): Cause | undefined {
    const { steps, opening } = this;
    steps.reset(t, this.y);
    for (let j = 0; j < opening.length; j++) {
      const cause = steps.attempt(t + j * h, h, this.starter) ?? notFinite(steps.next, this.y);
      if (cause) return cause;
      copy(steps.next, opening[j]);
      steps.accept(t + (j + 1) * h);
    }
  }
}
