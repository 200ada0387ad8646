import { complex, modulus, type Complex } from '../../algebra/complex.ts';
import { doubles } from '../../algebra/doubles.ts';
import { range } from '../../algebra/field.ts';
import { LU } from '../../algebra/lu.ts';
import { divide } from '../../algebra/polynomial.ts';
import { polynomialRoots } from '../../algebra/roots.ts';
import { significant } from '../../wording.ts';
import type { MultistepFormula } from '../form.ts';
import {
  balancesOf,
  MOST_STEPS,
  stepsOf,
  type Angle,
  type Angles,
  type AngleType,
  type Balance,
} from './angles.ts';

/** The entries of G are about 1 at most, so a pivot below this is lost in their rounding. */
const TINY_PIVOT = 1e-14;

/** The conditions of a method on one stretch of an uneven grid, in doubles. */
export class SlackSystem {
  readonly k: number;
  readonly balances: Balance<number>[];
  /** P(t) = Σ g_i·(cos θ_i·y + sin θ_i·h f), for the t last given to `weigh`. */
  readonly g: Float64Array;
  /** Gᵀ, for the powers of τ = (t − t_(n−1))/span. */
  private readonly lu: LU;
  private span = NaN;

  constructor(method: Angles<number>) {
    this.k = stepsOf(method.type, method.angles.length);
    this.balances = balancesOf(doubles, method);
    this.g = new Float64Array(this.balances.length);
    this.lu = new LU(this.balances.length);
  }

  /** `steps[age]` is the step that leaves that point; at the new one, the step that reaches it. */
  factor(steps: ArrayLike<number>, leastPivot = TINY_PIVOT): boolean {
    const { balances, lu, k } = this;
    let span = 0;
    for (let age = 1; age <= k; age++) span += steps[age];
    this.span = span;
    for (let i = 0; i < lu.size; i++) {
      const { age, cos, sin } = balances[i];
      let tau = age === 0 ? steps[0] / span : 0;
      for (let j = 2; j <= age; j++) tau -= steps[j] / span;
      const weight = (sin * steps[age]) / span;
      for (let m = 0, power = 1, before = 0; m < lu.size; m++, before = power, power *= tau) {
        lu.entries[lu.row(m) + i] = cos * power + weight * m * before;
      }
    }
    if (!lu.factor()) return false;
    for (let i = 0; i < lu.size; i++) {
      if (!(Math.abs(lu.entries[lu.row(i) + i]) * leastPivot < 1)) return false;
    }
    return true;
  }

  /** Sets g for the point t_(n−1) + offset. */
  weigh(offset: number): void {
    const { g } = this;
    for (let m = 0, power = 1; m < g.length; m++, power *= offset / this.span) g[m] = power;
    this.lu.solve(g);
  }

  /** α and β where each step is ω times the one before. */
  formula(omega: number, leastPivot?: number) {
    const { k, g } = this;
    const steps = range(k + 1).map((age) => omega ** -Math.max(age - 1, 0));
    if (!this.factor(steps, leastPivot)) return undefined;
    this.weigh(1);
    const [alpha, beta] = [steps.map((_, j) => Number(j === k)), steps.map(() => 0)];
    this.balances.forEach(({ age, cos, sin }, i) => {
      alpha[k - age] -= g[i] * cos;
      beta[k - age] += g[i] * sin * steps[age];
    });
    return { alpha, beta };
  }
}

/** Coefficients may have been rounded to about this. */
const CLOSE = 1e-7;

/** The angles, tan θ = −β/α, of a multistep method whose order fits one of the three types. */
export function anglesOf(method: MultistepFormula<number>): Angles<number> | undefined {
  if (method.gamma?.some(Boolean)) return undefined;
  const k = method.alpha.length - 1;
  if (k > MOST_STEPS) return undefined;
  const [alpha, beta] = [method.alpha, method.beta].map((row) =>
    row.map((x) => x / method.alpha[k]),
  );
  const all = range(k).map((age): Angle<number> => {
    const [a, b] = [alpha[k - 1 - age], beta[k - 1 - age]];
    const size = Math.hypot(a, b);
    return a === 0 ? { cos: 0, sin: 1 } : { cos: a / size, sin: -b / size };
  });
  const agree = (x: number[], y: number[]) =>
    x.every((entry, j) => Math.abs(entry - y[j]) <= CLOSE * (1 + Math.abs(entry)));
  const types: AngleType[] = beta[k] === 0 ? ['E'] : ['I+', 'I'];
  return types
    .map((type) => ({ type, angles: type === 'I' ? all : all.slice(1) }))
    .find((angles) => {
      const found = new SlackSystem(angles).formula(1);
      return found && agree(alpha, found.alpha) && agree(beta, found.beta);
    });
}

/** The roots of ρ besides 1, where each step is ω times the one before. */
export function parasitesAt(system: SlackSystem, omega: number): Complex[] | undefined {
  const alpha = system.formula(omega, 0)?.alpha;
  if (!alpha) return undefined;
  // A point whose value is not used leaves a root that is exactly 0.
  const zeros = alpha.findIndex(Boolean);
  const { quotient } = divide(doubles, alpha.slice(zeros), [-1, 1]);
  const others = quotient.length > 1 ? polynomialRoots(quotient.map((x) => complex(x))) : [];
  return [...range(zeros).map(() => complex(0)), ...others];
}

/** The search goes up by this factor at a time, and gives up at the largest ratio. */
const [STRIDE, LARGEST_RATIO] = [1.02, 1000];

/** The steady ratio of steps, from 1 upwards, at which a parasitic root leaves the unit disc. */
export function stepRatioLimit(method: Angles<number>): number {
  const system = new SlackSystem(method);
  if (system.balances.every(({ age, cos }) => age <= 1 || cos === 0)) return Infinity;
  const holds = (omega: number) =>
    parasitesAt(system, omega)?.every((w) => modulus(w) <= 1 + 1e-11) ?? false;
  let low = 1;
  while (holds(low * STRIDE)) if ((low *= STRIDE) > LARGEST_RATIO) return Infinity;
  for (let gap = (low * (STRIDE - 1)) / 2; gap > 1e-11; gap /= 2) if (holds(low + gap)) low += gap;
  return significant(low, 9);
}
