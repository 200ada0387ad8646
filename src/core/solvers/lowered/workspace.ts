import { slices } from '../../algebra/vectors.ts';
import type { OdeSystem } from '../../problems/system.ts';
import type { Plan, Row } from './plan.ts';

/** The vectors of one step, in the slots that `Row` describes. */
export class Workspace {
  readonly slots: Float64Array[];
  /** K[d·s + j] = h^(d+1) y^(d+1) at stage j. */
  readonly K: Float64Array[];
  readonly values: Float64Array[];
  readonly Y: Float64Array[];
  readonly next: Float64Array[];
  /** The step under way. */
  t = NaN;
  h = NaN;
  readonly plan: Plan;
  private readonly system: OdeSystem;
  private readonly pool: Float64Array;
  private readonly derivatives: Float64Array;

  constructor(plan: Plan, system: OdeSystem) {
    const { r, depth } = plan;
    const [s, n] = [plan.c.length, system.dimension];
    const count = (depth + 1) * s + 2 * r;
    this.plan = plan;
    this.system = system;
    this.pool = new Float64Array(count * n);
    this.slots = slices(count, n, this.pool);
    this.K = this.slots.slice(0, depth * s);
    this.values = this.slots.slice(depth * s, depth * s + r);
    this.Y = this.slots.slice(depth * s + r, -r);
    this.next = this.slots.slice(-r);
    this.derivatives = new Float64Array(depth > 1 ? (depth + 1) * n : 0);
  }

  /** Writes the sum that a row describes. In this hot loop, several components at a time share the cost of reading the row. */
  sum({ slots, weights }: Row, out: Float64Array): void {
    const { pool } = this;
    const n = out.length;
    const terms = slots.length;
    let k = 0;
    for (; k + 3 <= n; k += 4) {
      // Three that are left over take their last twice.
      const fourth = k + 3 < n ? 3 : 2;
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let j = 0; j < terms; j++) {
        const at = slots[j] * n + k;
        const weight = weights[j];
        a += weight * pool[at];
        b += weight * pool[at + 1];
        c += weight * pool[at + 2];
        d += weight * pool[at + fourth];
      }
      out[k] = a;
      out[k + 1] = b;
      out[k + 2] = c;
      out[k + fourth] = d;
    }
    if (k < n) {
      const second = k + 1 < n ? 1 : 0;
      let a = 0;
      let b = 0;
      for (let j = 0; j < terms; j++) {
        const at = slots[j] * n + k;
        a += weights[j] * pool[at];
        b += weights[j] * pool[at + second];
      }
      out[k] = a;
      out[k + second] = b;
    }
  }

  /** K = scale·f */
  get scale(): number {
    return this.plan.power === 1 ? this.h : this.h * this.h;
  }

  /** Sets K at stage j from Y_j. */
  evaluate(j: number, f = this.system.f): void {
    const { h, plan } = this;
    const t = this.t + plan.c[j] * h;
    if (plan.depths[j] > 1) return this.evaluateHigher(j, t);
    const K = this.K[j];
    const { scale } = this;
    f(t, this.Y[j], K);
    for (let k = 0; k < K.length; k++) K[k] *= scale;
  }

  private evaluateHigher(j: number, t: number): void {
    const { h, plan, derivatives } = this;
    this.system.timeDerivatives(t, this.Y[j], plan.depths[j], derivatives);
    for (let d = 0, scale = h; d < plan.depths[j]; d++, scale *= h) {
      const K = this.K[d * plan.c.length + j];
      for (let k = 0; k < K.length; k++) K[k] = scale * derivatives[(d + 1) * K.length + k];
    }
  }
}
