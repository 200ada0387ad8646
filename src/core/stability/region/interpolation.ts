import { range, type Field } from '../../algebra/field.ts';
import { fixedPoint } from '../../algebra/fixed-point.ts';
import { abs } from '../../algebra/integer.ts';
import { addMultiple, mapMatrix, transpose, type Matrix } from '../../algebra/matrix.ts';
import { polynomials, scale, trim, type Polynomial } from '../../algebra/polynomial.ts';
import { rational } from '../../algebra/rational.ts';
import type { Lowered } from '../../order/lowered.ts';
import type { StabilityPolynomial } from '../polynomial.ts';

type Numbers = Field<bigint>;

/** Partial pivoting in column j, among rows i to `end` − 1. Returns the row swapped with i. */
function pivot(M: Matrix<bigint>, i: number, j: number, end: number): number {
  let p = i;
  for (let k = i + 1; k < end; k++) if (abs(M[k][j]) > abs(M[p][j])) p = k;
  [M[i], M[p]] = [M[p], M[i]];
  return p;
}

/** det(wI − H), by elimination to Hessenberg form and expansion along the last column. */
function hessenbergPolynomial(F: Numbers, H: Matrix<bigint>): Polynomial<bigint> {
  const n = H.length;
  for (let j = 1; j < n - 1; j++) {
    const p = pivot(H, j, j - 1, n);
    for (const row of H) [row[j], row[p]] = [row[p], row[j]];
    for (let i = j + 1; i < n; i++) {
      if (H[i][j - 1] === 0n) continue;
      const factor = F.div(H[i][j - 1], H[j][j - 1]);
      H[i] = addMultiple(F, H[i], -factor, H[j]).with(j - 1, 0n);
      for (const row of H) row[j] += F.mul(factor, row[i]);
    }
  }
  const P = polynomials(F);
  const minors = [P.one];
  for (let k = 0; k < n; k++) {
    let next = [0n, ...minors[k]];
    for (let i = k, product = F.one; i >= 0; i--) {
      next = P.sub(next, scale(F, minors[i], F.mul(product, H[i][k])));
      if (i > 0) product = F.mul(product, H[i][i - 1]);
    }
    minors.push(next);
  }
  return minors[n];
}

/** Φ(·, z). Eliminating the stages from [I − zA, U; −zB, V] leaves M(z). */
function polynomialInW(F: Numbers, { A, U, B, V }: Lowered<bigint>, z: bigint): Polynomial<bigint> {
  const s = A.length;
  const M = [
    ...A.map((row, i) => [...row.map((x, j) => (i === j ? F.one : 0n) - F.mul(z, x)), ...U[i]]),
    ...B.map((row, i) => [...scale(F, row, -z), ...V[i]]),
  ];
  let determinant = F.one;
  for (let j = 0; j < s; j++) {
    const sign = pivot(M, j, j, s) === j ? 1n : -1n;
    determinant = sign * F.mul(determinant, M[j][j]);
    for (let i = j + 1; i < M.length; i++) {
      if (M[i][j] !== 0n) M[i] = addMultiple(F, M[i], -F.div(M[i][j], M[j][j]), M[j]).with(j, 0n);
    }
  }
  const stabilityMatrix = M.slice(s).map((row) => row.slice(s));
  return scale(F, hessenbergPolynomial(F, stabilityMatrix), determinant);
}

/** The polynomial through the given values, by Newton's divided differences. */
function interpolate(F: Numbers, nodes: bigint[], values: bigint[]): Polynomial<bigint> {
  const P = polynomials(F);
  const d = [...values];
  for (let order = 1; order < d.length; order++) {
    for (let k = d.length - 1; k >= order; k--)
      d[k] = F.div(d[k] - d[k - 1], nodes[k] - nodes[k - order]);
  }
  return d.reduceRight((p, c, k) => P.add(P.mul(p, [-nodes[k], F.one]), [c]), P.zero);
}

/**
 * Φ of a general linear method in fixed point, from its values at s + 1 points z. For r values
 * that takes about s(r + s)³ products, where the expansion in series takes s²r⁴.
 */
export function interpolatedPolynomial(
  bits: number,
  method: Lowered<bigint>,
  progress?: (fraction: number) => void,
): StabilityPolynomial<bigint> {
  const s = method.A.length;
  // Interpolation at equidistant points costs a few bits for each of them.
  const guard = 64 + 4 * s;
  const F = fixedPoint(bits + guard);
  const [A, U, B, V] = [method.A, method.U, method.B, method.V].map((M) =>
    mapMatrix(M, (x) => x << BigInt(guard)),
  );
  // The offset keeps the points away from any pole that someone might type.
  const nodes = range(s + 1).map((k) =>
    F.fromRational(rational(2_000_003 * (2 * k - s) + 618_031, 2_000_003 * s)),
  );
  const values = nodes.map((z, k) => {
    progress?.(k / nodes.length);
    return polynomialInW(F, { ...method, A, U, B, V }, z);
  });
  const rounded = (x: bigint) => (x + (1n << BigInt(guard - 1))) >> BigInt(guard);
  return transpose(values).map((row) => trim(F, interpolate(F, nodes, row).map(rounded)));
}
