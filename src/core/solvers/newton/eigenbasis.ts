import { ComplexLU } from '../../algebra/complex-lu.ts';
import { complex, modulus, type Complex } from '../../algebra/complex.ts';
import { doubles } from '../../algebra/doubles.ts';
import { eigenvalues } from '../../algebra/eigenvalues.ts';
import { identity, mapMatrix, solve, transpose, type Matrix } from '../../algebra/matrix.ts';
import { largest } from '../../algebra/vectors.ts';

/** Beyond this condition number, an inverse does more harm than good. */
const WORST_CONDITION = 1e6;

/** The inverse, unless A is singular or nearly so. */
export function invert(A: Matrix<number>): Matrix<number> | undefined {
  const solutions = identity(doubles, A.length).map((unit) => solve(doubles, A, unit));
  const inverse = transpose(solutions.map(({ x }) => x));
  const size = (M: Matrix<number>) => Math.max(...M.flat().map(Math.abs));
  const regular = solutions[0].kernel.length === 0 && size(A) * size(inverse) < WORST_CONDITION;
  return regular ? inverse : undefined;
}

/**
 * A real basis, the columns of T, in which A is block diagonal. A real value has one coordinate,
 * which A multiplies by it. A complex value has two, u and v, and A multiplies u + iv by it.
 */
export interface Eigenbasis {
  values: Complex[];
  /** T and its inverse, row by row. */
  T: Float64Array;
  inverse: Float64Array;
}

/** Eigenvalues that differ by less than this share are taken to be one. */
const APART = 1e-3;

/** The real and imaginary parts of an eigenvector, by inverse iteration. */
function eigenvector(A: Matrix<number>, { re, im }: Complex): number[][] {
  const lu = new ComplexLU(A.length);
  lu.entries.set(A.flat());
  A.forEach((_, i) => {
    lu.entries[lu.row(i) + i] -= re + 1e-10;
    lu.imaginary[lu.row(i) + i] = -im;
  });
  lu.factor();
  const [x, y] = [Float64Array.from(A, (_, i) => Math.cos(i)), new Float64Array(A.length)];
  for (let round = 0; round < 3; round++) lu.solve(x, y);
  const size = Math.max(largest(x), largest(y));
  const parts = [Array.from(x, (u) => u / size), Array.from(y, (v) => -v / size)];
  return im === 0 ? [parts[0]] : parts;
}

function compute(A: Matrix<number>): Eigenbasis | undefined {
  const all = eigenvalues(mapMatrix(A, (x) => complex(x)));
  const near = APART * Math.max(...all.map(modulus));
  const repeats = all.some((x, i) =>
    all.slice(0, i).some((y) => Math.hypot(x.re - y.re, x.im - y.im) <= near),
  );
  if (repeats) return undefined;
  const values = all
    .map(({ re, im }) => complex(re, Math.abs(im) < near / 2 ? 0 : im))
    .filter(({ im }) => im >= 0);
  const T = transpose(values.flatMap((value) => eigenvector(A, value)));
  const inverse = invert(T);
  return (
    inverse && {
      values,
      T: Float64Array.from(T.flat()),
      inverse: Float64Array.from(inverse.flat()),
    }
  );
}

const known = new WeakMap<Matrix<number>, Eigenbasis | undefined>();

/** The eigenbasis, if the eigenvalues are distinct and the eigenvectors well apart. */
export function eigenbasis(A: Matrix<number>): Eigenbasis | undefined {
  if (!known.has(A)) known.set(A, compute(A));
  return known.get(A);
}
