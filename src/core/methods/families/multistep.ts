import { power, range, sum, type Arithmetic, type Field } from '../../algebra/field.ts';
import { dot, matrix, solve } from '../../algebra/matrix.ts';
import { evaluate, polynomials, type Polynomial } from '../../algebra/polynomial.ts';
import type { Multistep } from '../../forms/multistep/form.ts';
import { Refusal } from '../../refusal.ts';
import type { InverseMultistep } from '../../forms/inverse-multistep/form.ts';

/** The first `length` coefficients of p(x + a). */
function shift<T>(F: Arithmetic<T>, p: T[], a: T, length: number): Polynomial<T> {
  const constants = p.map((x) => [x]);
  const shifted = evaluate(polynomials(F), constants, [a, F.one]);
  return range(length).map((j) => shifted[j] ?? F.zero);
}

/** The coefficient of ξ^j in log(1 + ξ), for j ≥ 1. */
const logTerm = <T>(F: Arithmetic<T>, j: number): T =>
  F.div(F.fromInteger(j % 2 ? 1 : -1), F.fromInteger(j));

/**
 * The σ that gives ρ the highest order: the series of ρ(w)/log w about w = 1, cut off after the
 * degree of ρ, or one term sooner for an explicit method. It has as many entries as ρ.
 */
export function bestSigma<T>(F: Field<T>, rho: T[], explicit: boolean): Polynomial<T> {
  if (F.sign(sum(F, rho)) !== 0) throw new Refusal('no σ is consistent with ρ unless ρ(1) = 0');
  const numerator = shift(F, rho, F.one, rho.length + 1).slice(1);
  const logarithm = range(rho.length).map((j) => logTerm(F, j + 2));
  const series: T[] = [];
  for (const term of numerator.slice(0, explicit ? -1 : undefined)) {
    series.push(F.sub(term, dot(F, series.toReversed(), logarithm)));
  }
  return shift(F, series, F.neg(F.one), rho.length);
}

/** The best k-step method with ρ = w^k − w^(k − span): span 1 is Adams, 2 Nyström or Milne. */
export function integrating<T>(
  F: Field<T>,
  k: number,
  span: number,
  explicit: boolean,
): Multistep<T> {
  const alpha = range(k + 1).map((j) => F.fromInteger(Number(j === k) - Number(j === k - span)));
  return { form: 'multistep', alpha, beta: bestSigma(F, alpha, explicit) };
}

/** Σ ∇^j y_(n+k)/j = h f_(n+k), scaled to α_k = 1. */
export function bdf<T>(F: Arithmetic<T>, k: number): Multistep<T> {
  // With x = 1/w, ∇ = 1 − x, and the sum is −log(1 + ξ) cut off, at ξ = x − 1.
  const series = [F.zero, ...range(k).map((j) => F.neg(logTerm(F, j + 1)))];
  const rho = shift(F, series, F.neg(F.one), k + 1).reverse();
  const beta = rho.map((_, j) => (j === k ? F.div(F.one, rho[k]) : F.zero));
  return { form: 'multistep', alpha: rho.map((x) => F.div(x, rho[k])), beta };
}

/**
 * Alfeld's inverse method with this σ of degree k: the one ρ, of degree below k, for which the
 * formula holds on all polynomials of degree below k. Its order is at least k − 2.
 */
export function inverseWith<T>(F: Field<T>, beta: T[]): InverseMultistep<T> {
  const k = beta.length - 1;
  const monomial = (m: number, j: number) => power(F, F.fromInteger(j), m);
  const slopes = range(k).map((m) =>
    range(k + 1).map((j) => (m > 0 ? F.mul(F.fromInteger(m), monomial(m - 1, j)) : F.zero)),
  );
  const { x } = solve(
    F,
    matrix(k, k, monomial),
    slopes.map((row) => dot(F, row, beta)),
  );
  return { form: 'inverse-multistep', alpha: [...x, F.zero], beta };
}
