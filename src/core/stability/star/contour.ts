import { complex, type Complex } from '../../algebra/complex.ts';

/** A function on the nodes (xs[i], ys[j]), asked only where a contour passes. */
export interface Lattice {
  xs: readonly number[];
  ys: readonly number[];
  value(i: number, j: number): number;
}

/** The nodes from, from + stride, …, to of one row, to be searched for a change of sign. */
export interface Scan {
  row: number;
  from: number;
  to: number;
  stride: number;
}

/**
 * Closed rings round the set where the value is positive, to be filled by the even–odd rule:
 * those that cross a scan or the edge of the lattice. The outermost nodes count as negative.
 *
 * This is marching squares, but along the contour only, so the work grows with the length of the
 * curve and not with the area of the picture.
 */
export function followContours({ xs, ys, value }: Lattice, scans: readonly Scan[]): Complex[][] {
  const [right, top] = [xs.length - 1, ys.length - 1];
  const isRim = (i: number, j: number) => i <= 0 || j <= 0 || i >= right || j >= top;
  const inside = (i: number, j: number) => !isRim(i, j) && value(i, j) > 0;
  const crossed = new Set<number>();
  const rings: Complex[][] = [];

  /** Walks from the edge that joins the inside node (i, j) to its neighbour (i + di, j). */
  function follow(i: number, j: number, di: number) {
    const ring: Complex[] = [];
    for (let dj = 0; ;) {
      if (dj === 0) {
        const edge = j * xs.length + Math.min(i, i + di);
        if (crossed.has(edge)) break;
        crossed.add(edge);
      }
      const here = value(i, j);
      const t = isRim(i + di, j + dj) ? 1 : here / (here - value(i + di, j + dj));
      ring.push(complex(xs[i] + t * (xs[i + di] - xs[i]), ys[j] + t * (ys[j + dj] - ys[j])));
      // Look to the left: turn towards it, go straight on, or go round the corner.
      const ni = -dj;
      const nj = di;
      if (!inside(i + ni, j + nj)) {
        di = ni;
        dj = nj;
        continue;
      }
      i += ni;
      j += nj;
      if (!inside(i + di, j + dj)) continue;
      i += di;
      j += dj;
      di = -ni;
      dj = -nj;
    }
    if (ring.length > 0) rings.push(withoutStraightRuns([...ring, ring[0]]));
  }

  function bisect(row: number, low: number, high: number) {
    const left = inside(low, row);
    if (left === inside(high, row)) return;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (inside(middle, row) === left) low = middle;
      else high = middle;
    }
    if (left) follow(low, row, 1);
    else follow(high, row, -1);
  }

  const edges = [1, top - 1].map((row) => ({ row, from: 0, to: right, stride: 1 }));
  for (const { row, from, to, stride } of [...edges, ...scans]) {
    for (let i = from; i < to; i += stride) bisect(row, i, Math.min(i + stride, to));
  }
  for (let row = 1; row < top; row++) bisect(row, 0, 1);
  for (let row = 1; row < top; row++) bisect(row, right - 1, right);
  return rings;
}

function withoutStraightRuns(ring: Complex[]): Complex[] {
  return ring.filter((z, n) => {
    if (n === 0 || n === ring.length - 1) return true;
    const before = ring[n - 1];
    const after = ring[n + 1];
    return (before.re !== z.re || after.re !== z.re) && (before.im !== z.im || after.im !== z.im);
  });
}
