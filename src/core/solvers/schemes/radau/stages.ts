import { modulus } from '../../../algebra/complex.ts';
import { range } from '../../../algebra/field.ts';
import { slices } from '../../../algebra/vectors.ts';
import type { Context } from '../../contract.ts';
import { FINEST, Tolerance } from '../../control/tolerance.ts';
import type { Plan } from '../../lowered/plan.ts';
import type { Prepared } from '../../lowered/prepare.ts';
import { highestIndex, indexWeight, subtractMass } from '../../mass.ts';
import { eigenbasis } from '../../newton/eigenbasis.ts';
import { Jacobian } from '../../newton/jacobian.ts';
import { NewtonMatrix } from '../../newton/newton-matrix.ts';
import type { ImplicitEquations } from '../../newton/newton.ts';
import { mixStages } from '../../newton/transformed-matrix.ts';
import { interpolateInPlace } from '../../polynomial.ts';

/** A collocation method whose last node is 1 and whose first is not 0, such as Radau IIA. */
export interface Collocation {
  /** Row d gives the coefficient of x^(d+1) in u(t + xh) from the increments Z_i = Y_i − y. */
  toPolynomial: Float64Array;
  /** The weight of f(t, y) in the embedded formula: a real eigenvalue of A, if there is one. */
  gamma: number;
}

/** Recognises such a method by its coefficients: s coupled stages of stage order s, the last of them the result. */
export function asCollocation({
  lowered,
  plan,
  isOneStep,
  stageOrder,
}: Prepared): Collocation | undefined {
  const { c, groups, depth } = plan;
  const s = c.length;
  if (!isOneStep || depth > 1 || s < 2 || groups.length > 1 || stageOrder < s) return undefined;
  const isLast = lowered.B[0].every((b, j) => Math.abs(b - lowered.A[s - 1][j]) < 1e-14);
  const basis = isLast && groups[0].inverse && eigenbasis(groups[0].A[0]);
  if (!basis || basis.values.some(({ re }) => re <= 0)) return undefined;
  const rows = new Float64Array((s + 1) * s);
  const cardinal = slices(s + 1, s, rows);
  for (const i of range(s)) cardinal[i + 1][i] = 1;
  interpolateInPlace([0, ...c], cardinal);
  const gamma = basis.values.find(({ im }) => im === 0)?.re ?? modulus(basis.values[0]);
  return { toPolynomial: rows.subarray(s), gamma };
}

/** MZ = h (A⊗I) f(y + Z), for the increments Z_i = Y_i − y. Component k of stage i is at k·s + i. */
export class CollocationStages implements ImplicitEquations {
  /** The step under way. */
  t = NaN;
  h = NaN;
  readonly Z: Float64Array;
  /** The first guess at Z, which the caller fills. */
  readonly first: Float64Array;
  readonly matrix: NewtonMatrix;
  /** One Jacobian for all stages. */
  readonly jacobians: Jacobian[];
  readonly delta: Float64Array;
  private readonly F: Float64Array[];
  private readonly pool: Float64Array;
  private readonly Y: Float64Array;
  private readonly A: Float64Array;
  private readonly c: Float64Array;
  private readonly y: Float64Array;
  private readonly tolerance: Tolerance;
  private readonly strictness: number;
  private readonly context: Context;

  constructor({ c, groups: [{ A }] }: Plan, y: Float64Array, context: Context) {
    [this.Z, this.first, this.delta, this.pool] = slices(4, c.length * y.length);
    this.F = slices(c.length, y.length, this.pool);
    this.Y = new Float64Array(y.length);
    this.A = Float64Array.from(A[0].flat());
    this.c = Float64Array.from(c);
    this.y = y;
    this.matrix = new NewtonMatrix(A, context);
    this.jacobians = [new Jacobian(context.system)];
    this.tolerance = new Tolerance(context.options);
    // The true error is far below the estimate, the more so at fine tolerances. The iteration follows.
    const { iterationRtol: rtol } = this.tolerance;
    const { system } = context;
    // Above index 1, the next step divides what it leaves of a constraint by powers of h. At index 1,
    // the constraints may magnify rounding errors.
    const isHigher = highestIndex(system) > 1;
    const wanted = Math.max(0.01 / Math.sqrt(rtol), isHigher ? 1e3 : 1);
    const finest = system.dae && !isHigher ? 1e3 * FINEST : FINEST;
    this.strictness = Math.max(1, Math.min(wanted, rtol / finest));
    this.context = context;
  }

  guess(): void {
    const { Z, first } = this;
    for (let i = 0; i < Z.length; i++) Z[i] = first[i];
  }

  residual(): void {
    const { A, c, F, Y, Z, y, h, pool, delta } = this;
    const s = c.length;
    const n = y.length;
    const { mass } = this.context.system;
    for (let i = 0; i < s; i++) {
      for (let k = 0; k < n; k++) Y[k] = y[k] + Z[k * s + i];
      this.context.system.f(this.t + c[i] * h, Y, F[i]);
    }
    mixStages(A, pool, 'by stage', delta, 'by component');
    for (let i = 0; i < delta.length; i++) delta[i] = mass ? h * delta[i] : h * delta[i] - Z[i];
    if (mass) subtractMass(mass, Z, delta, s);
  }

  linearise(): void {
    this.jacobians[0].update(this.t, this.y);
  }

  solve(): boolean {
    return this.matrix.solve(this.h, this.jacobians, this.delta);
  }

  jacobianHolds(passes: number): boolean {
    const { Y, Z, y } = this;
    const s = this.c.length;
    for (let k = 0; k < y.length; k++) Y[k] = y[k] + Z[k * s + s - 1];
    return this.matrix.holdsAt(this.jacobians, this.t + this.h, Y, passes);
  }

  update(): number {
    const { Z, delta, y } = this;
    const s = this.c.length;
    const index = this.context.system.dae?.variableIndex;
    let size = 0;
    for (let k = 0; k < y.length; k++) {
      let most = 0;
      for (let at = k * s; at < (k + 1) * s; at++) {
        Z[at] += delta[at];
        most = Math.max(most, Math.abs(delta[at]));
      }
      if (index) most *= indexWeight(index[k], this.h);
      const end = Math.abs(y[k] + Z[k * s + s - 1]);
      size = Math.max(size, most / this.tolerance.iterationUnit(Math.max(Math.abs(y[k]), end)));
    }
    return this.strictness * size;
  }
}
