import { add, complex, evaluateAt, modulus, mul, sub, type Complex } from '../algebra/complex.ts';
import type { Field } from '../algebra/field.ts';
import { mapMatrix, matrix } from '../algebra/matrix.ts';
import { pivotedQR } from '../algebra/qr.ts';
import type { Lowered } from '../order/lowered.ts';
import { rootsAt } from './angle.ts';
import type { StabilityPolynomial } from './polynomial.ts';

/** Rounding to doubles splits a multiple root by less than this distance. */
const CLUSTER = 1e-3;
const NEGLIGIBLE = 1e-5;

/**
 * Whether the multiple eigenvalues of M(z) on the unit circle have all their eigenvectors, so that
 * M(z) is power bounded in spite of them. Φ cannot tell, and z is irrational: this is a rank in doubles.
 */
export function isSemisimpleOnCircle<T>(
  F: Field<T>,
  method: Lowered<T>,
  phi: StabilityPolynomial<T>,
  z: Complex,
): boolean {
  const [s, r] = [method.A.length, method.V.length];
  const blocks = [method, ...method.higher].map(({ A, B }) => [...A, ...B]);
  const inputs = [...method.U, ...method.V];

  /** The nullity of [zA − I, U; zB, V − wI], whose null vectors end in eigenvectors. */
  function nullity(w: Complex): number {
    const pencil = matrix(s + r, s + r, (i, j) => {
      const inZ = j < s ? [F.zero, ...blocks.map((block) => block[i][j])] : [inputs[i][j - s]];
      return sub(evaluateAt(inZ.map(F.toNumber), z), i === j && j >= s ? w : complex(+(i === j)));
    });
    const real = pencil.flatMap((row) => [
      Float64Array.from(row.flatMap(({ re, im }) => [re, -im])),
      Float64Array.from(row.flatMap(({ re, im }) => [im, re])),
    ]);
    const { chosen, R } = pivotedQR(real);
    const pivots = chosen.map((j, k) => R[k][j]);
    return s + r - pivots.filter((x) => x > NEGLIGIBLE * Math.max(1, pivots[0])).length / 2;
  }

  const roots = rootsAt(mapMatrix(phi, F.toNumber), z).filter((w) => modulus(w) > 1 - CLUSTER);
  return roots.every((w) => {
    const cluster = roots.filter((other) => modulus(sub(other, w)) < CLUSTER);
    const mean = mul(cluster.reduce(add), complex(1 / cluster.length));
    return cluster.length === 1 || nullity(mean) >= cluster.length;
  });
}
