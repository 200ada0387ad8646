// Lewis and Stovall, A FORTRAN version of Nordsieck's scheme (Los Alamos report LA-3292).
import { addScaled, copy, largest, slices } from '../../../algebra/vectors.ts';
import type { OdeSystem } from '../../../problems/system.ts';
import { Jacobian } from '../../newton/jacobian.ts';
import { rescale, shiftByOne } from '../../polynomial.ts';

const L = [95 / 288, 1, 25 / 24, 35 / 72, 5 / 48, 1 / 120];

/** The smaller of the largest absolute row sum and column sum of ∂f/∂y. */
function normOfJacobian(system: OdeSystem) {
  const jacobian = new Jacobian(system);
  const [rows, columns] = slices(2, system.dimension);
  return (t: number, y: Float64Array) => {
    jacobian.update(t, y);
    const J = jacobian.powers[0];
    rows.fill(0);
    columns.fill(0);
    for (let i = 0; i < J.size; i++) {
      for (let j = J.first(i); j <= J.last(i); j++) {
        const size = Math.abs(J.entries[J.row(i) + j]);
        rows[i] += size;
        columns[j] += size;
      }
    }
    return Math.min(largest(rows), largest(columns));
  };
}

/** A polynomial of degree 5 as z_j ≈ h^j y^(j)(t)/j!, and Nordsieck's step for it. */
export class NordsieckArray {
  t = NaN;
  h = NaN;
  readonly z: Float64Array[];
  /** The two tests of the last trial: ‖δ‖∞, where δ ≈ h⁶y⁽⁶⁾, and l₀|h| times the bound on the eigenvalues. */
  deltaNorm = NaN;
  contraction = NaN;
  private readonly p: Float64Array[];
  private readonly u: Float64Array;
  private readonly delta: Float64Array;
  private readonly system: OdeSystem;
  private readonly bound?: (t: number, y: Float64Array) => number;

  /** Without the `tests`, no bound on the eigenvalues is worked out. */
  constructor(system: OdeSystem, tests: boolean) {
    const n = system.dimension;
    [this.z, this.p] = [slices(L.length, n), slices(L.length, n)];
    [this.u, this.delta] = slices(2, n);
    this.system = system;
    if (tests) this.bound = system.spectralBound ?? normOfJacobian(system);
  }

  /** Predicts, then evaluates and corrects twice, and leaves z as it is. */
  trial(): void {
    const { z, p, u, delta, h, system } = this;
    const t = this.t + h;
    for (let j = 0; j < z.length; j++) copy(z[j], p[j]);
    shiftByOne(p);
    system.f(t, p[0], delta);
    for (let i = 0; i < u.length; i++) u[i] = p[0][i] + L[0] * (h * delta[i] - p[1][i]);
    system.f(t, u, delta);
    for (let i = 0; i < u.length; i++) delta[i] = h * delta[i] - p[1][i];
    this.deltaNorm = largest(delta);
    this.contraction = this.bound ? L[0] * Math.abs(h * this.bound(t, u)) : 0;
  }

  accept(): void {
    const { z, p } = this;
    for (let j = 0; j < z.length; j++) {
      copy(p[j], z[j]);
      addScaled(z[j], L[j], this.delta);
    }
    this.t += this.h;
  }

  rescale(ratio: number): void {
    rescale(this.z, ratio);
    this.h *= ratio;
  }
}
