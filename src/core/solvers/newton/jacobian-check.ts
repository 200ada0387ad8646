import type { Matrix } from '../../algebra/matrix.ts';
import { largest } from '../../algebra/vectors.ts';
import type { Context } from '../contract.ts';
import { Jacobian } from './jacobian.ts';

/** With ‖hAJ‖ below this, I − hA⊗J shrinks no residual enough to hide it. */
const HARMLESS = 2;
/** The probe must shrink to this share in so many passes: a rate of about 1/2. */
const [SHRUNK, PASSES] = [0.01, 7];
/** A component smaller than this share of the largest is probed as if it were that large. */
const FLOOR = 1e-3;

/**
 * Tests a kept Jacobian J against the true one J* at a stage. If stiffness has faded since J was found,
 * (M − hA⊗J)⁻¹ makes every update and every filtered estimate tiny, and the updates cannot show that,
 * least of all beside components that do converge. So the iteration's own error propagation,
 * e ← (M − hA⊗J)⁻¹ hA⊗(J* − J) e, is applied to a probe, which it must shrink. That needs no
 * factorisation and no value of f.
 */
export class JacobianCheck {
  private readonly present: Jacobian;
  private readonly probe: Float64Array;
  private readonly image: Float64Array;
  /** Uneven numbers, so that the probe has a part along every mode. */
  private readonly pattern: Float64Array;
  private readonly sizeOfA: number;
  private readonly A: Matrix<number>[];
  private readonly context: Context;

  constructor(A: Matrix<number>[], context: Context) {
    const { dimension } = context.system;
    this.A = A;
    this.context = context;
    this.present = new Jacobian(context.system, A.length);
    this.probe = new Float64Array(A[0].length * dimension);
    this.image = new Float64Array(this.probe.length);
    this.pattern = new Float64Array(dimension).map((_, k) => 0.4 + (((k + 1) * 0.618034) % 1));
    this.sizeOfA = Math.max(...A.flat().map((row) => row.reduce((s, x) => s + Math.abs(x), 0)));
  }

  /** Whether `kept` still serves at (t, y). `solve` applies (M − hA⊗J)⁻¹ in place. */
  holds(
    h: number,
    kept: Jacobian,
    t: number,
    y: Float64Array,
    solve: (b: Float64Array) => void,
    passes = 0,
  ): boolean {
    const { probe, image, pattern } = this;
    const { stats, system } = this.context;
    if (!system.mass && Math.abs(h) * this.sizeOfA * kept.norm < HARMLESS) return true;
    const { jacobians } = stats;
    this.present.update(t, y);
    stats.jacobians = jacobians;
    stats.jacobianChecks = (stats.jacobianChecks ?? 0) + 1;
    const m = this.A[0].length;
    const floor = FLOOR * largest(y) || 1;
    for (let k = 0; k < y.length; k++) {
      for (let i = 0; i < m; i++) probe[k * m + i] = pattern[k] * (Math.abs(y[k]) + floor);
    }
    for (let pass = Math.max(passes, PASSES); pass > 0; pass--) {
      this.applyDifference(h, kept);
      solve(image);
      let size = 0;
      for (let k = 0; k < y.length; k++) {
        for (let at = k * m; at < (k + 1) * m; at++) {
          probe[at] = image[at];
          size = Math.max(size, Math.abs(image[at]) / (Math.abs(y[k]) + floor));
        }
      }
      if (size <= SHRUNK) return true;
    }
    return false;
  }

  /** image = Σ h^d A_d⊗(J*^d − J^d) probe */
  private applyDifference(h: number, kept: Jacobian): void {
    const { A, probe, image } = this;
    const m = A[0].length;
    for (let i = 0; i < image.length; i++) image[i] = 0;
    for (let d = 0, scale = h; d < A.length; d++, scale *= h) {
      const J = kept.powers[d];
      const { entries } = this.present.powers[d];
      for (let k = 0; k < J.size; k++) {
        const [row, first, last] = [J.row(k), J.first(k), J.last(k)];
        for (let j = 0; j < m; j++) {
          let sum = 0;
          for (let l = first; l <= last; l++) {
            sum += (entries[row + l] - J.entries[row + l]) * probe[l * m + j];
          }
          for (let i = 0; i < m; i++) image[k * m + i] += scale * A[d][i][j] * sum;
        }
      }
    }
  }
}
