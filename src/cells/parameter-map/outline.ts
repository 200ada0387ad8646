import { complex, type Complex } from '../../core/algebra/complex.ts';
import type { Axis } from '../../core/report/map/family.ts';
import { fractionAlong } from './axes.ts';

/**
 * One pass of Laplacian smoothing, with weights (1, 2, 1)/4, to even out the steps of the lattice.
 * Points on the frame and the ends of long edges stay.
 */
function smoothed(ring: number[][], cell: number): number[][] {
  const n = ring.length - 1;
  return ring.map((p, k) => {
    const [before, after] = [ring[(k + n - 1) % n], ring[(k + 1) % n]];
    const isStep = [before, after].every((q) => Math.hypot(q[0] - p[0], q[1] - p[1]) < 6 * cell);
    const isOnFrame = p.some((t) => t <= 0 || t >= 1);
    return isStep && !isOnFrame ? p.map((t, i) => (before[i] + 2 * t + after[i]) / 4) : p;
  });
}

/** The edge of a region as it is drawn, from a ring on a lattice of `fine` steps a side. */
export function outlineOf(ring: Complex[], [X, Y]: Axis[], fine: number): Complex[] {
  const fractions = ring.map(({ re, im }) => [fractionAlong(X, re), fractionAlong(Y, im)]);
  return [1, 2, 3]
    .reduce((points) => smoothed(points, 1 / fine), fractions)
    .map(([u, v]) => complex(X.min + u * (X.max - X.min), Y.min + v * (Y.max - Y.min)));
}
