import { integers, type Field, type Ring } from '../algebra/field.ts';
import {
  characteristicPolynomial,
  mapMatrix,
  matrix,
  multiply,
  type Matrix,
} from '../algebra/matrix.ts';
import { exactNumbers } from '../algebra/numbers.ts';
import { polynomials, trim, type Polynomial } from '../algebra/polynomial.ts';
import { commonDenominator, rational, type Rational } from '../algebra/rational.ts';
import type { Lowered } from '../order/lowered.ts';

/** Φ(w, z) = Σ phi[j][k] w^j z^k. The last row is the coefficient whose zeros are the poles. */
export type StabilityPolynomial<T> = Polynomial<T>[];

/** With more values than this, Φ is expanded in integers, since fractions are slow to cancel. */
const FEW_VALUES = 3;

/** Exchanges w and z: row k of the result is the coefficient of z^k, a polynomial in w. */
export function swapVariables<T>(F: Field<T>, phi: StabilityPolynomial<T>): Polynomial<T>[] {
  const length = Math.max(...phi.map((row) => row.length));
  return matrix(length, phi.length, (k, j) => phi[j][k] ?? F.zero).map((column) => trim(F, column));
}

/** Φ = det(I − zA)·det(wI − M(z)). */
export function loweredPolynomial<T>(R: Ring<T>, method: Lowered<T>): StabilityPolynomial<T> {
  return R === (exactNumbers as Ring<unknown>) && method.V.length > FEW_VALUES
    ? (exactPolynomial(method as Lowered<Rational>) as StabilityPolynomial<T>)
    : fromSeries(R, method);
}

/**
 * Φ from a power series. It has a known degree in z, so it is enough to know M(z) as a power series
 * up to that degree. Nothing is divided: a singular A does no harm, and integers stay integers.
 */
function fromSeries<T>(R: Ring<T>, method: Lowered<T>): StabilityPolynomial<T> {
  const degree = method.A.length * (method.higher.length + 1);
  const series = polynomials(R, degree + 1);
  const Q = stageDeterminant(R, method);
  return characteristicPolynomial(series, stabilitySeries(R, method, degree)).map((row) =>
    trim(R, series.mul(Q, row)),
  );
}

/** Φ in integers: the method times a common denominator d has the polynomial dʳ Φ(w/d, dz). */
function exactPolynomial({ A, U, B, V, higher }: Lowered<Rational>): StabilityPolynomial<Rational> {
  const d = commonDenominator([A, U, B, V, ...higher.flatMap(({ A, B }) => [A, B])].flat(2));
  const whole = (X: Matrix<Rational>, k = 1) => mapMatrix(X, (x) => x.n * (d ** BigInt(k) / x.d));
  const scaled = {
    c: [],
    A: whole(A),
    U: whole(U),
    B: whole(B),
    V: whole(V),
    higher: higher.map(({ A, B }, k) => ({ A: whole(A, k + 2), B: whole(B, k + 2) })),
  };
  return mapMatrix(fromSeries(integers, scaled), (x, j, k) =>
    rational(x, d ** BigInt(V.length - j + k)),
  );
}

/** det(I − zA − z²Ā − …) */
export function stageDeterminant<T>(R: Ring<T>, method: Lowered<T>): Polynomial<T> {
  const P = polynomials(R);
  const blocks = [method, ...method.higher];
  const A = mapMatrix(method.A, (_, i, j) => trim(R, [R.zero, ...blocks.map(({ A }) => A[i][j])]));
  return characteristicPolynomial(P, A).reduce(P.add);
}

/** M(z) = V + zB(I − zA)⁻¹U up to the term in z^degree. */
export function stabilitySeries<T>(R: Ring<T>, method: Lowered<T>, degree: number): Matrix<T[]> {
  const blocks = [method, ...method.higher];
  const stages = [method.U];
  const values = [method.V];
  // The term in z^k of Σ_d z^(d+1) X_d·stages, for X = A or B.
  const term = (X: 'A' | 'B', k: number) => {
    const products = blocks.slice(0, k).map((block, d) => multiply(R, block[X], stages[k - 1 - d]));
    return products.reduce((total, next) => mapMatrix(total, (x, i, j) => R.add(x, next[i][j])));
  };
  for (let k = 1; k <= degree; k++) {
    values.push(term('B', k));
    stages.push(term('A', k));
  }
  return mapMatrix(method.V, (_, i, j) =>
    trim(
      R,
      values.map((M) => M[i][j]),
    ),
  );
}
