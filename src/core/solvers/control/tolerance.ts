import { tolerances, type Choice, type SolveOptions } from '../options.ts';

/** No tolerance is taken to ask for more than this of an iteration. */
export const FINEST = 1e3 * Number.EPSILON;

/** Measures vectors in units of the tolerance, atol + rtol·|y| in each component. */
export class Tolerance {
  readonly rtol: number;
  readonly atol: number;
  readonly iterationRtol: number;
  private readonly kind: Choice<'norm'>;

  constructor(options: SolveOptions) {
    const { rtol, atol } = tolerances(options);
    this.rtol = rtol;
    this.iterationRtol = Math.max(rtol, FINEST);
    // With atol = 0, a component that is and stays 0 must not give 0/0.
    this.atol = Math.max(atol, 1e-300);
    this.kind = options.norm ?? 'rms';
  }

  /**
   * The unit in which an iteration measures a component of this size. One far below atol is still
   * found to a few digits: with the wrong sign, a small concentration can make a problem unstable.
   */
  iterationUnit(size: number): number {
    return Math.min(this.atol, 0.01 * (0.01 * this.atol + size)) + this.iterationRtol * size;
  }

  /** The size of x, with |y| the larger of two solutions, such as the two ends of a step. */
  norm(x: Float64Array, y: Float64Array, other = y): number {
    const { atol, rtol } = this;
    let squares = 0;
    let most = 0;
    for (let k = 0; k < x.length; k++) {
      const scaled = x[k] / (atol + rtol * Math.max(Math.abs(y[k]), Math.abs(other[k])));
      const square = scaled * scaled;
      squares += square;
      if (square > most) most = square;
    }
    if (this.kind === 'max' && !Number.isNaN(squares)) return Math.sqrt(most);
    return Math.sqrt(this.kind === 'rms' ? squares / x.length : squares);
  }
}
