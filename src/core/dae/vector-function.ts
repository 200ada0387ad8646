import { leastSquares } from '../algebra/qr.ts';
import { largest, slices } from '../algebra/vectors.ts';
import { gradients } from '../expression/differentiate.ts';
import { Graph, substitute, type Node } from '../expression/graph.ts';
import { compile, type Program } from '../expression/program.ts';
import { TIME } from '../problems/implicit/residuals.ts';
import { Newton } from '../solvers/newton/newton.ts';

/** Where the value of each position is kept in a vector z. */
export type Slots = ReadonlyMap<number, number>;

/** A function counts as 0 if it is this small beside its terms. */
const VANISHED = 1e-9;

/** Functions of (t, z) with their partial derivatives, ready to evaluate. */
export class VectorFunction {
  readonly count: number;
  /** The row and the slot of each partial derivative that is not identically 0; t is the last slot. */
  readonly pattern: [row: number, slot: number][];
  private readonly programs: Program[];
  private readonly results: Float64Array[];

  constructor(nodes: Node[], slots: Slots) {
    const G = new Graph();
    const own = substitute(G, nodes, (p) =>
      G.input(p === TIME ? slots.size : (slots.get(p) ?? NaN)),
    );
    const entries = gradients(G, own).flatMap((row, i) =>
      [...row].map(([slot, node]) => ({ i, slot, node })),
    );
    const outputs = [own, entries.map(({ node }) => node)];
    this.count = nodes.length;
    this.pattern = entries.map(({ i, slot }) => [i, slot]);
    this.programs = outputs.map((list) => compile(list, slots.size));
    this.results = outputs.map((list) => new Float64Array(list.length));
  }

  /** The result's array is reused, as is that of `partials`. */
  values(t: number, z: Float64Array): Float64Array {
    this.programs[0](t, z, this.results[0]);
    return this.results[0];
  }

  partials(t: number, z: Float64Array): Float64Array {
    this.programs[1](t, z, this.results[1]);
    return this.results[1];
  }

  /** The columns of the Jacobian for some of the slots. */
  columns(t: number, z: Float64Array, slots: readonly number[]): Float64Array[] {
    const partials = this.partials(t, z);
    const columns = slices(slots.length, this.count);
    const bySlot = new Map(slots.map((slot, k) => [slot, columns[k]]));
    this.pattern.forEach(([i, slot], e) => {
      const column = bySlot.get(slot);
      if (column) column[i] = partials[e];
    });
    return columns;
  }

  /** Makes the rows vanish by the least change in some slots of z. False if they do not. */
  solve(t: number, z: Float64Array, slots: readonly number[]): boolean {
    let scale = 1;
    const step = () => {
      const columns = this.columns(t, z, slots);
      scale = Math.max(1e-300, ...columns.map(largest));
      return leastSquares(columns, this.values(t, z));
    };
    const arrived = gaussNewton(z, slots, step);
    return arrived && largest(this.values(t, z)) <= VANISHED * scale * (1 + largest(z));
  }
}

/** Gauss–Newton: subtracts `step()` from some slots of z until it is negligible. */
export function gaussNewton(z: Float64Array, slots: readonly number[], step: () => Float64Array) {
  const delta = new Float64Array(slots.length);
  const nothing = () => {};
  // As at a fixed step, the iteration goes on to rounding level.
  return !new Newton({ options: { steps: 1, iteration: 'newton' } }).solve({
    delta,
    guess: nothing,
    residual: nothing,
    linearise: nothing,
    solve() {
      delta.set(step());
      return true;
    },
    update() {
      slots.forEach((slot, k) => (z[slot] -= delta[k]));
      return largest(delta) / (largest(z) || 1);
    },
  });
}
