import { modulus } from '../../../algebra/complex.ts';
import { range } from '../../../algebra/field.ts';
import { slices } from '../../../algebra/vectors.ts';
import type { Prepared } from '../../lowered/prepare.ts';
import { eigenbasis } from '../../newton/eigenbasis.ts';
import { interpolateInPlace } from '../../polynomial.ts';

/** A collocation method whose last node is 1 and whose first is not 0, such as Radau IIA. */
export interface Collocation {
  /** Row d gives the coefficient of x^(d+1) in u(t + xh) from the increments Z_i = Y_i − y. */
  toPolynomial: Float64Array;
  /** The weight of f(t, y) in the embedded formula: a real eigenvalue of A, if there is one. */
  gamma: number;
}

/** Recognised from the coefficients: s coupled stages of stage order s, the last of them the result. */
export function asCollocation({
  lowered,
  plan,
  isOneStep,
  stageOrder,
}: Prepared): Collocation | undefined {
  const { c, groups, depth } = plan;
  const s = c.length;
  if (!isOneStep || depth > 1 || s < 2 || groups.length > 1 || stageOrder < s) return undefined;
  const isLast = lowered.B[0].every((b, j) => Math.abs(b - lowered.A[s - 1][j]) < 1e-14);
  const basis = isLast && groups[0].inverse && eigenbasis(groups[0].A[0]);
  if (!basis || basis.values.some(({ re }) => re <= 0)) return undefined;
  const rows = new Float64Array((s + 1) * s);
  const cardinal = slices(s + 1, s, rows);
  for (const i of range(s)) cardinal[i + 1][i] = 1;
  interpolateInPlace([0, ...c], cardinal);
  const gamma = basis.values.find(({ im }) => im === 0)?.re ?? modulus(basis.values[0]);
  return { toPolynomial: rows.subarray(s), gamma };
}
