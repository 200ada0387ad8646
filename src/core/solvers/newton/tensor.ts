import { addScaled, copy, dotProduct, slices } from '../../algebra/vectors.ts';

/**
 * Newton's model F + Jd with the term ½ a (sᵀd)² of Schnabel and Frank (Tensor Methods for Nonlinear
 * Equations), which makes it exact at the previous iterate x + s. It costs one more solve.
 */
export class TensorModel {
  private readonly before: Float64Array;
  private readonly now: Float64Array;
  private readonly s: Float64Array;
  private readonly w: Float64Array;

  constructor(size: number) {
    [this.before, this.now, this.s, this.w] = slices(4, size);
  }

  /** Replaces `equations.solve`. The step is Newton's unless the last one lessened ‖F‖. */
  solve(equations: { delta: Float64Array; solve(): boolean }, isFirst: boolean): boolean {
    const { before, now, s, w } = this;
    const { delta } = equations;
    copy(delta, now);
    const square = dotProduct(s, s) ** 2;
    const isCurved = !isFirst && square > 0 && dotProduct(now, now) < dotProduct(before, before);
    if (isCurved) {
      copy(before, delta);
      if (!equations.solve()) return false;
      copy(delta, w);
      copy(now, delta);
    }
    if (!equations.solve()) return false;
    if (isCurved) {
      // delta is −J⁻¹F, and w becomes J⁻¹a. Then β = sᵀd solves ½Qβ² + β + P = 0, or comes nearest.
      for (let k = 0; k < w.length; k++) w[k] = (2 * (delta[k] - w[k] - s[k])) / square;
      const P = -dotProduct(s, delta);
      const Q = dotProduct(s, w);
      const D = 1 - 2 * P * Q;
      addScaled(delta, D >= 0 ? -2 * (P / (1 + Math.sqrt(D))) ** 2 : (P - 1 / Q) / Q, w);
    }
    copy(now, before);
    for (let k = 0; k < s.length; k++) s[k] = -delta[k];
    return true;
  }
}
