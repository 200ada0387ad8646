import { copy } from '../../algebra/vectors.ts';
import type { Program } from '../../expression/program.ts';
import type { Context, Tally } from '../contract.ts';
import type { Cause } from '../failure.ts';
import { slopeOf } from '../mass.ts';
import { Jacobian } from '../newton/jacobian.ts';
import { NewtonMatrix } from '../newton/newton-matrix.ts';
import { Newton } from '../newton/newton.ts';
import { ImplicitStages, type Predictor } from './implicit-stages.ts';
import type { Plan, SlopeSolver } from './plan.ts';
import { onPositions } from './second-order.ts';
import { Workspace } from './workspace.ts';

/** One step of any method as a general linear method (Butcher): Y = AK + U·values, next = BK + V·values. */
export class Stepper {
  readonly space: Workspace;
  private readonly plan: Plan;
  readonly newton: Newton;
  private readonly stats: Tally;
  /** The equations of each group of stages; undefined for an explicit stage. */
  private readonly equations: (ImplicitStages | undefined)[];
  /** The step for which K at the first stage is already known, or 0. */
  private firstKnownFor = 0;
  private readonly slope: Program;
  readonly slopeSolver?: SlopeSolver;
  /** e ← (M − γhJ)⁻¹ M e after a step, with γ the last diagonal entry of A. */
  readonly filter: (e: Float64Array) => boolean;

  constructor(plan: Plan, whole: Context, guess: Predictor) {
    const { context, predict } =
      plan.power === 2 ? onPositions(whole, guess) : { context: whole, predict: guess };
    this.plan = plan;
    this.stats = context.stats;
    this.space = new Workspace(plan, context.system);
    this.newton = new Newton(context);
    const jacobian = new Jacobian(context.system, plan.depth);
    const shared = { context, space: this.space, jacobian, predict };
    // Stages with the same diagonal share one factorisation.
    const matrices = new Map<string, NewtonMatrix>();
    this.equations = plan.groups.map((group) => {
      if (group.A.length === 0) return undefined;
      const key = JSON.stringify(group.A);
      const matrix = matrices.get(key) ?? new NewtonMatrix(group.A, context);
      matrices.set(key, matrix);
      return new ImplicitStages(group, matrix, shared);
    });
    this.slope = slopeOf(context.system);
    const diagonal = [[[plan.groups.at(-1)?.A[0]?.at(-1)?.at(-1) || 1]]];
    const last = matrices.get(JSON.stringify(diagonal)) ?? new NewtonMatrix(diagonal, context);
    const jacobians = [jacobian];
    this.slopeSolver = plan.slopeSolver?.(this.space, context);
    this.filter = (e) => this.slopeSolver?.filter(e) ?? last.filter(this.space.h, jacobians, e);
  }

  /** Discards the known first stage, after the values have been changed from outside. */
  forget(): void {
    this.firstKnownFor = 0;
  }

  /** Fills `space.next` from `space.values`, which it leaves as they are. */
  step(t: number, h: number): Cause | undefined {
    const { plan, space, equations } = this;
    space.t = t;
    space.h = h;
    const skipped = this.reuseFirstStage(h) ? 1 : 0;
    this.firstKnownFor = plan.firstIsFixed ? h : 0;
    const cause = plan.parallel
      ? this.parallelStages(skipped)
      : this.stages(skipped, equations.length);
    if (cause) return cause;
    for (let i = 0; i < plan.r; i++) space.sum(plan.outputs[i], space.next[i]);
    return undefined;
  }

  /** The new values become the incoming ones. */
  accept(): void {
    const { plan, space } = this;
    for (let i = 0; i < plan.r; i++) copy(space.next[i], space.values[i]);
    if (!plan.firstSameAsLast) return this.forget();
    const s = plan.c.length;
    copy(space.Y[s - 1], space.Y[0]);
    for (let d = 0; d < plan.depths[0]; d++) copy(space.K[d * s + s - 1], space.K[d * s]);
  }

  private stages(from: number, to: number): Cause | undefined {
    const { plan, space, equations, slopeSolver } = this;
    for (let g = from; g < to; g++) {
      const implicit = equations[g];
      if (implicit) {
        implicit.prepare();
        const cause = this.newton.solve(implicit);
        if (cause) return cause;
        implicit.conclude();
      } else {
        const j = plan.groups[g].from;
        space.sum(plan.known[j], space.Y[j]);
        const cause = slopeSolver ? slopeSolver.solve(j) : void space.evaluate(j, this.slope);
        if (cause) return cause;
      }
    }
  }

  /** Counts what independent stages could do while the slowest of them is at work. */
  private parallelStages(from: number): Cause | undefined {
    const { stats } = this;
    let longest = 0;
    let cause: Cause | undefined;
    for (let g = from; g < this.equations.length && !cause; g++) {
      const before = stats.evaluations;
      cause = this.stages(g, g + 1);
      const own = stats.evaluations - before;
      stats.overlapped = (stats.overlapped ?? 0) + Math.min(own, longest);
      longest = Math.max(own, longest);
    }
    return cause;
  }

  private reuseFirstStage(h: number): boolean {
    if (this.firstKnownFor === 0) return false;
    const { plan, space } = this;
    const ratio = (h / this.firstKnownFor) ** plan.power;
    for (let d = 0, scale = ratio; d < plan.depths[0] && ratio !== 1; d++, scale *= ratio) {
      const K = space.K[d * plan.c.length];
      for (let k = 0; k < K.length; k++) K[k] *= scale;
    }
    return true;
  }
}
