import { range, sum, type Arithmetic } from '../../algebra/field.ts';
import type { Matrix } from '../../algebra/matrix.ts';

/**
 * Codes solve for u = Γk, with a = αΓ⁻¹, C = I/γ − Γ⁻¹ and m = bΓ⁻¹ (Hairer and Wanner, Solving
 * Ordinary Differential Equations II). This gives Γ, and the map that takes a row of a, or m, back.
 */
export function fromTransformed<T>(F: Arithmetic<T>, C: Matrix<T>, diagonal: T) {
  const gamma: Matrix<T> = [];
  const entry = (row: T[], j: number) =>
    sum(
      F,
      gamma.map((own, k) => F.mul(row.at(k) ?? F.zero, own[j])),
    );
  const restore = (row: T[]) => range(C.length).map((j) => entry(row, j));
  for (const [i, row] of C.entries())
    gamma.push(restore(row).map((x, j) => (j === i ? diagonal : F.mul(diagonal, x))));
  return { gamma, restore };
}
