import { complex } from '../algebra/complex.ts';
import { integers, range, type Field } from '../algebra/field.ts';
import { identity, multiply, solve, transpose, type Matrix } from '../algebra/matrix.ts';
import type { Numbers } from '../algebra/numbers.ts';
import { reflect, type Polynomial } from '../algebra/polynomial.ts';
import { firstFailure, type Failure } from '../algebra/real-roots.ts';
import type { Lowered } from '../order/lowered.ts';
import { integerSamples, isInsideButForEnds, onHalfPlane } from './hurwitz.ts';
import { locusInstability } from './locus.ts';
import type { StabilityPolynomial } from './polynomial.ts';
import { rootConditions } from './schur-cohn.ts';
import { isSemisimpleOnCircle } from './semisimple.ts';

/** Dahlquist's root condition: every root is in the closed unit disc, and simple on the circle. */
export function rootCondition<T>(F: Numbers<T>, p: Polynomial<T>) {
  const constant = p.map((x) => [x]);
  if (isInsideButForEnds(F, integerSamples(F, constant).map(onHalfPlane))) return 'holds';
  const { conditions, isAlwaysOutside, hasMultipleRoot } = rootConditions(F, constant, 'real');
  const isInDisc = conditions.every(
    ({ samples }) => F.signOfSamples(samples.map(([x]) => x ?? 0n)) > 0,
  );
  if (isAlwaysOutside || !isInDisc) return 'outside';
  return hasMultipleRoot ? 'multiple' : 'holds';
}

/** The minimal polynomial of V, from the first linear dependence among I, V, V², … (Krylov). */
export function minimalPolynomial<T>(F: Field<T>, V: Matrix<T>): Polynomial<T> {
  const powers = [identity(F, V.length)];
  for (const k of range(V.length)) powers.push(multiply(F, powers[k], V));
  const entries = transpose(powers.map((P) => P.flat()));
  const zeros = entries.map(() => F.zero);
  const [dependence] = solve(F, entries, zeros).kernel;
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
  const atZero = phi.map((row) => row[0] ?? F.zero);
  const verdict = rootCondition(F, atZero);
  return verdict === 'multiple' && V ? rootCondition(F, minimalPolynomial(F, V)) : verdict;
}

/**
 * Where stability first fails along z = −t or z = it, t > 0, for a zero-stable method.
 * Given a `method` with values of its own choice, roots may meet on the circle if they form no Jordan block.
 */
export function firstInstability<T>(
  F: Numbers<T>,
  phi: StabilityPolynomial<T>,
  axis: 'real' | 'imaginary',
  method?: Lowered<T>,
): Failure | undefined {
  const onLocus = locusInstability(F, phi, axis);
  if (onLocus) return onLocus.end === Infinity ? undefined : onLocus;
  const { conditions, isAlwaysOutside, hasMultipleRoot } = rootConditions(F, phi, axis);
  // On the imaginary axis a condition is even in z: a polynomial in z² = −t².
  const inT = (p: bigint[]) =>
    reflect(integers, axis === 'real' ? p : p.filter((_, k) => k % 2 === 0));
  const distance = (x: number) => (axis === 'real' ? x : Math.sqrt(x));
  function hasJordanBlock(x: number) {
    const z = axis === 'real' ? complex(-x) : complex(0, distance(x));
    return !(method && isSemisimpleOnCircle(F, method, phi, z));
  }
  let first: Failure | undefined = isAlwaysOutside ? { end: 0, at: 1 } : undefined;
  for (const { samples, strict } of conditions.toReversed()) {
    first =
      firstFailure(F, samples.map(inT), first?.end, strict ? hasJordanBlock : undefined) ?? first;
  }
  // A root that is always multiple has its Jordan block almost everywhere, or nowhere.
  const anywhere = Math.min(first?.end ?? 1, 1) / Math.E;
  if (hasMultipleRoot && anywhere > 0 && hasJordanBlock(anywhere)) {
    first = { end: 0, at: anywhere, isTouch: true };
  }
  return first && { ...first, end: distance(first.end), at: distance(first.at) };
}

/** Whether every zero of Q has Re z > 0: the Routh–Hurwitz test on Q(−z), for Q(0) > 0. */
export function hasOnlyRightPoles<T>(F: Field<T>, Q: Polynomial<T>): boolean {
  const p = reflect(F, Q);
  let [upper, under] = [0, 1].map((parity) => p.filter((_, k) => k % 2 === parity));
  for (let n = p.length - 1; n > 0; n--) {
    if (F.sign(under[0] ?? F.zero) <= 0) return false;
    const [above, below, ratio] = [upper, under, F.div(upper[0], under[0])];
    [upper, under] = [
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
