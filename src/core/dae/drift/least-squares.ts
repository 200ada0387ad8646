import { range } from '../../algebra/field.ts';
import { leastSquares } from '../../algebra/qr.ts';
import { addScaled, slices } from '../../algebra/vectors.ts';
import type { Scheme } from '../../solvers/contract.ts';
import type { Cause } from '../../solvers/failure.ts';
import type { Differentiated } from '../reduction/differentiated.ts';
import type { Reduced } from '../reduction/reduce.ts';
import { gaussNewton, type VectorFunction } from '../vector-function.ts';
import type { StageTableau } from '../tableau.ts';

/**
 * A Runge–Kutta step whose unknowns are the highest derivatives at its stages. To the equations of
 * index 1 at the stages it adds, with a weight, all constraints and invariants at the end of the
 * step, and solves them all in the sense of least squares.
 */
export class Overdetermined implements Scheme {
  readonly y: Float64Array;
  readonly order: number;
  private readonly z: Float64Array;
  /** The highest derivatives, stage by stage. */
  private readonly unknowns: Float64Array;
  private next: Float64Array;
  private readonly tableau: StageTableau;
  private readonly system: Differentiated;
  private readonly extra: VectorFunction;
  private readonly targets: Float64Array;
  private readonly weight: number;

  constructor(tableau: StageTableau, order: number, reduced: Reduced, weight: number) {
    const { differentiated: system, z0 } = reduced;
    const { t0, invariants } = system.source;
    const constraints = system.equations.flatMap((derivatives) => derivatives.slice(0, -1));
    this.tableau = tableau;
    this.order = order;
    this.system = system;
    this.weight = weight;
    this.y = reduced.system.y0.slice();
    this.z = z0.slice();
    this.next = z0;
    this.unknowns = Float64Array.from(
      tableau.b.flatMap(() => system.highest.map((slot) => z0[slot])),
    );
    this.extra = system.rows([...constraints, ...invariants.map(({ node }) => node)]);
    this.targets = this.extra.values(t0, z0).slice().fill(0, 0, constraints.length);
  }

  /** z at each stage and at the end. It is linear in the old z and the unknowns together. */
  private points(h: number, old: Float64Array, unknowns: Float64Array): Float64Array[] {
    const { A, b } = this.tableau;
    const { highest, lower } = this.system;
    const Z = slices(b.length + 1, old.length);
    Z.forEach((z, i) =>
      highest.forEach(
        (slot, j) => (z[slot] = unknowns[Math.min(i, b.length - 1) * highest.length + j]),
      ),
    );
    for (const slot of lower.toReversed()) {
      [...A, b].forEach((row, i) => {
        Z[i][slot] = row.reduce((x, a, k) => x + h * a * Z[k][slot + 1], old[slot]);
      });
    }
    return Z;
  }

  attempt(t: number, h: number): Cause | undefined {
    const { system, unknowns, z, extra } = this;
    const { rows } = system.depths[0];
    const parts = [
      ...this.tableau.c.map((c) => ({ rows, time: t + c * h, weight: 1, targets: undefined })),
      { rows: extra, time: t + h, weight: this.weight, targets: this.targets },
    ];
    const [all, slots] = [range(unknowns.length), range(z.length)];
    const zero = new Float64Array(z.length);
    const directions = all.map((k) =>
      this.points(
        h,
        zero,
        unknowns.map((_, l) => Number(l === k)),
      ),
    );
    const step = () => {
      const [residual, ...columns] = slices(all.length + 1, unknowns.length + extra.count);
      this.points(h, z, unknowns).forEach((point, i) => {
        const { rows: own, time, weight, targets } = parts[i];
        const first = i * rows.count;
        residual.set(
          own.values(time, point).map((x, r) => weight * (x - (targets?.[r] ?? 0))),
          first,
        );
        own.columns(time, point, slots).forEach((column, slot) => {
          for (const k of all) {
            const share = weight * directions[k][i][slot];
            if (share !== 0)
              addScaled(columns[k].subarray(first, first + own.count), share, column);
          }
        });
      });
      return leastSquares(columns, residual);
    };
    if (!gaussNewton(unknowns, all, step)) return 'divergence';
    this.next = this.points(h, z, unknowns)[parts.length - 1];
    // The last stage need not be at the end of the step.
    return rows.solve(t + h, this.next, system.highest) ? undefined : 'divergence';
  }

  accept(): void {
    this.z.set(this.next);
    this.system.read(this.z, this.y);
  }
}
