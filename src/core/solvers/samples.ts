import { combine, slices } from '../algebra/vectors.ts';
import type { OdeSystem } from '../problems/system.ts';
import { Refusal } from '../refusal.ts';
import type { Solver } from './contract.ts';

export interface Samples {
  t: Float64Array;
  /** One array for each component. */
  y: Float64Array[];
}

/** Of y and then y′ at the two ends of a step h, for the cubic at the share x of the way. */
export function hermiteWeights(x: number, h: number): number[] {
  const late = x * x * (3 - 2 * x);
  return [1 - late, late, h * x * (1 - x) ** 2, h * x * x * (x - 1)];
}

/** Dense output: collects the solution at given times as the run passes them. */
export class Sampler {
  private readonly system: OdeSystem;
  private readonly times: readonly number[];
  private readonly direction: number;
  private readonly columns: Float64Array[];
  private readonly scratch: Float64Array[];
  private count = 0;

  constructor(system: OdeSystem, tEnd: number, times: readonly number[]) {
    this.system = system;
    this.times = times;
    this.direction = tEnd < system.t0 ? -1 : 1;
    if (!times.every((t, i) => this.direction * (t - (times[i - 1] ?? system.t0)) >= 0)) {
      throw new Refusal('must follow one another from the initial time on', 'times');
    }
    this.columns = slices(system.dimension, times.length);
    this.scratch = slices(3, system.dimension);
  }

  /** Takes the samples in the step that led from (tBefore, before) to where the solver is. */
  collect(solver: Solver, tBefore: number, before: Float64Array): void {
    const [between] = this.scratch;
    const slack = 4 * Number.EPSILON * Math.abs(solver.t);
    for (; this.count < this.times.length; this.count++) {
      const t = this.times[this.count];
      const ahead = this.direction * (t - solver.t);
      if (ahead > slack) return;
      if (ahead >= -slack) between.set(solver.y);
      else if (solver.interpolate) solver.interpolate(t, between);
      else this.hermite(t, solver, tBefore, before);
      for (let k = 0; k < between.length; k++) this.columns[k][this.count] = between[k];
    }
  }

  samples(): Samples {
    const { count } = this;
    const y = this.columns.map((column) => column.subarray(0, count));
    return { t: Float64Array.from(this.times.slice(0, count)), y };
  }

  private hermite(t: number, solver: Solver, tBefore: number, before: Float64Array): void {
    const [between, f0, f1] = this.scratch;
    const h = solver.t - tBefore;
    const x = (t - tBefore) / h;
    // A DAE gives no slopes for the cubic.
    if (this.system.mass) return combine([1 - x, x], [before, solver.y], between);
    this.system.f(tBefore, before, f0);
    this.system.f(solver.t, solver.y, f1);
    combine(hermiteWeights(x, h), [before, solver.y, f0, f1], between);
  }
}
