import { factorial, sum, taylorTerm, type Field } from '../algebra/field.ts';
import { mapMatrix } from '../algebra/matrix.ts';
import { legendreResidual } from './legendre.ts';

/** The weights a[d][j] of the formula Σ a[d][j] h^d y^(d)(t + jh) = 0. */
export type LinearFormula<T> = T[][];

/** The formula divided by the weight of its newest unknown. */
export const normalised = <T>(F: Field<T>, rows: T[][], newest: T): LinearFormula<T> =>
  mapMatrix(rows, (x) => F.div(x, newest));

/** The error coefficients C_q: the exact solution leaves the residual Σ C_q h^q y^(q). */
export function errorCoefficients<T>(F: Field<T>, rows: LinearFormula<T>): (q: number) => T {
  return (q) =>
    sum(
      F,
      rows.flatMap((row, d) =>
        row.map((a, j) => (F.isZero(a) ? a : F.mul(a, taylorTerm(F, F.fromInteger(j), q - d)))),
      ),
    );
}

/** The first q with C_q ≠ 0, that C_q, and the C_q before it, for a formula of so many weights. */
export function firstErrorTerm<T>(F: Field<T>, rows: LinearFormula<T>, weights: number) {
  const C = errorCoefficients(F, rows);
  const accepted: T[] = [];
  const atPowers: T[] = [];
  for (let q = 0; ; q++) {
    const scale = F.fromInteger(factorial(q));
    atPowers.push(F.mul(C(q), scale));
    const { value, fails } = legendreResidual(F, atPowers, rows[0].length - 1);
    const constant = F.div(value, scale);
    // With n weights, C_0 = … = C_(n−1) = 0 leaves only the zero formula, whatever rounding suggests.
    if (fails || q >= weights - 1) return { q, constant, accepted };
    accepted.push(constant);
  }
}
