import { copy, slices } from '../../../algebra/vectors.ts';
import type { Angles } from '../../../forms/multistep/angles.ts';
import { stepRatioLimit } from '../../../forms/multistep/uneven-grid.ts';
import { requireMethod } from '../../../methods/catalogue.ts';
import type { Context, EstimatingScheme } from '../../contract.ts';
import { notFinite, type Cause } from '../../failure.ts';
import { prepare } from '../../lowered/prepare.ts';
import { oneStepStarter, type Starter } from '../../lowered/starters.ts';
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
export const isIllConditioned = (angles: Angles<number>): boolean =>
  angles.type !== 'I' && stepRatioLimit(angles) < 1.2;

/** Once rejections come close together, an ill-conditioned method changes its step only by a restart. */
const WORTH_RESTARTING = 1.1;
const [MANY_REJECTIONS, DECAY] = [1.3, 0.97];

/** Adaptive steps by a method's angles. The error is estimated by the distance between this step's polynomial and the last one's. */
export class AdaptiveSlacks implements EstimatingScheme {
  readonly y: Float64Array;
  readonly next: Float64Array;
  readonly error: Float64Array;
  readonly errorPower: number;
  order: number;
  /** The k + 1 steps of a start, and how many of them have been delivered. */
  private readonly startValues: Float64Array[];
  private delivered = 0;
  private rejections = 0;
  /** The rejections outside a start, each of which fades with the steps that follow. */
  private recentRejections = 0;
  private isIllConditioned?: boolean;
  private t = NaN;
  private h = NaN;
  private readonly steps: SlackSteps;
  private readonly starter: Starter;
  private readonly tEnd: number;

  constructor(steps: SlackSteps, context: Context) {
    const { dimension, y0, tEnd } = context.system;
    [this.y, this.next, this.error, ...this.startValues] = slices(steps.k + 4, dimension);
    this.y.set(y0);
    this.order = steps.order;
    this.errorPower = steps.order + 1;
    const { plan, order } = prepare(requireMethod('dormand-prince-5-4', []));
    this.starter = oneStepStarter(plan, order, context);
    this.steps = steps;
    this.tEnd = tEnd;
  }

  get isPreaccepted(): boolean {
    return this.delivered > 0 && this.delivered < this.startValues.length;
  }

  adjust(t: number, wanted: number): number {
    if (this.isPreaccepted) return this.h;
    const isStuck = this.rejections >= RESTART_AFTER;
    if (this.recentRejections >= MANY_REJECTIONS)
      this.isIllConditioned ??= isIllConditioned(this.steps.method);
    const starting = this.startValues.length + 1;
    const grows = wanted / this.h > WORTH_RESTARTING && (this.tEnd - t) / wanted > starting;
    const changes = !this.isIllConditioned || this.rejections > 0 || grows;
    if (this.isIllConditioned ? changes : isStuck) this.delivered = 0;
    const proposed = changes ? wanted : this.h;
    const room = (this.tEnd - t) / proposed;
    // A start must leave room for its own steps, and no step should leave a sliver.
    if (this.delivered === 0) return proposed * Math.min(1, room / starting);
    return room < 1.1 ? (proposed * room) / (room > 1 + 1e-9 ? 2 : 1) : proposed;
  }

  attempt(t: number, h: number): Cause | undefined {
    const { steps, startValues, error, delivered } = this;
    this.order = delivered < steps.k - 1 ? this.starter.order : steps.order;
    if (this.isPreaccepted) return void copy(startValues[delivered], this.next);
    this.rejections++;
    if (delivered > 0) this.recentRejections++;
    this.t = t;
    this.h = h;
    const cause = delivered === 0 ? this.start(t, h) : steps.attempt(t, h, this.starter);
    copy(delivered === 0 ? startValues[0] : steps.next, this.next);
    for (let i = 0; i < error.length; i++) error[i] = steps.next[i] - steps.predicted[i];
    return cause;
  }

  accept(): void {
    if (this.delivered < this.startValues.length) this.delivered++;
    else {
      this.steps.accept(this.t + this.h);
      this.recentRejections = DECAY * (this.recentRejections - 1);
    }
    copy(this.next, this.y);
    this.rejections = 0;
  }

  interpolate(t: number, out: Float64Array): void {
    this.steps.interpolate(t, out);
  }

  /** Takes the steps of a start. Only the last has an estimate, so all are accepted or rejected with it. */
  private start(t: number, h: number): Cause | undefined {
    const { steps, startValues } = this;
    steps.reset(t, this.y);
    for (let j = 0; j < startValues.length; j++) {
      const cause = steps.attempt(t + j * h, h, this.starter) ?? notFinite(steps.next, this.y);
      if (cause) return cause;
      copy(steps.next, startValues[j]);
      steps.accept(t + (j + 1) * h);
    }
  }
}
