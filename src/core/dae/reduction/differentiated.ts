import { range } from '../../algebra/field.ts';
import type { Node } from '../../expression/graph.ts';
import { firstOrder } from '../../problems/implicit/first-order.ts';
import {
  nameAt,
  position,
  totalDerivatives,
  type Residuals,
} from '../../problems/implicit/residuals.ts';
import { VectorFunction, type Slots } from '../vector-function.ts';
import type { Structure } from './pantelides.ts';

/**
 * A system with all the derivatives that Pantelides' algorithm asks for. Its vector z holds each
 * unknown and its derivatives up to order μ, one after another.
 */
export class Differentiated {
  readonly source: Residuals;
  readonly structure: Structure;
  /** Equation i, differentiated 0 … ν_i times. */
  readonly equations: Node[][];
  readonly positions: number[];
  readonly slots: Slots;
  /** The slots of the derivatives of order μ, and those of all the others. */
  readonly highest: number[];
  readonly lower: number[];
  /** The slot of each component of y, as the solvers lay it out. */
  readonly layout: number[];
  /** At depth d, the equations and the derivatives that are d below their highest order. */
  readonly depths: { rows: VectorFunction; slots: number[] }[];

  constructor(source: Residuals, structure: Structure) {
    const { nu, mu } = structure;
    this.source = source;
    this.structure = structure;
    this.equations = source.equations.map(({ residual }, i) =>
      range(nu[i]).reduce(
        (list, k) => [...list, ...totalDerivatives(source.G, [list[k]])],
        [residual],
      ),
    );
    this.positions = mu.flatMap((order, j) => range(order + 1).map((r) => position(j, r)));
    this.slots = new Map(this.positions.map((p, slot) => [p, slot]));
    this.depths = range(Math.max(...nu) + 1).map((d) => ({
      rows: this.rows(this.equations.flatMap((list, i) => list[nu[i] - d] ?? [])),
      slots: mu.flatMap((order, j) => (order < d ? [] : this.slot(j, order - d))),
    }));
    this.highest = this.depths[0].slots;
    this.lower = mu.flatMap((order, j) => range(order).map((r) => this.slot(j, r)));
    this.layout = firstOrder(source).positions.map((p) => this.slots.get(p) ?? NaN);
  }

  slot = (unknown: number, order: number) => this.slots.get(position(unknown, order)) ?? NaN;

  rows = (nodes: Node[]) => new VectorFunction(nodes, this.slots);

  name(slot: number): string {
    return nameAt(this.source.unknowns, this.positions[slot]);
  }

  /** Moves z onto every constraint: positions first, then velocities, and so on up. */
  project(t: number, z: Float64Array): boolean {
    return this.depths.toReversed().every(({ rows, slots }) => rows.solve(t, z, slots));
  }

  /** The z of a consistent y at the initial time, or undefined if there is none nearby. */
  start(y: ArrayLike<number>): Float64Array | undefined {
    const z = new Float64Array(this.slots.size);
    this.layout.forEach((slot, k) => (z[slot] = y[k]));
    const known = new Set(this.layout);
    const isMet = this.depths.toReversed().every(({ rows, slots }) => {
      const open = slots.filter((slot) => !known.has(slot));
      return rows.solve(this.source.t0, z, open) || rows.solve(this.source.t0, z, slots);
    });
    return isMet ? z : undefined;
  }

  /** Copies the components of y out of z. */
  read(z: ArrayLike<number>, y: Float64Array): Float64Array {
    for (let k = 0; k < y.length; k++) y[k] = z[this.layout[k]];
    return y;
  }
}
