import { range, taylorTerm, type Field } from '../../algebra/field.ts';
import {
  apply,
  dot,
  identity,
  mapMatrix,
  matrix,
  multiply,
  solve,
  transpose,
} from '../../algebra/matrix.ts';
import { nodePolynomial, polynomials, scale } from '../../algebra/polynomial.ts';
import type { GeneralLinear } from '../../forms/general-linear/form.ts';
import { withOrder } from './dimsim.ts';
import {
  derivativesAtZero,
  minusShifted,
  timesInverseTaylor,
  taylorMatrix,
  taylorShift,
} from './taylor.ts';

// The methods with A = λI and a nilpotent M(∞) of Singh, Parallel DIMSIMs for stiff ODEs.

const diagonal = <T>(F: Field<T>, s: number, lambda: T) =>
  matrix(s, s, (i, j) => (i === j ? lambda : F.zero));

/** 1, multiplied p times by eˣ(1 − λx), and cut off after xᵐ the mth time. Its last term is α_p(λ). */
export function truncatedPower<T>(F: Field<T>, p: number, lambda: T): T[] {
  const factor = range(p + 1).map((k) =>
    F.sub(taylorTerm(F, F.one, k), F.mul(lambda, taylorTerm(F, F.one, k - 1))),
  );
  return range(p).reduce((a, m) => polynomials(F, m + 2).mul(a, factor), [F.one]);
}

/**
 * The method of order s whose V has this rank. With rank 1, M(∞) is nilpotent only where α_s(λ) =
 * 0; rank 2 needs s ≥ 3 and λ ≠ 1/2.
 */
export function ofRank<T>(F: Field<T>, rank: 1 | 2, c: T[], lambda: T): GeneralLinear<T> {
  const p = c.length;
  const a = truncatedPower(F, p, lambda);
  // The nonzero rows of T⁻¹VT, where T_ij is the derivative p − j of Π (x − c_k)/p! at c_i.
  const rows = [a.slice(0, p)];
  if (rank === 2) {
    const g = F.div(a[p], F.sub(lambda, taylorTerm(F, F.one, 2)));
    const slope = F.sub(p === 3 ? g : F.zero, F.mul(F.fromInteger(p), F.sub(lambda, F.one)));
    rows[0][p - 2] = F.add(a[p - 2], g);
    rows[0][p - 1] = F.add(a[p - 1], F.mul(slope, g));
    rows.push(range(p).map((j) => (j === p - 1 ? F.neg(g) : F.zero)));
  }
  // T = CH, with a triangular H.
  const P = scale(F, derivativesAtZero(F, nodePolynomial(F, c)), taylorTerm(F, F.one, p));
  const transposedH = matrix(p, p, (j, k) => P[p - j + k] ?? F.zero);
  const overH = rows.map((row) => solve(F, transposedH, row).x);
  const right = timesInverseTaylor(F, overH, c);
  const left = c.map((x) => [F.one, F.add(x, P[p - 1])].slice(0, rank));
  return withOrder(F, c, diagonal(F, p, lambda), multiply(F, left, right));
}

/**
 * The method of order s − 1 in Nordsieck form, for any λ. V is zero below its first row, which is 1
 * and then `free`.
 */
export function withExtraStage<T>(F: Field<T>, c: T[], lambda: T, free: T[]): GeneralLinear<T> {
  const s = c.length;
  const times = (X: T[][]) => X.map((row) => scale(F, row, lambda));
  const V = matrix(s, s, (i, j) => (i ? F.zero : j ? free[j - 1] : F.one));
  const E = taylorShift(F, s);
  // The order fixes BC but for its last column g, and λM(∞) is N with g taken from its last column.
  const BC = matrix(s, s, (i, k) => (k + 1 < s ? F.sub(E[i][k + 1], V[i][k + 1]) : F.zero));
  const N = mapMatrix(minusShifted(F, BC, times(BC)), (x, i, j) =>
    F.sub(F.mul(lambda, V[i][j]), x),
  );
  // Ackermann's formula gives the g that puts every eigenvalue at 0.
  const last = identity(F, s)[s - 1];
  const columns = transpose(N);
  const observed = [last];
  while (observed.length < s)
    observed.push(columns.map((x) => dot(F, observed[observed.length - 1], x)));
  const g = range(s).reduce((x) => apply(F, N, x), solve(F, observed, last).x);
  const completed = BC.map((row, i) => row.with(s - 1, g[i]));
  const B = timesInverseTaylor(F, completed, c);
  const C = taylorMatrix(F, c);
  const U = minusShifted(F, C, times(C));
  return { form: 'general-linear', c, A: diagonal(F, s, lambda), U, B, V };
}
