import { range, sum, type Arithmetic } from '../../algebra/field.ts';
import type { Matrix } from '../../algebra/matrix.ts';

/**
 * The rows of A, and then b, from the Shu–Osher form u⁽ⁱ⁾ = Σₖ αᵢₖ u⁽ᵏ⁾ + h βᵢₖ f(u⁽ᵏ⁾), k < i:
 * row i is βᵢ + Σₖ αᵢₖ (row k).
 */
export function fromShuOsher<T>(F: Arithmetic<T>, alpha: Matrix<T>, beta: Matrix<T>): Matrix<T> {
  const rows = [beta.map(() => F.zero)];
  beta.forEach((slopes, i) => {
    const terms = (j: number) => alpha[i].slice(0, i + 1).map((x, k) => F.mul(x, rows[k][j]));
    rows.push(range(beta.length).map((j) => sum(F, [slopes.at(j) ?? F.zero, ...terms(j)])));
  });
  return rows;
}

/** The rows of A, and then b, from Williamson's 2N form: Δ ← AᵢΔ + h f(u), u ← u + BᵢΔ. */
export function fromLowStorage<T>(F: Arithmetic<T>, A: T[], B: T[]): Matrix<T> {
  const rows = [B.map(() => F.zero)];
  let increment = rows[0];
  B.forEach((weight, i) => {
    increment = increment.map((x, j) => (j === i ? F.one : F.mul(A[i], x)));
    rows.push(rows[i].map((x, j) => F.add(x, F.mul(weight, increment[j]))));
  });
  return rows;
}
