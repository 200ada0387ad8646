import { integers, range, type Field } from '../algebra/field.ts';
import { identity, multiply, solve, transpose, type Matrix } from '../algebra/matrix.ts';
import type { Numbers } from '../algebra/numbers.ts';
import { reflect, type Polynomial } from '../algebra/polynomial.ts';
import { firstFailure, type Failure } from '../algebra/real-roots.ts';
import type { StabilityPolynomial } from './polynomial.ts';
import { rootConditions } from './schur-cohn.ts';

export function rootCondition<T>(F: Numbers<T>, p: Polynomial<T>) {
  const { conditions, isHopeless, hasMultipleRoot } = rootConditions(
    F,
    p.map((x) => [x]),
    'real',
  );
  const isInDisc = conditions.every(
    ({ samples }) => F.signOfSamples(samples.map(([x]) => x ?? 0n)) > 0,
  );
  if (isHopeless || !isInDisc) return 'outside';
  return hasMultipleRoot ? 'multiple' : 'holds';
}

/** The first dependence among I, V, V², … */
export function minimalPolynomial<T>(F: Field<T>, V: Matrix<T>): Polynomial<T> {
  const powers = [identity(F, V.length)];
  for (const k of range(V.length)) powers.push(multiply(F, powers[k], V));
  const entries = transpose(powers.map((P) => P.flat()));
  const [dependence] = solve(
    F,
    entries,
    entries.map(() => F.zero),
  ).kernel;
  return dependence.slice(0, dependence.findLastIndex((x) => F.sign(x) !== 0) + 1);
}

/**
 * Whether M(0) is power bounded, or why not. Given V = M(0), a multiple eigenvalue on the circle
 * is allowed as long as it has no Jordan block.
 */
export function zeroStability<T>(
  F: Numbers<T>,
  phi: StabilityPolynomial<T>,
  V?: Matrix<T>,
): 'holds' | 'outside' | 'multiple' {
  const verdict = rootCondition(
    F,
    phi.map((row) => row[0] ?? F.zero),
  );
  return verdict === 'multiple' && V ? rootCondition(F, minimalPolynomial(F, V)) : verdict;
}

/** Where stability first fails along z = −t or z = it, t > 0, for a zero-stable method. */
export function firstInstability<T>(
  F: Numbers<T>,
  phi: StabilityPolynomial<T>,
  axis: 'real' | 'imaginary',
): Failure | undefined {
  const { conditions, isHopeless, hasMultipleRoot } = rootConditions(F, phi, axis);
  // On the imaginary axis a condition is even in z: a polynomial in z² = −t².
  const inT = (p: bigint[]) =>
    reflect(integers, axis === 'real' ? p : p.filter((_, k) => k % 2 === 0));
  let first: Failure | undefined = isHopeless ? { end: 0, at: 1 } : undefined;
  for (const { samples, strict } of conditions.toReversed()) {
    first = firstFailure(F, samples.map(inT), first?.end, strict && !hasMultipleRoot) ?? first;
  }
  return first && axis === 'imaginary'
    ? { end: Math.sqrt(first.end), at: Math.sqrt(first.at) }
    : first;
}

/** Whether every zero of Q has Re z > 0: the Routh–Hurwitz test on Q(−z), for Q(0) > 0. */
export function hasOnlyRightPoles<T>(F: Field<T>, Q: Polynomial<T>): boolean {
  const p = reflect(F, Q);
  let [upper, lower] = [0, 1].map((parity) => p.filter((_, k) => k % 2 === parity));
  for (let n = p.length - 1; n > 0; n--) {
    if (F.sign(lower[0] ?? F.zero) <= 0) return false;
    const [above, below, ratio] = [upper, lower, F.div(upper[0], lower[0])];
    [upper, lower] = [
      below,
      above.slice(1).map((x, k) => F.sub(x, F.mul(ratio, below[k + 1] ?? F.zero))),
    ];
  }
  return true;
}

/** The polynomial whose roots those of Φ tend to as z → ∞; undefined if one of them grows. */
export function limitPolynomial<T>(
  F: Field<T>,
  phi: StabilityPolynomial<T>,
): Polynomial<T> | undefined {
  const degree = phi[phi.length - 1].length - 1;
  if (phi.some((row) => row.length - 1 > degree)) return undefined;
  return phi.map((row) => row[degree] ?? F.zero);
}
