// Alfeld and Lambert, Correction in the dominant space; Alfeld, Inverse linear multistep methods.
import { LU } from '../../../algebra/lu.ts';
import { addScaled, copy, dotProduct, largest, slices } from '../../../algebra/vectors.ts';
import type { OdeSystem } from '../../../problems/system.ts';
import type { Cause } from '../../failure.ts';
import type { Mode } from './power-method.ts';

/** The passes end at this change, relative to the solution; rounding may stall them a little sooner. */
const [CONVERGED, STALLED] = [1e-14, 1e-11];
const MOST_PASSES = 50;

/** The ways to choose ξ in y = ỹ + Σ ξ_i c_i. */
export class Corrections {
  /** ỹ, the result of the basic method, and its time. */
  readonly uncorrected: Float64Array;
  t = NaN;
  /** Kept from one step to the next, as a first guess. */
  readonly xi: Float64Array;
  private readonly y: Float64Array;
  private readonly f: Float64Array;
  private readonly change: Float64Array;
  private readonly gram: LU;
  private readonly modes: Mode[];
  private readonly system: OdeSystem;

  constructor(system: OdeSystem, modes: Mode[]) {
    [this.uncorrected, this.y, this.f] = slices(3, system.dimension);
    [this.xi, this.change] = slices(2, modes.length);
    this.gram = new LU(modes.length);
    this.modes = modes;
    this.system = system;
  }

  corrected(out: Float64Array): void {
    copy(this.uncorrected, out);
    for (let i = 0; i < this.xi.length; i++) addScaled(out, this.xi[i], this.modes[i].c);
  }

  /** ⟨d_i, y⟩ = 0 */
  project(): undefined {
    for (let i = 0; i < this.xi.length; i++)
      this.xi[i] = -dotProduct(this.modes[i].d, this.uncorrected);
  }

  /** ⟨d_i, f(y)⟩ = ⟨d_i, slope⟩ */
  matchSlope(slope: Float64Array): Cause | undefined {
    const { modes, change, f } = this;
    return this.iterate(() => {
      this.evaluate();
      addScaled(f, -1, slope);
      for (let i = 0; i < modes.length; i++)
        change[i] = -dotProduct(modes[i].d, f) / modes[i].lambda;
    });
  }

  /** ‖f(y)‖₂ is least. */
  minimiseGradient(): Cause | undefined {
    const { modes, change, f, gram } = this;
    for (let i = 0; i < modes.length; i++) {
      for (let j = 0; j < modes.length; j++) {
        gram.entries[gram.row(i) + j] = dotProduct(modes[i].c, modes[j].c);
      }
    }
    if (!gram.factor()) return 'no-gap';
    this.xi.fill(0);
    return this.iterate(() => {
      this.evaluate();
      for (let i = 0; i < modes.length; i++) change[i] = -dotProduct(modes[i].c, f);
      gram.solve(change);
      for (let i = 0; i < modes.length; i++) change[i] /= modes[i].lambda;
    });
  }

  /** One trapezoidal step along each c_i from the last point, whose other components stay frozen. */
  reduceToScalar(h: number, before: Float64Array, slope: Float64Array): Cause | undefined {
    const { modes, change, xi, y, f } = this;
    // Until the end, ξ is measured from the last point.
    xi.fill(0);
    const cause = this.iterate(() => {
      for (let i = 0; i < modes.length; i++) {
        const { lambda, c, d } = modes[i];
        copy(before, y);
        addScaled(y, xi[i], c);
        this.system.f(this.t, y, f);
        addScaled(f, 1, slope);
        change[i] = ((h / 2) * dotProduct(d, f) - xi[i]) / (1 - (h / 2) * lambda);
      }
    });
    copy(before, y);
    addScaled(y, -1, this.uncorrected);
    for (let i = 0; i < modes.length; i++) xi[i] += dotProduct(modes[i].d, y);
    return cause;
  }

  private evaluate(): void {
    this.corrected(this.y);
    this.system.f(this.t, this.y, this.f);
  }

  /** `pass` sets the next change of ξ. */
  private iterate(pass: () => void): Cause | undefined {
    const scale = largest(this.uncorrected);
    let before = Infinity;
    for (let count = 0; count < MOST_PASSES; count++) {
      pass();
      addScaled(this.xi, 1, this.change);
      const size = largest(this.change);
      if (size <= CONVERGED * scale || (size >= before && size <= STALLED * scale))
        return undefined;
      if (!(size < Infinity)) break;
      before = size;
    }
    return 'correction';
  }
}
