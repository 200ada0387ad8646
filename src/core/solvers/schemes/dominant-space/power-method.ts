import type { BandMatrix } from '../../../algebra/lu.ts';
import { applyBand } from '../../../algebra/spectrum.ts';
import { addScaled, copy, dotProduct, length, slices } from '../../../algebra/vectors.ts';
import type { OdeSystem } from '../../../problems/system.ts';
import type { Cause } from '../../failure.ts';
import { Jacobian } from '../../newton/jacobian.ts';

/** An eigenvalue with its right and left eigenvectors: ‖c‖ = 1 and ⟨d, c⟩ = 1. */
export interface Mode {
  lambda: number;
  readonly c: Float64Array;
  readonly d: Float64Array;
}

export const blankModes = (s: number, n: number): Mode[] =>
  Array.from({ length: s }, () => ({
    lambda: NaN,
    c: new Float64Array(n),
    d: new Float64Array(n),
  }));

/** An error in c leaves that share of the correction behind, so the iteration goes on to rounding. */
const CONVERGED = 1e-13;
/** Deflation magnifies rounding errors, which may stall it as early as this. */
const STALLED = 1e-10;
const MOST_ITERATIONS = 200;

function applyTransposed(A: BandMatrix, x: Float64Array, out: Float64Array): void {
  out.fill(0);
  for (let i = 0; i < A.size; i++) {
    for (let j = A.first(i); j <= A.last(i); j++) out[j] += A.entries[A.row(i) + j] * x[i];
  }
}

function divideBy(x: Float64Array, divisor: number): void {
  for (let i = 0; i < x.length; i++) x[i] /= divisor;
}

/** The s eigenvalues of the Jacobian that are largest in modulus: the power method with Hotelling's deflation. */
export class DominantSpace {
  /** Each `update` starts from the vectors of the last. */
  readonly modes: Mode[];
  private readonly jacobian: Jacobian;
  private readonly w: Float64Array;
  private readonly u: Float64Array;

  constructor(system: OdeSystem, s: number) {
    this.modes = blankModes(s, system.dimension);
    // Any vectors will do that no symmetry of a problem singles out.
    this.modes.forEach(({ c, d }, j) => {
      c.forEach((_, i) => (c[i] = d[i] = Math.cos(0.8 * (i + j) * (i + 1))));
    });
    this.jacobian = new Jacobian(system);
    [this.w, this.u] = slices(2, system.dimension);
  }

  update(t: number, y: Float64Array): Cause | undefined {
    this.jacobian.update(t, y);
    for (let i = 0; i < this.modes.length; i++) {
      const mode = this.modes[i];
      const cause = this.iterate(i, false, mode.c) ?? this.iterate(i, true, mode.d);
      if (cause) return cause;
      divideBy(mode.d, dotProduct(mode.d, mode.c));
      this.apply(i, false, mode.c, this.w);
      mode.lambda = dotProduct(mode.d, this.w);
      if (!Number.isFinite(mode.lambda)) return 'no-gap';
    }
  }

  /** Multiplies by J − Σ λ c dᵀ over the first `found` modes, or by its transpose. */
  private apply(found: number, left: boolean, x: Float64Array, out: Float64Array): void {
    (left ? applyTransposed : applyBand)(this.jacobian.powers[0], x, out);
    for (let j = 0; j < found; j++) {
      const { lambda, c, d } = this.modes[j];
      addScaled(out, -lambda * dotProduct(left ? c : d, x), left ? d : c);
    }
  }

  private iterate(found: number, left: boolean, v: Float64Array): Cause | undefined {
    const { w } = this;
    let change = Infinity;
    divideBy(v, length(v));
    for (let count = 0; count < MOST_ITERATIONS && change > CONVERGED; count++) {
      this.apply(found, left, v, w);
      const size = length(w);
      if (!(size > 0 && size < Infinity)) return size === 0 ? 'not-stiff' : 'overflow';
      // A negative eigenvalue would flip the vector every time.
      divideBy(w, dotProduct(w, v) < 0 ? -size : size);
      addScaled(v, -1, w);
      change = length(v);
      copy(w, v);
    }
    if (change <= STALLED) return undefined;
    return this.rotates(found, left, v) ? 'complex-pair' : 'no-gap';
  }

  /** Whether the matrix has complex eigenvalues on the plane in which the iterates have settled. */
  private rotates(found: number, left: boolean, v: Float64Array): boolean {
    const { w, u } = this;
    this.apply(found, left, v, w);
    const a = dotProduct(v, w);
    addScaled(w, -a, v);
    const below = length(w);
    divideBy(w, below);
    this.apply(found, left, w, u);
    return (a - dotProduct(w, u)) ** 2 + 4 * below * dotProduct(v, u) < 0;
  }
}
