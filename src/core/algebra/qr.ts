import { range } from './field.ts';
import { addScaled, dotProduct, length } from './vectors.ts';

type Vector = Float64Array;

/** Lengths this close count as equal, and the first column wins. */
const TIE = 1 + 1e-12;

/**
 * A = QR by modified Gram–Schmidt with column pivoting, until what remains of each column is
 * below `tolerance` times its own length. Row k of R has its diagonal entry in column `chosen[k]`.
 */
export function pivotedQR(columns: readonly Vector[], tolerance = 1e-13) {
  const rest = columns.map((column) => column.slice());
  const sizes = rest.map(length);
  const floors = sizes.map((size) => tolerance * size);
  const open = new Set(range(rest.length));
  const [chosen, Q, R]: [number[], Vector[], Vector[]] = [[], [], []];
  while (chosen.length < (columns[0]?.length ?? 0)) {
    let p = -1;
    for (const j of open) if (sizes[j] > floors[j] && (p < 0 || sizes[j] > TIE * sizes[p])) p = j;
    if (p < 0) break;
    open.delete(p);
    const q = rest[p].map((x) => x / sizes[p]);
    const row = new Float64Array(rest.length);
    row[p] = sizes[p];
    for (const j of open) {
      if ((row[j] = dotProduct(q, rest[j])) === 0) continue;
      addScaled(rest[j], -row[j], q);
      sizes[j] = length(rest[j]);
    }
    chosen.push(p);
    Q.push(q);
    R.push(row);
  }
  return { chosen, Q, R };
}

/** The shortest x that minimises ‖Ax − b‖, by a complete orthogonal decomposition. */
export function leastSquares(columns: readonly Vector[], b: Vector): Vector {
  const { Q, R } = pivotedQR(columns);
  const rest = b.slice();
  const c = Q.map((q) => {
    const share = dotProduct(q, rest);
    addScaled(rest, -share, q);
    return share;
  });
  // The shortest solution of Rx = c lies in the span of the rows of R.
  const rows = pivotedQR(R, 0);
  const x = new Float64Array(columns.length);
  const weights: number[] = [];
  rows.chosen.forEach((p, k) => {
    weights[k] = weights.reduce((left, w, l) => left - rows.R[l][p] * w, c[p]) / rows.R[k][p];
    addScaled(x, weights[k], rows.Q[k]);
  });
  return x;
}
