import { add, complex, modulus, mul, polar, sub, type Complex } from './complex.ts';
import type { Matrix } from './matrix.ts';
import { pack, type Packed } from './roots.ts';

const ITERATIONS_PER_VALUE = 60;

/** A unitary map of pairs: (x, y) → (c̄x + s̄y, cy − sx). */
type Rotation = [cr: number, ci: number, sr: number, si: number];

/** The Givens rotation that sends the entries at `x` and `y` to (r, 0). */
function givens(H: Packed, x: number, y: number): Rotation {
  const r = Math.hypot(H[x], H[x + 1], H[y], H[y + 1]);
  return r === 0 ? [1, 0, 0, 0] : [H[x] / r, H[x + 1] / r, H[y] / r, H[y + 1] / r];
}

/** Rotates `count` pairs of entries; `side` is 1 for rows and −1, conjugating, for columns. */
function rotate(
  H: Packed,
  G: Rotation,
  side: number,
  x: number,
  y: number,
  stride: number,
  count: number,
) {
  const [cr, ci, sr, si] = [G[0], side * G[1], G[2], side * G[3]];
  for (let k = 0; k < count; k++, x += stride, y += stride) {
    const xr = H[x];
    const xi = H[x + 1];
    H[x] = cr * xr + ci * xi + sr * H[y] + si * H[y + 1];
    H[x + 1] = cr * xi - ci * xr + sr * H[y + 1] - si * H[y];
    const yr = H[y];
    H[y] = cr * yr - ci * H[y + 1] - sr * xr + si * xi;
    H[y + 1] = cr * H[y + 1] + ci * yr - sr * xi - si * xr;
  }
}

/** Osborne's balancing: a diagonal similarity that evens out the rows and columns. */
function balance(H: Packed, n: number) {
  const size = (i: number, j: number) =>
    i === j ? 0 : Math.abs(H[2 * (i * n + j)]) + Math.abs(H[2 * (i * n + j) + 1]);
  for (let sweep = 0, changed = true; changed && sweep < 20; sweep++) {
    changed = false;
    for (let i = 0; i < n; i++) {
      let [row, column] = [0, 0];
      for (let j = 0; j < n; j++) [row, column] = [row + size(i, j), column + size(j, i)];
      const factor = 2 ** Math.trunc(Math.log2(row / column) / 2);
      if (!(factor > 0 && factor < Infinity) || factor === 1) continue;
      changed = true;
      for (let k = 0; k < 2 * n; k++) {
        H[2 * i * n + k] /= factor;
        H[2 * ((k >> 1) * n + i) + (k & 1)] *= factor;
      }
    }
  }
}

/** Wilkinson's shift: the eigenvalue of [a b; c d] nearer to d. */
function nearerEigenvalue(a: Complex, b: Complex, c: Complex, d: Complex): Complex {
  const half = mul(sub(a, d), complex(0.5));
  const square = add(mul(half, half), mul(b, c));
  const root = polar(Math.sqrt(modulus(square)), Math.atan2(square.im, square.re) / 2);
  return add(d, root.re * half.re + root.im * half.im > 0 ? sub(half, root) : add(half, root));
}

/** The eigenvalues of a square complex matrix: Hessenberg form, then the shifted QR algorithm. */
export function eigenvalues(A: Matrix<Complex>): Complex[] {
  const n = A.length;
  const H = pack(A.flat());
  const at = (i: number, j: number) => 2 * (i * n + j);
  const entry = (i: number, j: number) => complex(H[at(i, j)], H[at(i, j) + 1]);
  const size = (i: number, j: number) => Math.abs(H[at(i, j)]) + Math.abs(H[at(i, j) + 1]);
  balance(H, n);
  for (let j = 0; j < n - 2; j++) {
    for (let i = j + 2; i < n; i++) {
      if (size(i, j) === 0) continue;
      const G = givens(H, at(j + 1, j), at(i, j));
      rotate(H, G, 1, at(j + 1, j), at(i, j), 2, n - j);
      rotate(H, G, -1, at(0, j + 1), at(0, i), 2 * n, n);
    }
  }

  /** H − μI = QR, then H = RQ + μI, on the rows and columns from `low` to `high`. */
  function step(low: number, high: number, shift: Complex) {
    const translate = (sign: number) => {
      for (let i = low; i <= high; i++) {
        H[at(i, i)] += sign * shift.re;
        H[at(i, i) + 1] += sign * shift.im;
      }
    };
    translate(-1);
    const rotations = [];
    for (let i = low; i < high; i++) {
      const G = givens(H, at(i, i), at(i + 1, i));
      rotate(H, G, 1, at(i, i), at(i + 1, i), 2, high - i + 1);
      rotations.push(G);
    }
    rotations.forEach((G, k) =>
      rotate(H, G, -1, at(low, low + k), at(low, low + k + 1), 2 * n, k + 2),
    );
    translate(1);
  }

  const negligible = (i: number) =>
    !(size(i, i - 1) > Number.EPSILON * (size(i, i) + size(i - 1, i - 1)));
  for (let high = n - 1; high > 0; high--) {
    for (let k = 1; k <= ITERATIONS_PER_VALUE && !negligible(high); k++) {
      let low = high - 1;
      while (low > 0 && !negligible(low)) low--;
      const [above, d] = [high - 1, entry(high, high)];
      // Now and then an arbitrary shift: cyclic permutations are fixed points of the usual one.
      const shift =
        k % 10 === 0
          ? add(d, polar(size(high, above), k))
          : nearerEigenvalue(entry(above, above), entry(above, high), entry(high, above), d);
      step(low, high, shift);
    }
  }
  return A.map((_, i) => entry(i, i));
}
