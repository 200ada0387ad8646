import { doubles } from '../../../algebra/doubles.ts';
import { range } from '../../../algebra/field.ts';
import { matrix, solve } from '../../../algebra/matrix.ts';
import { rationals as Q } from '../../../algebra/rational.ts';
import { addScaled, copy, dotProduct, largest, slices } from '../../../algebra/vectors.ts';
import { inverseWith } from '../../../methods/families/multistep.ts';
import { inFractions } from '../../../methods/families/text.ts';
import type { Method } from '../../../methods/method.ts';
import { Refusal } from '../../../refusal.ts';
import type { Context, Scheme } from '../../contract.ts';
import { fixedSteps } from '../../control/fixed-steps.ts';
import { notFinite, type Cause } from '../../failure.ts';
import { prepare, steppingOf } from '../../lowered/prepare.ts';
import { isCorrected, type Choice, type SolveOptions } from '../../options.ts';
import { History, HISTORY_REFUSES, type Formula } from '../inverse-multistep/history.ts';
import type { MethodScheme } from '../row.ts';
import { Corrections } from './corrections.ts';
import { blankModes, DominantSpace, type Mode } from './power-method.ts';

let usual: Method | undefined;

/** The inverse method that a run corrects with, if it uses one: by default that with σ = w⁴. */
export const inverseOf = ({ correction = 'inverse', inverse }: SolveOptions): Method | undefined =>
  correction === 'inverse'
    ? (inverse ?? (usual ??= inFractions(inverseWith(Q, [Q.zero, Q.zero, Q.zero, Q.zero, Q.one]))))
    : undefined;

function basicFormula(method: Method): Formula {
  const { multistep } = steppingOf(method);
  if (multistep?.beta.at(-1) === 0 && !multistep.gamma?.some(Boolean)) return multistep;
  throw new Refusal(
    'a correction in the dominant space needs an explicit multistep method, such as adams-bashforth-4',
  );
}

function inverseFormula(method: Method): Formula {
  const { inverse } = steppingOf(method);
  if (inverse) return inverse;
  throw new Refusal('must be an inverse multistep method, such as ilmm-4', 'inverse');
}

/** hy′(0) = Σ w_j y(j − behind), for polynomials of degree k. */
function differences(k: number, behind: number): number[] {
  const powers = matrix(k + 1, k + 1, (m, j) => (j - behind) ** m);
  const slopes = range(k + 1).map((m) => Number(m === 1));
  return solve(doubles, powers, slopes).x;
}

/** An explicit multistep method whose every step is repaired along the dominant eigenvectors. */
export class Corrected implements Scheme {
  readonly y: Float64Array;
  order = NaN;
  /** The number of the point in `y`, and of the last that has been computed. */
  private n = 0;
  private known = 0;
  private readonly basic: Formula;
  private readonly basicOrder: number;
  private readonly inverse?: Formula;
  private readonly correction: Choice<'correction'>;
  /** The improved projection looks this many steps ahead, with these weights. */
  private readonly ahead: number;
  private readonly weights: number[];
  /** What was found at each of the last points. */
  private readonly found: { modes: Mode[]; xi: number }[];
  private readonly history: History;
  private readonly space: DominantSpace;
  private readonly corrections: Corrections;
  private readonly slope: Float64Array;
  private readonly difference: Float64Array;

  constructor(method: Method, context: Context) {
    const { system, options } = context;
    const { dominant: s = 1, correction = 'inverse' } = options;
    const n = system.dimension;
    if (s > n) throw new Refusal(`is more than the number of equations, ${n}`, 'dominant');
    this.basic = basicFormula(method);
    this.basicOrder = prepare(method).order;
    const inverse = inverseOf(options);
    this.inverse = inverse && inverseFormula(inverse);
    const k = this.basic.alpha.length - 1;
    this.correction = correction;
    this.ahead = correction === 'improved-projection' ? Math.ceil(k / 2) : 0;
    this.weights = this.ahead > 0 ? differences(k, k - this.ahead) : [];
    this.found = range(this.ahead + 1).map(() => ({ modes: blankModes(s, n), xi: NaN }));
    const reach = Math.max(k, (this.inverse?.alpha.length ?? 0) - 1);
    this.history = new History(reach, this.ahead, context);
    this.space = new DominantSpace(system, s);
    this.corrections = new Corrections(system, this.space.modes);
    [this.y, this.slope, this.difference] = slices(3, n);
    this.y.set(system.y0);
  }

  /** The eigensystem that corrected `y`, and the largest |ξ|. A starting value has none. */
  get last() {
    return this.n >= this.history.first ? this.found[this.n % this.found.length] : undefined;
  }

  attempt(): Cause | undefined {
    const { history, n } = this;
    const wanted = n + 1 + (n + 1 < history.first ? 0 : this.ahead);
    for (; this.known < wanted; this.known++) {
      const next = this.known + 1;
      const cause = next < history.first ? history.start(next) : this.advance(next);
      if (cause) return cause;
    }
  }

  accept(): void {
    const { history, weights, difference, y } = this;
    const n = ++this.n;
    copy(history.y(n), y);
    const { last } = this;
    this.order = last ? this.basicOrder : history.starter.order;
    if (!last || this.ahead === 0) return;
    // Gradient projection errs by ⟨d, y′⟩/λ, which differences can tell. This is not fed back.
    difference.fill(0);
    const oldest = n + this.ahead + 1 - weights.length;
    for (let j = 0; j < weights.length; j++) {
      addScaled(difference, weights[j] / history.h, history.y(oldest + j));
    }
    for (const { lambda, c, d } of last.modes) addScaled(y, dotProduct(d, difference) / lambda, c);
  }

  private advance(n: number): Cause | undefined {
    const { history, basic, corrections, space } = this;
    const { uncorrected } = corrections;
    corrections.t = history.t(n);
    history.sum(n, basic, -1 / basic.alpha[basic.alpha.length - 1], uncorrected);
    const cause =
      notFinite(uncorrected, history.y(n - 1)) ??
      space.update(corrections.t, uncorrected) ??
      this.correct(n);
    if (cause) return cause;
    corrections.corrected(history.y(n));
    history.evaluate(n);
    const found = this.found[n % this.found.length];
    found.xi = largest(corrections.xi);
    for (let i = 0; i < space.modes.length; i++) {
      found.modes[i].lambda = space.modes[i].lambda;
      copy(space.modes[i].c, found.modes[i].c);
      copy(space.modes[i].d, found.modes[i].d);
    }
  }

  private correct(n: number): Cause | undefined {
    const { history, corrections, correction, slope } = this;
    if (correction === 'none') return undefined;
    for (const { lambda } of this.space.modes) if (lambda * history.h >= 0) return 'not-stiff';
    if (correction === 'projection') return corrections.project();
    if (correction === 'minimal-gradient') return corrections.minimiseGradient();
    if (correction === 'scalar') {
      return corrections.reduceToScalar(history.h, history.y(n - 1), history.f(n - 1));
    }
    // Gradient projection leaves the slope at 0.
    if (this.inverse) history.predictSlope(n, this.inverse, slope);
    return corrections.matchSlope(slope);
  }
}

export const dominantSpace: MethodScheme = {
  id: 'dominant-space',
  name: 'dominant-space correction',
  applies: ({ options }) => isCorrected(options),
  takes: ({ options: { correction = 'inverse' } }) => ({
    correction: true,
    dominant: true,
    inverse: correction === 'inverse',
    start: ['exact'],
  }),
  refuses: HISTORY_REFUSES,
  create: (context, { typed }) => fixedSteps(new Corrected(typed, context), context),
};
