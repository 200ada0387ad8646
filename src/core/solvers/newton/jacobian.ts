import { BandMatrix } from '../../algebra/lu.ts';
import { slices } from '../../algebra/vectors.ts';
import type { OdeSystem } from '../../problems/system.ts';

/** The half-width of a band that holds the Jacobian. */
export const halfWidth = ({ bandwidth, dimension }: OdeSystem): number =>
  bandwidth ? Math.max(bandwidth.lower, bandwidth.upper) : dimension;

/** The Jacobian of f where it was last evaluated, and its powers. */
export class Jacobian {
  /** Counts the updates, so that a factorisation can tell that it is out of date. */
  version = 0;
  /** The largest absolute row sum of J. */
  norm = NaN;
  /** J, J², … are made on the first update, since functional iteration never needs them. */
  readonly powers: BandMatrix[] = [];
  private readonly system: OdeSystem;
  private readonly degree: number;

  constructor(system: OdeSystem, degree = 1) {
    this.system = system;
    this.degree = degree;
  }

  update(t: number, y: Float64Array): void {
    const { powers, system } = this;
    for (let d = powers.length + 1; d <= this.degree; d++) {
      const { dimension: n, bandwidth } = system;
      powers.push(new BandMatrix(n, d * (bandwidth?.lower ?? n), d * (bandwidth?.upper ?? n)));
    }
    const { entries } = powers[0];
    system.jacobian(t, y, entries);
    for (let i = 0; i < entries.length; i++) if (!Number.isFinite(entries[i])) this.repair(t, y);
    for (let d = 1; d < powers.length; d++) powers[d].setProduct(powers[d - 1], powers[0]);
    this.version++;
    const [J] = powers;
    this.norm = 0;
    for (let i = 0; i < J.size; i++) {
      let sum = 0;
      for (let at = J.row(i) + J.first(i), end = J.row(i) + J.last(i); at <= end; at++) {
        sum += Math.abs(entries[at]);
      }
      if (sum > this.norm) this.norm = sum;
    }
  }

  /** Replaces NaN by a difference quotient, and ±∞ by 0: else every update would vanish. */
  private repair(t: number, y: Float64Array): void {
    const [J] = this.powers;
    const columns: Float64Array[] = [];
    const isInRange = y.every(Number.isFinite);
    for (let i = 0; i < J.size; i++) {
      for (let j = J.first(i); j <= J.last(i); j++) {
        const place = J.row(i) + j;
        if (Number.isNaN(J.entries[place]) && isInRange) {
          J.entries[place] = (columns[j] ??= differenceQuotient(this.system, t, y, j))[i];
        } else if (!Number.isFinite(J.entries[place])) J.entries[place] = 0;
      }
    }
  }
}

const DELTA = Math.sqrt(Number.EPSILON);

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
    const delta = side * DELTA * Math.max(Math.abs(moved[j]), 1e-3);
    moved[j] += delta;
    f(moved[n], moved.subarray(0, n), there);
    for (let i = 0; i < n; i++) {
      const slope = (there[i] - here[i]) / delta;
      if (Number.isFinite(slope)) quotient[i] = slope;
    }
  }
  return quotient;
}
