import { BandMatrix } from '../../algebra/lu.ts';
import type { OdeSystem } from '../../problems/system.ts';

/** The half-width of a band that holds the Jacobian. */
export const halfWidth = ({ bandwidth, dimension }: OdeSystem): number =>
  bandwidth ? Math.max(bandwidth.lower, bandwidth.upper) : dimension;

/** The Jacobian of f where it was last evaluated, and its powers. */
export class Jacobian {
  /** Counts the updates, so that a factorisation can tell that it is out of date. */
  version = 0;
  /** J, J², …; made on the first update, since functional iteration never needs them. */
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
    // An infinite slope, as of √y at 0, would make every update vanish and pass for convergence.
    for (let i = 0; i < entries.length; i++) if (!Number.isFinite(entries[i])) entries[i] = 0;
    for (let d = 1; d < powers.length; d++) powers[d].setProduct(powers[d - 1], powers[0]);
    this.version++;
  }
}
