import { Echelon, less, type SparseRow } from '../../algebra/echelon.ts';
import { range } from '../../algebra/field.ts';
import type { DerivativeArray } from './array.ts';

/** M x_m − J x_(m−1) for so many powers of h: the coefficients of (M − hJ) Σ x_m h^m. */
function powers(array: DerivativeArray, t: number, y: number[], count: number): Echelon {
  const n = y.length;
  const { rows } = array(t, [...y, ...y.map(() => 0)]);
  const shifted = (row: SparseRow, m: number) => new Map([...row].map(([j, x]) => [j + m * n, x]));
  return new Echelon(
    range(count).flatMap((m) => rows.map((row) => shifted(row, m))),
    (j) => -Math.floor(j / n),
  );
}

/** The rows of M − hJ that are dependent for every h, if any are. */
export function singularRows(array: DerivativeArray, t: number, y: number[], index: number) {
  const echelon = powers(array, t, y, index + 1);
  return echelon.origins(echelon.spare).map((row) => row % y.length);
}

/** Numbers in (0, 1) with no pattern that an equation would share. */
const scattered = (i: number) => ((i + 1) ** 2 * Math.SQRT2 + Math.PI * i) % 1;

/**
 * The index of each variable: the k for which its part of (M − hJ)⁻¹ h r grows like h^(1−k). It is
 * found a little beside (t, y), where no entry of J vanishes by chance.
 */
export function variableIndices(array: DerivativeArray, t: number, y: number[], index: number) {
  const n = y.length;
  if (index <= 1) return y.map(() => 1);
  const beside = y.map((x, j) => x + 1e-3 * scattered(j) * (Math.abs(x) || 1));
  // Block b of the columns is the coefficient of h^(b − index). Block 0 must vanish.
  const echelon = powers(array, t + 1e-3 * Math.E, beside, 2 * index);
  const r = range(2 * index * n).map((i) => (Math.floor(i / n) === index ? scattered(i) : 0));
  const reduced = echelon.reduce(r, less);
  const x = echelon.solve(r);
  if (echelon.spare.some((i) => reduced[i] !== 0)) return y.map(() => index);
  return y.map((_, j) => {
    const lowest = range(index).find((b) => x.get(b * n + j)) ?? index;
    return Math.min(index, index + 1 - lowest);
  });
}
