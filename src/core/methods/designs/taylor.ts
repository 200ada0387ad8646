import { factorial, taylorTerm, type Field } from '../../algebra/field.ts';
import { mapMatrix, matrix, multiply, transpose, type Matrix } from '../../algebra/matrix.ts';
import { divide, evaluate, nodePolynomial } from '../../algebra/polynomial.ts';

/** C_ik = c_i^k/k! */
export const taylorMatrix = <T>(F: Field<T>, c: T[], columns = c.length): Matrix<T> =>
  matrix(c.length, columns, (i, k) => taylorTerm(F, c[i], k));

/** E_jk = 1/(k − j)!, which moves a Nordsieck vector on by one step. */
export const taylorShift = <T>(F: Field<T>, n: number): Matrix<T> =>
  matrix(n, n, (j, k) => taylorTerm(F, F.one, k - j));

/** X − YK, where K moves each column one place to the right: U = C − ACK and V = E − BCK. */
export const minusShifted = <T>(F: Field<T>, X: Matrix<T>, Y: Matrix<T>): Matrix<T> =>
  mapMatrix(X, (x, i, k) => (k ? F.sub(x, Y[i][k - 1]) : x));

export const derivativesAtZero = <T>(F: Field<T>, p: T[]): T[] =>
  p.map((x, k) => F.mul(x, F.fromInteger(factorial(k))));

/** XC⁻¹. The columns of C⁻¹ are the derivatives at 0 of the Lagrange polynomials. */
export function timesInverseTaylor<T>(F: Field<T>, X: Matrix<T>, c: T[]): Matrix<T> {
  const product = nodePolynomial(F, c);
  const others = c.map((x) => divide(F, product, [F.neg(x), F.one]).quotient);
  const sizes = others.map((p, j) => evaluate(F, p, c[j]));
  const scaled = multiply(F, X, transpose(others.map((p) => derivativesAtZero(F, p))));
  return mapMatrix(scaled, (x, _, j) => F.div(x, sizes[j]));
}
