import { factorial, sum, taylorTerm, type Field } from '../algebra/field.ts';
import {
  listCoefficients,
  type InverseMultistep,
  type Multiderivative,
  type Multistep,
} from '../methods/method.ts';
import { legendreResidual } from './legendre.ts';

/** A formula that is linear in y and its derivatives at the grid points. */
export type LinearFormula<T> = Multistep<T> | InverseMultistep<T> | Multiderivative<T>;

/** The a[d][j] of Σ a[d][j] h^d y^(d)(t + jh) = 0, with weight 1 on the newest y, or on an inverse method's newest f. */
function weights<T>(F: Field<T>, method: LinearFormula<T>): T[][] {
  if (method.form === 'inverse-multistep') {
    const newest = method.beta[method.beta.length - 1];
    return [method.alpha, method.beta.map(F.neg)].map((row) => row.map((x) => F.div(x, newest)));
  }
  const rows =
    method.form === 'multistep'
      ? [method.alpha, method.beta.map(F.neg), ...(method.gamma ? [method.gamma.map(F.neg)] : [])]
      : (method.p.length > method.q.length ? method.p : method.q).map((_, d) => [
          F.neg(method.p[d] ?? F.zero),
          method.q[d] ?? F.zero,
        ]);
  const newest = rows[0][rows[0].length - 1];
  return rows.map((row) => row.map((x) => F.div(x, newest)));
}

/** C_q: the exact solution leaves the residual Σ C_q h^q y^(q). */
export function errorCoefficients<T>(F: Field<T>, method: LinearFormula<T>): (q: number) => T {
  const rows = weights(F, method);
  return (q) =>
    sum(
      F,
      rows.flatMap((row, d) =>
        row.map((a, j) => (F.isZero(a) ? a : F.mul(a, taylorTerm(F, F.fromInteger(j), q - d)))),
      ),
    );
}

export interface FormulaOrder<T> {
  order: number;
  /** The first q with C_q ≠ 0, and that C_q. */
  failure: { q: number; constant: T };
  accepted: T[];
}

export function formulaOrder<T>(F: Field<T>, method: LinearFormula<T>): FormulaOrder<T> {
  const C = errorCoefficients(F, method);
  // With n weights, C_0 = … = C_(n−1) = 0 leaves only the zero formula, whatever rounding suggests.
  const most = listCoefficients(method).length - 1;
  const accepted: T[] = [];
  const steps = method.form === 'multiderivative' ? 1 : method.alpha.length - 1;
  const atPowers: T[] = [];
  for (let q = 0; ; q++) {
    const scale = F.fromInteger(factorial(q));
    atPowers.push(F.mul(C(q), scale));
    const { value, fails } = legendreResidual(F, atPowers, steps);
    const constant = F.div(value, scale);
    if (fails || q >= most) {
      // An inverse method divides its residual by h, and so loses an order.
      const lost = Number(method.form === 'inverse-multistep');
      return { order: Math.max(q - 1 - lost, 0), failure: { q, constant }, accepted };
    }
    accepted.push(constant);
  }
}
