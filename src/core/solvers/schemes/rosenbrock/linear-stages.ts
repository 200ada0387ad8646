import { doubles } from '../../../algebra/doubles.ts';
import { sum } from '../../../algebra/field.ts';
import { applyBand } from '../../../algebra/spectrum.ts';
import { copy, slices } from '../../../algebra/vectors.ts';
import type { LinearlyImplicit } from '../../../forms/form.ts';
import type { Context } from '../../contract.ts';
import type { Cause } from '../../failure.ts';
import { sparseRow, type Row, type SlopeSolver, type StepVectors } from '../../lowered/plan.ts';
import { differenceQuotient, Jacobian } from '../../newton/jacobian.ts';
import { NewtonMatrix } from '../../newton/newton-matrix.ts';
import { isFixedStep } from '../../options.ts';
import { constraintPart, projector, type ConstraintPart } from '../../newton/constraints.ts';

/** So many attempts at one step suggest that h is not to blame. */
const STALLED_AFTER = 5;

interface Stage {
  /** The first stage with the same row of α, whose value of f serves this one too. */
  twin: number;
  /** γ_ij for j < i, and the sum of the whole row. */
  earlier: Row;
  total: number;
  matrix: NewtonMatrix;
}

/** The stages of a Rosenbrock method: (M − hγ_ii J) k_i = h f(Y_i) + hJ Σ γ_ij k_j + γ_i h² f_t. */
export class LinearStages implements SlopeSolver {
  private readonly stages: Stage[];
  private readonly jacobians: [Jacobian];
  /** The half-explicit form keeps only this part of J and of f_t. */
  private readonly kept?: ConstraintPart;
  private readonly F: Float64Array[];
  private readonly dfdt: Float64Array;
  private readonly combination: Float64Array;
  /** Where J, f_t and the first value of f were found. A repeated step keeps them. */
  private readonly y: Float64Array;
  private t = NaN;
  private attempts = 0;
  private project?: ReturnType<typeof projector>;
  /** The stage at which an adaptive run tests J: the one that lies furthest ahead. */
  private readonly checked?: number;
  private readonly rejectsPoles: boolean;
  private readonly space: StepVectors;
  private readonly c: number[];
  private readonly context: Context;

  constructor(
    { alpha, gamma, jacobianRows }: LinearlyImplicit,
    c: number[],
    space: StepVectors,
    context: Context,
  ) {
    const { system } = context;
    // Stages with the same γ_ii, as a rule all of them, share one factorisation.
    const matrices = new Map(
      gamma.map((row, i) => [row[i], new NewtonMatrix([[[row[i]]]], context)]),
    );
    this.stages = gamma.map((row, i) => ({
      twin: alpha.findIndex((other) => other.every((x, j) => x === alpha[i][j])),
      earlier: sparseRow(row.slice(0, i)),
      total: sum(doubles, row),
      matrix: matrices.get(row[i]) as NewtonMatrix,
    }));
    this.jacobians = [new Jacobian(system)];
    this.kept = jacobianRows === 'all' ? undefined : constraintPart(system);
    [this.y, this.dfdt, this.combination, ...this.F] = slices(3 + gamma.length, system.dimension);
    this.rejectsPoles = !system.mass && !isFixedStep(context.options);
    if (!isFixedStep(context.options) && !this.kept) this.checked = c.lastIndexOf(Math.max(...c));
    this.c = c;
    this.space = space;
    this.context = context;
  }

  /**
   * What the last step left of its error in a constraint shows in the next estimate, however small
   * h is. So after some rejections at t, y is moved back onto the constraints. True if it was.
   */
  projectIfStalled(t: number, y: Float64Array): boolean {
    if (t !== this.t || this.attempts < STALLED_AFTER || !this.context.system.mass) return false;
    this.attempts = 0;
    return (this.project ??= projector(this.context))(t, y);
  }

  solve(i: number): Cause | undefined {
    const { space, F, dfdt, combination } = this;
    const { twin, earlier, total, matrix } = this.stages[i];
    const { t, h } = space;
    const k = space.K[i];
    if (h === 0) return void k.fill(0);
    if (i === 0) this.linearise(t, space.Y[0]);
    else if (twin === i) this.context.system.f(t + this.c[i] * h, space.Y[i], F[i]);
    space.sum(earlier, combination);
    applyBand(this.jacobians[0].powers[0], combination, k);
    for (let r = 0; r < k.length; r++) k[r] = h * (F[twin][r] + k[r] + total * h * dfdt[r]);
    if (!matrix.solve(h, this.jacobians, k)) return 'singular';
    // No iteration fails on the way through a pole of the solution, and the estimate may not notice.
    if (i === 0 && this.rejectsPoles && matrix.isPastPole) return 'singular';
    // If stiffness fades within the step, J damps the stages and the estimate alike.
    if (i !== this.checked) return undefined;
    return matrix.holdsAt(this.jacobians, t + this.c[i] * h, space.Y[i]) ? undefined : 'underflow';
  }

  filter(e: Float64Array): boolean {
    return this.stages[this.stages.length - 1].matrix.filter(this.space.h, this.jacobians, e);
  }

  private linearise(t: number, y: Float64Array): void {
    this.attempts++;
    let isKnown = t === this.t;
    for (let k = 0; k < y.length && isKnown; k++) isKnown = y[k] === this.y[k];
    if (isKnown) return;
    const { dfdt } = this;
    const [jacobian] = this.jacobians;
    this.t = t;
    this.attempts = 1;
    copy(y, this.y);
    this.context.system.f(t, y, this.F[0]);
    this.context.system.dfdt(t, y, dfdt);
    let quotient: Float64Array | undefined;
    for (let k = 0; k < dfdt.length; k++) {
      if (Number.isNaN(dfdt[k])) {
        dfdt[k] = (quotient ??= differenceQuotient(this.context.system, t, y, y.length))[k];
      }
      // An infinite slope, as of √t at 0, costs the step its order, but need not end the run.
      if (!Number.isFinite(dfdt[k])) dfdt[k] = 0;
    }
    jacobian.update(t, y);
    this.kept?.(jacobian.powers[0], dfdt);
  }
}
