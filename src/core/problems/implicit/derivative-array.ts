import { Echelon, less, type SparseRow } from '../../algebra/echelon.ts';
import { range } from '../../algebra/field.ts';
import { gradients } from '../../expression/differentiate.ts';
import { createJets, type Jets } from '../../expression/jets.ts';
import type { MassModel } from './first-order.ts';

export interface Linearised {
  /** Row k·n + i is equation i, differentiated k times; column k·n + j is c_k of variable j. */
  rows: SparseRow[];
  residuals: number[];
}

/** The array at t and the Taylor coefficients c, for as many levels as c has, less one. */
export type DerivativeArray = (t: number, c: readonly number[]) => Linearised;

/**
 * Campbell's derivative array: M y′ − f and its first derivatives along y = Σ c_k (t − t₀)^k.
 * Level k reads (k + 1) M c_(k+1) − f_k = 0, and ∂f_k/∂c_m is coefficient k − m of the Jacobian.
 */
export function derivativeArray({ G, f, mass }: MassModel): DerivativeArray {
  const n = f.length;
  const entries = gradients(G, f).flatMap((row, i) =>
    [...row].flatMap(([j, node]) => (j < n ? { i, j, node } : [])),
  );
  const outputs = [...f, ...entries.map(({ node }) => node)];
  const series: Jets[] = [];
  return (t, c) => {
    const levels = c.length / n - 1;
    const jets = (series[levels] ??= createJets(G, outputs, n + 1, [levels]));
    c.forEach((x, at) => (jets.inputs[at % n][Math.floor(at / n)] = x));
    jets.inputs[n].set([t, 1]);
    const rows = range(levels * n).map((): SparseRow => new Map());
    const residuals = range(levels).flatMap((k) => {
      jets.advance(k);
      entries.forEach(({ i, j }, e) => {
        for (let m = 0; m <= k; m++) {
          // An infinite slope, as of √y at 0, says nothing of the rank nearby.
          const x = jets.outputs[n + e][k - m];
          if (x !== 0 && Number.isFinite(x)) rows[k * n + i].set(m * n + j, -x);
        }
      });
      return mass.map((row, i) => {
        let residual = -jets.outputs[i][k];
        for (const [j, m] of row) {
          rows[k * n + i].set((k + 1) * n + j, (k + 1) * m);
          residual += (k + 1) * m * c[(k + 1) * n + j];
        }
        return residual;
      });
    });
    return { rows, residuals };
  };
}

/** The same rows, with a further column for each of some combinations of the columns. */
export function withCombinations(rows: SparseRow[], vectors: SparseRow[], first: number) {
  const shares = new Map<number, [column: number, weight: number][]>();
  vectors.forEach((vector, m) =>
    vector.forEach((weight, j) => shares.set(j, [...(shares.get(j) ?? []), [first + m, weight]])),
  );
  return rows.map((row) => {
    const wider = new Map(row);
    for (const [j, x] of row) {
      for (const [to, weight] of shares.get(j) ?? []) {
        wider.set(to, less(wider.get(to) ?? 0, -weight, x));
      }
    }
    return wider;
  });
}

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
  return echelon.origins(echelon.zeroRows).map((row) => row % y.length);
}

/** Pseudo-random numbers in (0, 1). */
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
  if (echelon.zeroRows.some((i) => reduced[i] !== 0)) return y.map(() => index);
  return y.map((_, j) => {
    const lowest = range(index).find((b) => x.get(b * n + j)) ?? index;
    return Math.min(index, index + 1 - lowest);
  });
}
