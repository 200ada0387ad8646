import { range, type Field, type Ring } from './field.ts';

/** A list of rows. */
export type Matrix<T> = T[][];

export function matrix<T>(
  rows: number,
  columns: number,
  entry: (i: number, j: number) => T,
): Matrix<T> {
  return range(rows).map((i) => range(columns).map((j) => entry(i, j)));
}

export const mapMatrix = <T, U>(A: Matrix<T>, f: (x: T, i: number, j: number) => U): Matrix<U> =>
  A.map((row, i) => row.map((x, j) => f(x, i, j)));

export const identity = <T>(R: Ring<T>, n: number): Matrix<T> =>
  matrix(n, n, (i, j) => (i === j ? R.one : R.zero));

export const transpose = <T>(A: Matrix<T>): Matrix<T> =>
  matrix(A[0]?.length ?? 0, A.length, (i, j) => A[j][i]);

/** Σ x_i y_i over the length of the shorter vector. */
export function dot<T>(R: Ring<T>, x: readonly T[], y: readonly T[]): T {
  let total = R.zero;
  for (let i = 0; i < x.length && i < y.length; i++) {
    if (!R.isZero(x[i]) && !R.isZero(y[i])) total = R.add(total, R.mul(x[i], y[i]));
  }
  return total;
}

export const apply = <T>(R: Ring<T>, A: Matrix<T>, x: readonly T[]): T[] =>
  A.map((row) => dot(R, row, x));

export function multiply<T>(R: Ring<T>, A: Matrix<T>, B: Matrix<T>): Matrix<T> {
  const columns = transpose(B);
  return A.map((row) => apply(R, columns, row));
}

/** x + a·y */
export const addMultiple = <T>(R: Ring<T>, x: readonly T[], a: T, y: readonly T[]): T[] =>
  x.map((entry, i) => (R.isZero(y[i]) ? entry : R.add(entry, R.mul(a, y[i]))));

export const isLowerTriangular = <T>(R: Ring<T>, A: Matrix<T>): boolean =>
  A.every((row, i) => row.every((x, j) => j <= i || R.isZero(x)));

export const isStrictlyLowerTriangular = <T>(R: Ring<T>, A: Matrix<T>): boolean =>
  A.every((row, i) => row.every((x, j) => j < i || R.isZero(x)));

/** The ascending coefficients of det(wI − A), by Berkowitz's division-free algorithm. */
export function characteristicPolynomial<T>(R: Ring<T>, A: Matrix<T>): T[] {
  let descending = [R.one];
  A.forEach((row, n) => {
    const leading = A.slice(0, n);
    const toeplitz = [R.one, R.neg(row[n])];
    let column = leading.map((above) => above[n]);
    for (let k = 0; k < n && !column.every(R.isZero); k++) {
      toeplitz.push(R.neg(dot(R, row, column)));
      if (k < n - 1) column = apply(R, leading, column);
    }
    const reversed = [R.zero, ...descending.toReversed()];
    descending = range(n + 2).map((k) => dot(R, toeplitz, reversed.slice(n + 1 - k)));
  });
  return descending.reverse();
}

interface Solution<T> {
  /** A solution of the pivot equations, with every free unknown 0. */
  x: T[];
  /** b − Ax: all zero exactly when the system is solvable. */
  residual: T[];
  /** A basis of the null space of A. */
  kernel: T[][];
}

/** Gauss–Jordan elimination for a system of any shape and rank. */
export function solve<T>(F: Field<T>, A: Matrix<T>, b: readonly T[]): Solution<T> {
  const n = A[0]?.length ?? 0;
  const rows = A.map((row, i) => [...row, b[i]]);
  const unused = new Set(rows.keys());
  const pivotRow: (number | undefined)[] = [];
  for (let j = 0; j < n; j++) {
    const size = (i: number) => Math.abs(F.toNumber(rows[i][j]));
    const candidates = [...unused].filter((i) => F.sign(rows[i][j]) !== 0);
    if (candidates.length === 0) continue;
    const p = candidates.reduce((best, i) => (size(i) > size(best) ? i : best));
    const pivot = rows[p][j];
    rows[p] = rows[p].map((x) => F.div(x, pivot));
    rows.forEach((row, i) => {
      if (i !== p && !F.isZero(row[j])) rows[i] = addMultiple(F, row, F.neg(row[j]), rows[p]);
    });
    unused.delete(p);
    pivotRow[j] = p;
  }
  const column = (k: number) => range(n).map((j) => rows[pivotRow[j] ?? -1]?.[k] ?? F.zero);
  return {
    x: column(n),
    residual: rows.map((row, i) => (unused.has(i) ? row[n] : F.zero)),
    kernel: range(n)
      .filter((j) => pivotRow[j] === undefined)
      .map((free) => column(free).map((x, j) => (j === free ? F.one : F.neg(x)))),
  };
}
