import { applyBand } from '../../algebra/spectrum.ts';
import { addScaled, combine, copy, largest, slices } from '../../algebra/vectors.ts';
import type { Context } from '../contract.ts';
import { FINEST, Tolerance } from '../control/tolerance.ts';
import { indexWeight } from '../mass.ts';
import { Jacobian } from '../newton/jacobian.ts';
import type { NewtonMatrix } from '../newton/newton-matrix.ts';
import type { ImplicitEquations } from '../newton/newton.ts';
import { isFixedStep } from '../options.ts';
import type { StageGroup } from './plan.ts';
import type { Workspace } from './workspace.ts';

/** Guesses the solution at t + c·h. */
export type Predictor = (c: number, h: number, out: Float64Array) => void;

/** What the groups of stages of one method have in common. */
export interface Shared {
  context: Context;
  space: Workspace;
  jacobian: Jacobian;
  predict: Predictor;
}

/** At a fixed step, a component smaller than this share of the largest counts as that large. */
const FLOOR = 1e-3;

/** Y = ψ + Z with Z = A·K(Y), or MZ = A·hf(Y), for one group of stages; ψ is what is already known. */
export class ImplicitStages implements ImplicitEquations {
  readonly Y: Float64Array[];
  private readonly psi: Float64Array[];
  /** The increments are kept beside Y, since Y − ψ would lose the digits of a small increment. */
  private readonly Z: Float64Array[];
  readonly first: Float64Array[];
  private readonly scratch: Float64Array;
  private readonly product: Float64Array;
  /** The residual. Component k of stage i is at k·m + i. */
  readonly delta: Float64Array;
  private readonly frozen: Jacobian[];
  private readonly exact: Jacobian[];
  private jacobians: Jacobian[];
  private readonly tolerance?: Tolerance;
  /** The stage that lies furthest ahead. */
  private readonly latest: number;
  private readonly group: StageGroup;
  private readonly matrix: NewtonMatrix;
  private readonly shared: Shared;

  constructor(group: StageGroup, matrix: NewtonMatrix, shared: Shared) {
    const { system, options } = shared.context;
    const [m, n] = [group.to - group.from, system.dimension];
    this.group = group;
    this.matrix = matrix;
    this.shared = shared;
    this.Y = shared.space.Y.slice(group.from, group.to);
    const c = shared.space.plan.c.slice(group.from, group.to);
    this.latest = c.indexOf(Math.max(...c));
    this.psi = slices(m, n);
    this.Z = slices(m, n);
    this.first = slices(m, n);
    [this.scratch, this.product] = slices(2, n);
    this.delta = new Float64Array(m * n);
    this.jacobians = this.frozen = [shared.jacobian];
    this.exact = this.Y.map((_, i) => (i ? new Jacobian(system, group.A.length) : shared.jacobian));
    this.tolerance = isFixedStep(options) ? undefined : new Tolerance(options);
  }

  /** Sets ψ and the first guesses, before the iteration. */
  prepare(): void {
    const { space, predict } = this.shared;
    for (let i = 0, j = this.group.from; i < this.Y.length; i++, j++) {
      space.sum(space.plan.known[j], this.psi[i]);
      predict(space.plan.c[j], space.h, this.first[i]);
    }
    this.jacobians = this.frozen;
  }

  guess(): void {
    const { Y, Z, psi, first } = this;
    for (let i = 0; i < Y.length; i++) {
      copy(first[i], Y[i]);
      for (let k = 0; k < Y[i].length; k++) Z[i][k] = Y[i][k] - psi[i][k];
    }
  }

  residual(): void {
    const { Z, scratch, delta } = this;
    const { space } = this.shared;
    const { from, to } = this.group;
    const { mass } = this.shared.context.system;
    for (let j = from; j < to; j++) space.evaluate(j);
    for (let i = 0, m = to - from; i < m; i++) {
      space.sum(space.plan.coupled[from + i], scratch);
      if (mass) applyBand(mass, Z[i], this.product);
      const left = mass ? this.product : Z[i];
      for (let k = 0; k < scratch.length; k++) delta[k * m + i] = scratch[k] - left[k];
    }
  }

  linearise(exactly: boolean): void {
    const { t, h, plan } = this.shared.space;
    this.jacobians = exactly ? this.exact : this.frozen;
    for (let i = 0; i < this.jacobians.length; i++) {
      this.jacobians[i].update(t + plan.c[this.group.from + i] * h, this.Y[i]);
    }
  }

  solve(): boolean {
    return this.matrix.solve(this.shared.space.scale, this.jacobians, this.delta);
  }

  jacobianHolds(passes: number): boolean {
    const { t, h, plan } = this.shared.space;
    const { latest } = this;
    const time = t + plan.c[this.group.from + latest] * h;
    return this.matrix.holdsAt(this.frozen, time, this.Y[latest], passes);
  }

  update(): number {
    const { delta, tolerance } = this;
    const { context, space } = this.shared;
    const m = this.Y.length;
    const step = Math.min(1, Math.abs(space.h));
    // What is left in a position reaches a Nyström method's velocity through A⁻¹/h.
    const unit =
      (context.options.perUnitStep ? step : 1) * (space.plan.power === 2 ? step / 10 : 1);
    const index = context.system.dae?.variableIndex;
    let size = 0;
    for (let i = 0; i < m; i++) {
      const Y = this.Y[i];
      const Z = this.Z[i];
      const first = this.first[i];
      for (let k = 0; k < Y.length; k++) {
        Y[k] += delta[k * m + i];
        Z[k] += delta[k * m + i];
      }
      const floor = tolerance ? 0 : FLOOR * largest(Y);
      for (let k = 0; k < Y.length; k++) {
        const own = Math.max(Math.abs(Y[k]), Math.abs(first[k]));
        const scale = tolerance
          ? Math.max(unit * tolerance.iterationUnit(own), FINEST * own)
          : floor + own;
        const weight = index ? indexWeight(index[k], space.h) : 1;
        size = Math.max(size, (weight * Math.abs(delta[k * m + i])) / (scale + 1e-290));
      }
    }
    return size;
  }

  /**
   * Sets K after the iteration. It takes K = A⁻¹Z where it can, since evaluating f again would multiply
   * what is left of the iteration's error by the stiffness.
   */
  conclude(): void {
    const { Z } = this;
    const { space } = this.shared;
    const { from, to, A, inverse } = this.group;
    const { c, depths } = space.plan;
    for (let j = from; j < to; j++) if (!inverse || depths[j] > 1) space.evaluate(j);
    if (!inverse) return;
    const top = A.length - 1;
    for (let i = 0; i < Z.length; i++) {
      for (let d = 0; d < top; d++) {
        for (let j = from; j < to; j++)
          addScaled(Z[i], -A[d][i][j - from], space.K[d * c.length + j]);
      }
    }
    for (let j = from; j < to; j++) combine(inverse[j - from], Z, space.K[top * c.length + j]);
  }
}
