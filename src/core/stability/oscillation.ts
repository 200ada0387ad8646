import type { Matrix } from '../algebra/matrix.ts';
import type { Numbers } from '../algebra/numbers.ts';
import { derivative, divide, evaluate, reflect, type Polynomial } from '../algebra/polynomial.ts';
import { fromDecimal } from '../algebra/rational.ts';
import { firstFailure, positiveZeros, type Failure } from '../algebra/real-roots.ts';
import type { StabilityPolynomial } from './polynomial.ts';
import { commonFactor } from './reduced.ts';
import { rootConditions, type RootConditions } from './schur-cohn.ts';
import { minimalPolynomial, rootCondition } from './verdicts.ts';

/** A Nyström method's Φ is even in z. On y″ = −ω²y it is a polynomial in q = (ωh)² = −z². */
export const inQ = <T>(F: Numbers<T>, phi: StabilityPolynomial<T>): StabilityPolynomial<T> =>
  phi.map((row) =>
    reflect(
      F,
      row.filter((_, k) => k % 2 === 0),
    ),
  );

/**
 * Whether ‖Vⁿ‖ grows at most like n, as free motion does: Jordan blocks on the circle may have size
 * two. The test is the root condition on the repeated factor.
 */
export function nystromZeroStability<T>(
  F: Numbers<T>,
  phi: StabilityPolynomial<T>,
  V: Matrix<T>,
): 'holds' | 'outside' | 'multiple' {
  function atMostDouble(p: Polynomial<T>) {
    const repeated = commonFactor(F, p, derivative(F, p));
    if (rootCondition(F, divide(F, p, repeated).quotient) === 'outside') return 'outside';
    return rootCondition(F, repeated);
  }
  const verdict = atMostDouble(phi.map((row) => row[0] ?? F.zero));
  return verdict === 'multiple' ? atMostDouble(minimalPolynomial(F, V)) : verdict;
}

interface Oscillation {
  /** Where the spectral radius first passes 1, in q. Roots may touch on the circle before that. */
  failure?: Failure;
  /** Whether the two principal roots have the product 1, and so are undamped while they are stable. */
  isReversible: boolean;
  /** The first stable interval of q, if small steps are unstable. */
  window?: [number, number];
}

export function oscillation<T>(F: Numbers<T>, psi: StabilityPolynomial<T>): Oscillation {
  const test = rootConditions(F, psi, 'real');
  let failure: Failure | undefined = test.isAlwaysOutside ? { end: 0, at: 1 } : undefined;
  for (const { samples } of test.conditions.toReversed()) {
    failure = firstFailure(F, samples, failure?.end) ?? failure;
  }
  const window =
    failure?.end === 0 && !test.isAlwaysOutside ? firstWindow(F, psi, test) : undefined;
  return { failure, isReversible: hasPrincipalPair(F, test), window };
}

/** Whether the self-inversive factor has the double root 1 as q → 0. */
function hasPrincipalPair<T>(F: Numbers<T>, { selfInversive }: RootConditions): boolean {
  if (!selfInversive) return false;
  const sign = (weight: (j: number) => number, k: number) =>
    F.signOfSamples(
      selfInversive.map((p) =>
        p.reduce((total, a, j) => total + BigInt(weight(j)) * (a[k] ?? 0n), 0n),
      ),
    );
  const n = selfInversive[0].length - 1;
  const lowest = selfInversive[0][n].findIndex((_, k) => sign((j) => Number(j === n), k) !== 0);
  return sign(() => 1, lowest) === 0 && sign((j) => j, lowest) === 0;
}

/** Stability can change only at a zero of a condition, so one point decides each stretch. */
function firstWindow<T>(
  F: Numbers<T>,
  psi: StabilityPolynomial<T>,
  { conditions }: RootConditions,
): [number, number] | undefined {
  const zeros = conditions
    .flatMap(({ samples }) => positiveZeros(F, samples))
    .sort((a, b) => a - b);
  const ends = zeros.filter((q, k) => k === 0 || q > zeros[k - 1] * (1 + 1e-9));
  const stable = ends.map((from, k) => {
    const q = F.fromRational(
      fromDecimal(((from + (ends[k + 1] ?? 3 * from)) / 2).toExponential(11)),
    );
    const atQ = psi.map((row) => evaluate(F, row, q));
    return rootCondition(F, atQ) !== 'outside';
  });
  const first = stable.indexOf(true);
  return first < 0 ? undefined : [ends[first], ends[stable.indexOf(false, first)] ?? Infinity];
}
