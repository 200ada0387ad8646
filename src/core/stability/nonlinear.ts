import { range, sum, type Field } from '../algebra/field.ts';
import { addMultiple, mapMatrix, multiply, transpose, type Matrix } from '../algebra/matrix.ts';
import type { Numbers } from '../algebra/numbers.ts';
import { clean, polynomials } from '../algebra/polynomial.ts';
import { firstFailure } from '../algebra/real-roots.ts';
import type { Lowered, Tableau } from '../order/lowered.ts';
import { stabilitySeries, stageDeterminant } from './polynomial.ts';

/** M = diag(b)A + Aᵀdiag(b) − bbᵀ (Burrage and Butcher; Crouzeix). */
export const algebraicStabilityMatrix = <T>(F: Field<T>, { A, b }: Tableau<T>): Matrix<T> =>
  mapMatrix(A, (a, i, j) => F.sub(F.add(F.mul(b[i], a), F.mul(b[j], A[j][i])), F.mul(b[i], b[j])));

/**
 * [DA + AᵀD − BᵀGB, DU − BᵀGV; UᵀD − VᵀGB, G − VᵀGV], for the norm G and stage weights D
 * (Burrage and Butcher).
 */
export function contractivityMatrix<T>(
  F: Field<T>,
  { A, U, B, V }: Omit<Lowered<T>, 'higher'>,
  G: Matrix<T>,
  D: T[],
): Matrix<T> {
  const s = A.length;
  const outputs = B.map((row, i) => [...row, ...V[i]]);
  const weighted = (i: number, j: number) =>
    i < s ? F.mul(D[i], j < s ? A[i][j] : U[i][j - s]) : F.zero;
  return mapMatrix(multiply(F, transpose(outputs), multiply(F, G, outputs)), (x, i, j) =>
    F.sub(sum(F, [weighted(i, j), weighted(j, i), G[i - s]?.[j - s] ?? F.zero]), x),
  );
}

/**
 * Whether M is positive semidefinite: symmetric Gaussian elimination, with the largest positive
 * diagonal entry as the pivot (pivoted Cholesky), must leave nothing but zeros.
 */
export function isPositiveSemidefinite<T>(F: Field<T>, M: Matrix<T>): boolean {
  if (M.some((row, i) => F.sign(row[i]) < 0)) return false;
  const positive = range(M.length).filter((i) => F.sign(M[i][i]) > 0);
  if (positive.length === 0) return M.flat().every((x) => F.sign(x) === 0);
  const p = positive.reduce((best, i) =>
    F.toNumber(M[i][i]) > F.toNumber(M[best][best]) ? i : best,
  );
  const without = <U>(list: U[]) => list.filter((_, i) => i !== p);
  const rest = without(M).map((row) =>
    without(addMultiple(F, row, F.neg(F.div(row[p], M[p][p])), M[p])),
  );
  return isPositiveSemidefinite(F, rest);
}

/**
 * The radius of absolute monotonicity (Kraaijevanger): how far (I + rK)⁻¹[K e] stays nonnegative,
 * with K = [A 0; bᵀ 0]. Its entries are polynomials in r over det(I + rK).
 */
export function absoluteMonotonicity<T>(F: Numbers<T>, { A, b }: Tableau<T>): number {
  const K = [...A, b].map((row) => [...row.map((x) => (F.sign(x) === 0 ? F.zero : x)), F.zero]);
  if (K.flat().some((x) => F.sign(x) < 0)) return 0;
  const square = multiply(F, K, K);
  if (K.some((row, i) => row.some((x, j) => F.isZero(x) && F.sign(square[i][j]) > 0))) return 0;

  const minusK = mapMatrix(K, F.neg);
  const start = K.map((row) => [...row, F.one]);
  const resolvent = { c: [], A: minusK, B: minusK, U: start, V: start, higher: [] };
  const determinant = stageDeterminant(F, resolvent);
  const series = polynomials(F, K.length);
  const entries = stabilitySeries(F, resolvent, b.length).flat();
  const numerators = entries.map((entry) => F.toIntegers(clean(F, series.mul(determinant, entry))));
  const distinct = new Map(numerators.map((samples) => [samples[0].join(), samples]));
  let radius = Infinity;
  for (const samples of distinct.values()) radius = firstFailure(F, samples, radius)?.end ?? radius;
  return radius;
}
