import { copy, slices } from '../../../algebra/vectors.ts';
import type { Context } from '../../contract.ts';
import { Tolerance } from '../../control/tolerance.ts';
import { indexWeight, subtractMass } from '../../mass.ts';
import { Jacobian } from '../../newton/jacobian.ts';
import { NewtonMatrix } from '../../newton/newton-matrix.ts';
import type { ImplicitEquations } from '../../newton/newton.ts';

/** The estimate is a small multiple of the correction, so the iteration may stop this much sooner. */
const SLACK = 3;

/** The corrector equation M (z_1 + e) = h f(t, Y) with Y = z_0 + l_0·e, for the predicted z. */
export class Corrector implements ImplicitEquations {
  /** The end of the step under way, its length, and l_0. */
  t = NaN;
  h = NaN;
  l0 = NaN;
  readonly e: Float64Array;
  readonly Y: Float64Array;
  readonly delta: Float64Array;
  private readonly z: Float64Array[];
  private readonly jacobians: Jacobian[];
  private readonly matrix: NewtonMatrix;
  private readonly tolerance: Tolerance;
  private readonly context: Context;

  constructor(predicted: Float64Array[], context: Context) {
    [this.e, this.Y, this.delta] = slices(3, context.system.dimension);
    this.z = predicted;
    this.jacobians = [new Jacobian(context.system)];
    this.matrix = new NewtonMatrix([[[1]]], context);
    this.tolerance = new Tolerance(context.options);
    this.context = context;
  }

  guess(): void {
    const { e } = this;
    copy(this.z[0], this.Y);
    for (let k = 0; k < e.length; k++) e[k] = 0;
  }

  residual(): void {
    const { delta, e, h } = this;
    const slope = this.z[1];
    this.context.system.f(this.t, this.Y, delta);
    const { mass } = this.context.system;
    if (!mass) for (let k = 0; k < e.length; k++) delta[k] = h * delta[k] - slope[k] - e[k];
    else {
      for (let k = 0; k < e.length; k++) delta[k] *= h;
      subtractMass(mass, slope, delta);
      subtractMass(mass, e, delta);
    }
  }

  filter(error: Float64Array): void {
    this.matrix.filter(this.h * this.l0, this.jacobians, error);
  }

  linearise(): void {
    this.jacobians[0].update(this.t, this.Y);
  }

  solve(): boolean {
    return this.matrix.solve(this.h * this.l0, this.jacobians, this.delta);
  }

  jacobianHolds(passes: number): boolean {
    return this.matrix.holdsAt(this.jacobians, this.t, this.Y, passes);
  }

  update(): number {
    const { delta, e, Y, l0 } = this;
    const predicted = this.z[0];
    const index = this.context.system.dae?.variableIndex;
    let size = 0;
    for (let k = 0; k < e.length; k++) {
      e[k] += delta[k];
      Y[k] = predicted[k] + l0 * e[k];
      const scale = this.tolerance.iterationUnit(Math.max(Math.abs(Y[k]), Math.abs(predicted[k])));
      const weight = index ? indexWeight(index[k], this.h) : 1;
      size = Math.max(size, (weight * Math.abs(delta[k])) / scale);
    }
    return (Math.abs(l0) * size) / SLACK;
  }
}
