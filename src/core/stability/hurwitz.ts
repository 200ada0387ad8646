import { crossQuotient } from '../algebra/cross-quotient.ts';
import { integers } from '../algebra/field.ts';
import type { Numbers } from '../algebra/numbers.ts';
import { polynomials } from '../algebra/polynomial.ts';
import { coefficientSigns } from '../algebra/real-roots.ts';
import type { StabilityPolynomial } from './polynomial.ts';

/** Φ with integer coefficients: the coefficient of each power of w is a polynomial in z. */
type IntegerPolynomial = StabilityPolynomial<bigint>;

const Z = polynomials(integers);

/** A positive multiple of Φ in integers, once for each sample. */
export const integerSamples = <T>(
  F: Numbers<T>,
  phi: StabilityPolynomial<T>,
): IntegerPolynomial[] =>
  F.toIntegers(phi.flat()).map((flat) => phi.map((row) => flat.splice(0, row.length)));

/** (1 − s)ⁿ Φ((1 + s)/(1 − s), z), which takes the unit disc to the left half-plane. */
export function onHalfPlane(phi: IntegerPolynomial): IntegerPolynomial {
  const times = (p: IntegerPolynomial, combine: typeof Z.add) =>
    [...p, []].map((a, j) => combine(a, p[j - 1] ?? []));
  let [total, power]: IntegerPolynomial[] = [[], [Z.one]];
  for (const row of phi.toReversed()) {
    total = times(total, Z.add).map((a, j) => Z.add(a, Z.mul(row, power[j])));
    power = times(power, Z.sub);
  }
  return total;
}

/**
 * The Routh–Hurwitz criterion. For real z, the roots s lie on the left where these are positive:
 * the two outer coefficients, and the Hurwitz determinants from Routh's table. The result is
 * undefined if one of them is 0 for all z.
 */
export function hurwitzConditions<T>(
  F: Numbers<T>,
  ps: IntegerPolynomial[],
): bigint[][][] | undefined {
  const n = ps[0].length - 1;
  const conditions = [ps.map((p) => p[n]), ps.map((p) => p[0])];
  const vanishes = (samples: bigint[][]) => !coefficientSigns(F, samples).some(Boolean);
  if (conditions.some(vanishes)) return undefined;
  let tables = ps.map((p) => ({
    upper: p.toReversed().filter((_, j) => j % 2 === 0),
    lower: p.toReversed().filter((_, j) => j % 2 === 1),
    divisors: [Z.one, Z.one],
  }));
  for (let k = 1; k < n; k++) {
    const determinant = tables.map(({ lower }) => lower[0]);
    if (vanishes(determinant)) return undefined;
    conditions.push(determinant);
    if (k === n - 1) break;
    tables = tables.map(({ upper: [top, ...above], lower, divisors }) => ({
      upper: lower,
      lower: above.map((a, j) => crossQuotient(lower[0], a, top, lower[j + 1] ?? [], divisors[0])),
      divisors: [divisors[1], lower[0]],
    }));
  }
  return conditions;
}

/** Whether at z = 0 every root w is inside the circle, but perhaps for simple ones at 1 and −1. */
export function isInsideButForEnds<T>(F: Numbers<T>, ps: IntegerPolynomial[]): boolean {
  const signAtZero = (samples: bigint[][]) => F.signOfSamples(samples.map(([x]) => x ?? 0n));
  const n = ps[0].length - 1;
  const [first, last] = [0, n].map((j) => Number(signAtZero(ps.map((p) => p[j])) === 0));
  const inner = ps.map((p) => p.slice(first, n + 1 - last).map((a) => a.slice(0, 1)));
  const conditions = inner[0].length > 0 ? hurwitzConditions(F, inner) : undefined;
  return conditions?.every((samples) => signAtZero(samples) > 0) ?? false;
}
