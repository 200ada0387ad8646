import { slices } from '../../algebra/vectors.ts';
import type { OdeSystem } from '../../problems/system.ts';

const NUDGE = Math.sqrt(Number.EPSILON);

/**
 * ∂f/∂y_j, or ∂f/∂t for j = n, by a difference on whichever side f has a value; else 0.
 * For points where the formula of the derivative is 0·∞ or 0/0, as that of y√y is at 0.
 */
export function differenceQuotient({ f }: OdeSystem, t: number, y: Float64Array, j: number) {
  const n = y.length;
  const [here, there, quotient] = slices(3, n);
  f(t, y, here);
  for (const side of [-1, 1]) {
    const moved = Float64Array.of(...y, t);
    const nudge = side * NUDGE * Math.max(Math.abs(moved[j]), 1e-3);
    moved[j] += nudge;
    f(moved[n], moved.subarray(0, n), there);
    for (let i = 0; i < n; i++) {
      const slope = (there[i] - here[i]) / nudge;
      if (Number.isFinite(slope)) quotient[i] = slope;
    }
  }
  return quotient;
}
