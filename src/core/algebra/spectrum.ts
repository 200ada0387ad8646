import { complex, type Complex } from './complex.ts';
import { eigenvalues } from './eigenvalues.ts';
import { range } from './field.ts';
import type { BandMatrix } from './lu.ts';
import { mapMatrix, matrix } from './matrix.ts';
import { addScaled, dotProduct, largest, length } from './vectors.ts';

/** The QR algorithm takes a few tenths of a second at this size. */
const MOST_DENSE = 200;
const RITZ_VALUES = 100;
const LANCZOS_STEPS = 40;

const entry = (A: BandMatrix, i: number, j: number) =>
  j >= A.first(i) && j <= A.last(i) ? A.entries[A.row(i) + j] : 0;

/** out = Ax */
export function applyBand(A: BandMatrix, x: ArrayLike<number>, out: Float64Array): void {
  for (let i = 0; i < A.size; i++) {
    let sum = 0;
    for (let j = A.first(i), row = A.row(i), last = A.last(i); j <= last; j++)
      sum += A.entries[row + j] * x[j];
    out[i] = sum;
  }
}

/** The eigenvalues of a symmetric tridiagonal matrix, by implicit QL with Wilkinson's shift. */
function tridiagonalEigenvalues(diagonal: number[], beside: number[]): number[] {
  const [d, e] = [[...diagonal], [...beside, 0]];
  const size = Math.max(...d.map(Math.abs), ...e.map(Math.abs));
  for (let low = 0; low < d.length; low++) {
    for (let sweep = 0; sweep < 60; sweep++) {
      let high = low;
      while (Math.abs(e[high]) > Number.EPSILON * size) high++;
      if (high === low) break;
      const half = (d[low + 1] - d[low]) / (2 * e[low]);
      let g = d[high] - d[low] + e[low] / (half + (half < 0 ? -1 : 1) * Math.hypot(half, 1));
      let [s, c, p] = [1, 1, 0];
      for (let i = high - 1; i >= low; i--) {
        const f = s * e[i];
        const b = c * e[i];
        const r = (e[i + 1] = Math.sqrt(f * f + g * g));
        s = r === 0 ? 0 : f / r;
        c = r === 0 ? 1 : g / r;
        g = d[i + 1] - p;
        const q = (d[i] - g) * s + 2 * c * b;
        p = s * q;
        d[i + 1] = g + p;
        g = c * q - b;
      }
      d[low] -= p;
      e[low] = g;
      e[high] = 0;
    }
  }
  return d;
}

/** Arnoldi's Hessenberg matrix of a linear map, after at most `steps` steps. */
function arnoldi(apply: (x: Float64Array, out: Float64Array) => void, n: number, steps: number) {
  const H = matrix(steps + 1, steps, () => 0);
  const basis: Float64Array[] = [];
  // A chirp holds every frequency.
  let w = Float64Array.from(range(n), (i) => Math.sin(1 + i * i));
  let norm = length(w);
  for (let j = 0; j < steps; j++) {
    basis.push(w.map((x) => x / norm));
    apply(basis[j], (w = new Float64Array(n)));
    const before = length(w);
    for (let k = 0; k < 2 * basis.length; k++) {
      const q = basis[k % basis.length];
      const share = dotProduct(q, w);
      H[k % basis.length][j] += share;
      addScaled(w, -share, q);
    }
    H[j + 1][j] = norm = length(w);
    if (!(norm > 1e-12 * before)) break;
  }
  return matrix(basis.length, basis.length, (i, j) => H[i][j]);
}

/** The eigenvalues of a triangular A, or a tridiagonal one similar to a symmetric or shifted skew one. */
function structuredEigenvalues(A: BandMatrix): Complex[] | undefined {
  let [lower, upper] = [0, 0];
  for (let i = 0; i < A.size; i++) {
    for (let j = A.first(i); j <= A.last(i); j++) {
      if (entry(A, i, j) !== 0) [lower, upper] = [Math.max(lower, i - j), Math.max(upper, j - i)];
    }
  }
  const d = range(A.size).map((i) => entry(A, i, i));
  if (lower === 0 || upper === 0) return d.map((x) => complex(x));
  if (lower > 1 || upper > 1) return undefined;
  const products = range(A.size - 1).map((i) => entry(A, i, i + 1) * entry(A, i + 1, i));
  const beside = products.map((x) => Math.sqrt(Math.abs(x)));
  if (products.every((x) => x >= 0))
    return tridiagonalEigenvalues(d, beside).map((x) => complex(x));
  if (products.some((x) => x > 0) || d.some((x) => x !== d[0])) return undefined;
  const zeros = d.map(() => 0);
  return tridiagonalEigenvalues(zeros, beside).map((x) => complex(d[0], x));
}

/** All the eigenvalues if that is quick; else Ritz values, which estimate the outermost. */
export function spectrumOf(A: BandMatrix): { values: Complex[]; complete: boolean } {
  const structured = structuredEigenvalues(A);
  if (structured) return { values: structured, complete: true };
  const complete = A.size <= MOST_DENSE;
  const H = complete
    ? matrix(A.size, A.size, (i, j) => entry(A, i, j))
    : arnoldi((x, out) => applyBand(A, x, out), A.size, RITZ_VALUES);
  return { values: eigenvalues(mapMatrix(H, (x) => complex(x))), complete };
}

/** ‖M‖₂ of the square matrix with these columns, by Lanczos's method on MᵀM. */
export function spectralNorm(columns: Float64Array[]): number {
  const n = columns.length;
  const size = Math.max(...columns.map(largest));
  if (!(size > 0 && size < Infinity)) return size;
  const scaled = columns.map((column) => column.map((x) => x / size));
  const image = new Float64Array(n);
  const gram = (x: Float64Array, out: Float64Array) => {
    image.fill(0);
    for (let j = 0; j < n; j++) addScaled(image, x[j], scaled[j]);
    for (let j = 0; j < n; j++) out[j] = dotProduct(scaled[j], image);
  };
  const H = arnoldi(gram, n, Math.min(n, LANCZOS_STEPS));
  const squares = tridiagonalEigenvalues(
    H.map((row, i) => row[i]),
    H.slice(1).map((row, i) => row[i]),
  );
  return size * Math.sqrt(Math.max(...squares));
}
