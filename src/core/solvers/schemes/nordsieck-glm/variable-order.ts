import { clamp } from '../../../algebra/clamp.ts';
import { addScaled, copy, slices } from '../../../algebra/vectors.ts';
import type { Method } from '../../../methods/method.ts';
import type { Context, Controller, EstimatingScheme } from '../../contract.ts';
import { adaptiveSteps } from '../../control/adaptive-steps.ts';
import { askedController, createController } from '../../control/controllers.ts';
import { Tolerance } from '../../control/tolerance.ts';
import type { Cause } from '../../failure.ts';
import { prepare } from '../../lowered/prepare.ts';
import type { Choice } from '../../options.ts';
import { variableOrderOptions, type SchemeRow } from '../row.ts';
import { NordsieckVector } from './vector.ts';

/** Methods of the orders 1, 2, …, and what the estimate of each is multiplied by. */
export interface Sequence {
  methods: readonly Method[];
  weight(order: number, errorConstant: number): number;
}

/** Halves or doubles at most. A step aims at `safety` times the longest that would pass. */
export const limitedController = (safety: number, afterRejection = safety): Controller => ({
  accepts: (error) => error <= 1,
  ratio: (error, k) => clamp((error <= 1 ? safety : afterRejection) * error ** (-1 / k), 0.5, 2),
});

/** Starts at order 1 from (y, hf). A subclass decides in `adjust` when to change the order. */
export abstract class VariableOrder implements EstimatingScheme {
  readonly y: Float64Array;
  readonly next: Float64Array;
  readonly error: Float64Array;
  order = 1;
  /** Accepted steps at this order: in all, and since the last rejection. */
  protected steps = 0;
  protected inARow = 0;
  protected rejected = false;
  protected vector: NordsieckVector;
  /** The estimates of the last two accepted steps, and their lengths. */
  private readonly estimates: Float64Array[];
  private readonly lengths = [NaN, NaN];
  private readonly scratch: Float64Array;
  private readonly vectors: NordsieckVector[] = [];
  private readonly highest: number;
  private readonly tolerance: Tolerance;
  private readonly sequence: Sequence;
  protected readonly context: Context;

  constructor(sequence: Sequence, context: Context) {
    const { system, options } = context;
    [this.y, this.next, this.error, this.scratch, ...this.estimates] = slices(6, system.dimension);
    this.y.set(system.y0);
    this.sequence = sequence;
    this.context = context;
    this.highest = Math.min(sequence.methods.length, options.maxOrder ?? Infinity);
    this.tolerance = new Tolerance(options);
    this.vector = this.ofOrder(1);
  }

  get errorPower(): number {
    return this.order + 1;
  }

  attempt(t: number, h: number): Cause | undefined {
    const { vector, error, y, scratch } = this;
    if (Number.isNaN(vector.h)) {
      this.context.system.f(t, y, scratch);
      for (let k = 0; k < y.length; k++) scratch[k] *= h;
      vector.begin(t, h, [y, scratch]);
    }
    if (this.rejected) this.inARow = 0;
    this.rejected = true;
    const cause = vector.attempt(t, h);
    if (cause) return cause;
    copy(vector.next[0], this.next);
    error.fill(0);
    addScaled(error, this.weight(this.order), vector.estimate);
  }

  accept(): void {
    const { vector, estimates, lengths } = this;
    vector.accept();
    copy(this.next, this.y);
    copy(estimates[0], estimates[1]);
    copy(vector.estimate, estimates[0]);
    lengths[1] = lengths[0];
    lengths[0] = vector.h;
    this.rejected = false;
    this.steps++;
    this.inARow++;
  }

  interpolate(t: number, out: Float64Array): void {
    this.vector.interpolate(t, out);
  }

  /** The error, in tolerances, that the last step would have had at the order k = p − 1, p or p + 1. */
  protected errorAt(k: number): number {
    const { order: p, estimates, lengths, scratch, vector } = this;
    if (k < 1 || k > this.highest) return Infinity;
    let size: number;
    if (k > p) {
      const { centre } = vector.formula;
      const ratio = lengths[0] / lengths[1];
      copy(estimates[0], scratch);
      addScaled(scratch, -(ratio ** (p + 1)), estimates[1]);
      size = this.tolerance.norm(scratch, this.y) / Math.abs(centre + (1 - centre) / ratio);
    } else size = this.tolerance.norm(k < p ? vector.z[p] : estimates[0], this.y);
    return this.weight(k) * size;
  }

  /** Going up appends the estimate to the Nordsieck vector; going down drops its last value. */
  protected changeOrder(k: number): void {
    const { t, h, z } = this.vector;
    if (k === this.order) return;
    this.vector = this.ofOrder(k);
    this.vector.begin(t, h, [...z, this.estimates[0]].slice(0, k + 1));
    this.order = k;
    this.steps = this.inARow = 0;
  }

  private weight(k: number): number {
    return this.sequence.weight(k, this.ofOrder(k).formula.errorConstant);
  }

  private ofOrder(k: number): NordsieckVector {
    if (this.vectors[k]) return this.vectors[k];
    const formula = prepare(this.sequence.methods[k - 1]).nordsieck();
    const weight = this.sequence.weight(k, formula.errorConstant);
    return (this.vectors[k] = new NordsieckVector(formula, weight, this.context));
  }
}

/** The row of a solver of variable order, with the norm and the controller that it uses unasked. */
export const variableOrderRow = (
  norm: Choice<'norm'>,
  controller: Controller,
  steps: (context: Context) => VariableOrder,
): Omit<SchemeRow, 'id' | 'name'> => ({
  takes: variableOrderOptions,
  defaults: () => ({ estimator: 'nordsieck', controller: 'with-order', norm }),
  create(context) {
    const asked = askedController(context.options) && createController(context.options);
    return adaptiveSteps(steps(context), context, asked ?? controller);
  },
});
