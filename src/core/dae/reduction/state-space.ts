import { range } from '../../algebra/field.ts';
import { LU } from '../../algebra/lu.ts';
import { largest } from '../../algebra/vectors.ts';
import type { OdeSystem } from '../../problems/system.ts';
import { Refusal } from '../../refusal.ts';
import type { Cause } from '../../solvers/failure.ts';
import { Newton, type ImplicitEquations } from '../../solvers/newton/newton.ts';
import type { VectorFunction } from '../vector-function.ts';

/** An entry of z is found to the precision of this share of the largest, if not to its own. */
const SMALL = 1e-2;

/**
 * A system of index 1 as an ODE for its states: given those, Newton's method finds the rest of z
 * from the rows, and the derivative of each state is then in the slot after it.
 */
export class StateSpace implements ImplicitEquations {
  readonly states: number[];
  /** The last completed point. */
  readonly z: Float64Array;
  private t = NaN;
  /** The last accepted point, which picks the root. */
  private readonly accepted: Float64Array;
  private readonly rows: VectorFunction;
  private readonly others: number[];
  /** The place of each slot among the others, or −1. */
  private readonly places: number[];
  private readonly lu: LU;
  readonly delta: Float64Array;
  private isRegular = false;
  private readonly newton: Newton;

  constructor(rows: VectorFunction, states: number[], accepted: Float64Array) {
    this.rows = rows;
    this.states = states;
    this.accepted = accepted;
    this.z = accepted.slice();
    this.others = range(accepted.length).filter((slot) => !states.includes(slot));
    this.places = range(accepted.length + 1).map((slot) => this.others.indexOf(slot));
    this.lu = new LU(rows.count);
    this.delta = new Float64Array(rows.count);
    // As at a fixed step, the iteration goes on to rounding level.
    this.newton = new Newton({ options: { steps: 1 } });
  }

  complete(t: number, y: ArrayLike<number>): Cause | undefined {
    this.t = t;
    this.states.forEach((slot, k) => (this.z[slot] = y[k]));
    const cause = this.newton.solve(this);
    if (cause) this.z.fill(NaN);
    return cause;
  }

  guess(): void {
    for (const slot of this.others) this.z[slot] = this.accepted[slot];
  }

  residual(): void {
    this.delta.set(this.rows.values(this.t, this.z));
  }

  linearise(): void {
    const { lu, rows, places } = this;
    const partials = rows.partials(this.t, this.z);
    lu.entries.fill(0);
    rows.pattern.forEach(([i, slot], e) => {
      if (places[slot] >= 0) lu.entries[lu.row(i) + places[slot]] = partials[e];
    });
    this.isRegular = lu.factor();
  }

  solve(): boolean {
    if (this.isRegular) this.lu.solve(this.delta);
    return this.isRegular;
  }

  update(): number {
    const { z, delta, others } = this;
    for (let k = 0; k < others.length; k++) z[others[k]] -= delta[k];
    const floor = SMALL * largest(z) + 1e-300;
    return others.reduce(
      (size, slot, k) => Math.max(size, Math.abs(delta[k]) / (Math.abs(z[slot]) + floor)),
      0,
    );
  }

  /** The derivatives of f by some slots, through the implicit function theorem. */
  private differentiate(t: number, y: ArrayLike<number>, slots: number[], out: Float64Array) {
    out.fill(0);
    if (this.complete(t, y)) return;
    this.linearise();
    this.rows.columns(t, this.z, slots).forEach((column, j) => {
      this.lu.solve(column);
      this.states.forEach((state, i) => {
        const place = this.places[state + 1];
        out[i * slots.length + j] = place < 0 ? Number(state + 1 === slots[j]) : -column[place];
      });
    });
  }

  /** The ODE from the accepted point on. Without any state it has one idle variable, to carry the time. */
  system(t0: number, tEnd: number): OdeSystem {
    const { states, z, accepted } = this;
    const y0 = Float64Array.from(states.length > 0 ? states.map((slot) => accepted[slot]) : [0]);
    const refuse = (): never => {
      throw new Refusal(
        'this method needs higher derivatives, which a reduced system does not give',
      );
    };
    return {
      dimension: y0.length,
      names: Array.from(y0, (_, k) => `state ${k + 1}`),
      t0,
      tEnd,
      y0,
      f: (t, y, out) => {
        out[0] = this.complete(t, y) ? NaN : 0;
        for (let k = 0; k < states.length; k++) out[k] = z[states[k] + 1];
      },
      jacobian: (t, y, out) => this.differentiate(t, y, states, out),
      dfdt: (t, y, out) => this.differentiate(t, y, [z.length], out),
      forced: this.rows.pattern.some(([, slot]) => slot === z.length),
      timeDerivatives(t, y, order, out) {
        if (order > 1) refuse();
        out.set(y);
        if (order === 1) this.f(t, y, out.subarray(y.length));
      },
      derivative: refuse,
      invariants: [],
      secondOrder: false,
    };
  }
}
