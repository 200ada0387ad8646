import { power, range, type Field } from '../../algebra/field.ts';
import { dot, matrix, solve } from '../../algebra/matrix.ts';
import type { InverseMultistep } from '../../forms/inverse-multistep/form.ts';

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
