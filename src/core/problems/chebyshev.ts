import type { Graph, Node } from '../expression/graph.ts';
import { Refusal } from '../refusal.ts';

/** Every derivative uses every point, so the work grows like the square of their number. */
const MOST_POINTS = 128;

/** The extrema of a Chebyshev polynomial on [a, b], both ends included. */
export function chebyshevPoints(count: number, a: number, b: number): number[] {
  if (count < 2 || count > MOST_POINTS) {
    throw new Refusal(`a Chebyshev grid has from 2 to ${MOST_POINTS} points`, 'grid points');
  }
  return Array.from(
    { length: count },
    (_, k) => a + ((b - a) * (1 - Math.cos((Math.PI * k) / (count - 1)))) / 2,
  );
}

/** Σ_j D_ij u_j for the Chebyshev differentiation matrix (Trefethen, Spectral Methods in MATLAB). */
export function chebyshevSlope(G: Graph, x: number[], values: Node[], i: number): Node {
  const weight = (j: number) => (j % 2 ? -1 : 1) / (j === 0 || j === x.length - 1 ? 2 : 1);
  const row = x.map((other, j) => (j === i ? 0 : weight(j) / weight(i) / (x[i] - other)));
  row[i] = -row.reduce((total, entry) => total + entry);
  return G.sum(row.map((D, j) => G.scale(D, values[j])));
}
