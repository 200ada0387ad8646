import { LU } from '../../algebra/lu.ts';
import type { Matrix } from '../../algebra/matrix.ts';
import { applyBand } from '../../algebra/spectrum.ts';
import { Refusal } from '../../refusal.ts';
import type { Context } from '../contract.ts';
import { eigenbasis } from './eigenbasis.ts';
import { JacobianCheck } from './jacobian-check.ts';
import { halfWidth, type Jacobian } from './jacobian.ts';
import { TransformedMatrix } from './transformed-matrix.ts';

/** The limit is 320 MB of doubles. */
const MOST_ENTRIES = 4e7;

/**
 * I − h A₁⊗J − h² A₂⊗J² − … for m coupled stages, factorised only when h or J has changed.
 * For M y′ = f, I⊗M takes the place of I.
 * Component k of stage i is unknown k·m + i, which keeps the matrix banded if J is.
 * With one Jacobian and a diagonalisable A, it is solved in the eigenbasis of A.
 */
export class NewtonMatrix {
  private lu?: LU;
  private check?: JacobianCheck;
  private product?: Float64Array;
  private readonly transformed?: TransformedMatrix;
  private h = NaN;
  private version = -1;
  private regular = false;
  private readonly A: Matrix<number>[];
  private readonly context: Context;

  constructor(A: Matrix<number>[], context: Context) {
    this.A = A;
    this.context = context;
    const basis = A.length === 1 && A[0].length > 1 && eigenbasis(A[0]);
    if (basis) this.transformed = new TransformedMatrix(basis, context.system);
  }

  /** Solves in place, with one Jacobian for all stages or one for each. False if singular. */
  solve(h: number, jacobians: readonly Jacobian[], b: Float64Array): boolean {
    const solver = (jacobians.length === 1 && this.transformed) || (this.lu ??= this.allocate());
    const version = jacobians.length > 1 ? -jacobians[0].version : jacobians[0].version;
    if (h !== this.h || version !== this.version) {
      if (solver instanceof LU) this.assemble(solver, h, jacobians);
      this.regular =
        solver instanceof LU ? solver.factor() : solver.factor(h, jacobians[0].powers[0]);
      this.context.stats.factorizations++;
      this.h = h;
      this.version = version;
    }
    if (this.regular) solver.solve(b);
    return this.regular;
  }

  /** Whether the matrix as last factorised, with this Jacobian, still serves at the stage (t, y). */
  holdsAt(jacobians: readonly Jacobian[], t: number, y: Float64Array, passes?: number): boolean {
    const { h, context } = this;
    if (context.system.hasConstantJacobian) return true;
    this.check ??= new JacobianCheck(this.A, context);
    const solve = (b: Float64Array) => this.solve(h, jacobians, b);
    return this.check.holds(h, jacobians[0], t, y, solve, passes);
  }

  /** Solves with I − hλJ as last factorised. False unless λ is a real eigenvalue of A. */
  solveBlock(lambda: number, b: Float64Array): boolean {
    return (
      this.version > 0 && this.transformed !== undefined && this.transformed.solveBlock(lambda, b)
    );
  }

  /** For one stage of an ODE: whether the matrix is singular for some shorter step, as its sign shows. */
  get isPastPole(): boolean {
    return this.lu?.sign === -1;
  }

  /** e ← (M − hAJ)⁻¹ M e, for one stage. */
  filter(h: number, jacobians: readonly Jacobian[], e: Float64Array): boolean {
    const { mass } = this.context.system;
    if (mass) {
      const product = (this.product ??= new Float64Array(e.length));
      applyBand(mass, e, product);
      e.set(product);
    }
    return this.solve(h, jacobians, e);
  }

  private allocate(): LU {
    const { system } = this.context;
    const m = this.A[0].length;
    const size = m * system.dimension;
    const bandwidth = m * (this.A.length * halfWidth(system) + 1) - 1;
    if (size * Math.min(size, 3 * bandwidth + 1) > MOST_ENTRIES) {
      throw new Refusal(
        `${m} coupled stages of ${system.dimension} equations need too large a matrix: take fewer of either`,
      );
    }
    return new LU(size, bandwidth);
  }

  private assemble(lu: LU, h: number, jacobians: readonly Jacobian[]): void {
    const { A } = this;
    const m = A[0].length;
    lu.entries.fill(0);
    const { mass } = this.context.system;
    for (let i = 0; i < lu.size; i++) {
      if (!mass) lu.entries[lu.row(i) + i] = 1;
      else {
        const k = Math.floor(i / m);
        for (let l = mass.first(k), last = mass.last(k); l <= last; l++) {
          lu.entries[lu.row(i) + l * m + (i % m)] = mass.entries[mass.row(k) + l];
        }
      }
    }
    for (let d = 0, scale = h; d < A.length; d++, scale *= h) {
      for (let j = 0; j < m; j++) {
        const J = jacobians[j % jacobians.length].powers[d];
        for (let i = 0; i < m; i++) {
          const weight = scale * A[d][i][j];
          for (let k = 0; k < J.size && weight !== 0; k++) {
            const to = lu.row(k * m + i) + j;
            const from = J.row(k);
            for (let l = J.first(k), last = J.last(k); l <= last; l++) {
              lu.entries[to + l * m] -= weight * J.entries[from + l];
            }
          }
        }
      }
    }
  }
}
