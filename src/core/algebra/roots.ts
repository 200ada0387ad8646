import { complex, type Complex } from './complex.ts';

/** Complex numbers laid out as re, im, re, im, …, for the loops that run during a drag. */
export type Packed = Float64Array;

export function pack(points: readonly Complex[]): Packed {
  const packed = new Float64Array(2 * points.length);
  points.forEach(({ re, im }, k) => {
    packed[2 * k] = re;
    packed[2 * k + 1] = im;
  });
  return packed;
}

export function unpack(packed: ArrayLike<number>): Complex[] {
  const points = [];
  for (let k = 0; k < packed.length; k += 2) points.push(complex(packed[k], packed[k + 1]));
  return points;
}

/** Writes p′/p at x + iy into `out`; returns false instead if p vanishes there to rounding. */
export type LogarithmicDerivative = (x: number, y: number, out: Packed) => boolean;

/** Horner's rule, run in 1/z outside the unit disc so that nothing overflows. */
export function horner(p: Packed): LogarithmicDerivative {
  const n = p.length / 2 - 1;
  return (x, y, out) => {
    const square = x * x + y * y;
    const outside = square > 1;
    const u = outside ? x / square : x;
    const v = outside ? -y / square : y;
    const radius = Math.sqrt(u * u + v * v);
    let pr = 0;
    let pi = 0;
    let dr = 0;
    let di = 0;
    let bound = 0;
    for (let j = 0; j <= n; j++) {
      const k = 2 * (outside ? j : n - j);
      const d = dr * u - di * v + pr;
      di = dr * v + di * u + pi;
      dr = d;
      const value = pr * u - pi * v + p[k];
      pi = pr * v + pi * u + p[k + 1];
      pr = value;
      bound = bound * radius + Math.abs(p[k]) + Math.abs(p[k + 1]);
    }
    const size = Math.abs(pr) + Math.abs(pi);
    if (size <= 2 * Number.EPSILON * bound) return false;
    pr /= size;
    pi /= size;
    const norm = (pr * pr + pi * pi) * size;
    const qr = (dr * pr + di * pi) / norm;
    const qi = (di * pr - dr * pi) / norm;
    // With q(u) = uⁿp(1/u): p′/p = u(n − u q′/q).
    const tr = n - (u * qr - v * qi);
    const ti = -(u * qi + v * qr);
    out[0] = outside ? u * tr - v * ti : qr;
    out[1] = outside ? u * ti + v * tr : qi;
    return true;
  };
}

const slope = new Float64Array(2);

/** Aberth's iteration, in place. Says whether every root settled to the relative `tolerance`. */
export function aberth(
  logarithmicDerivative: LogarithmicDerivative,
  roots: Packed,
  sweeps: number,
  tolerance = Number.EPSILON,
): boolean {
  const settled = new Array<boolean>(roots.length / 2).fill(false);
  let left = settled.length;
  for (let sweep = 0; sweep < sweeps && left > 0; sweep++) {
    for (let i = 0; i < roots.length; i += 2) {
      if (settled[i / 2]) continue;
      const x = roots[i];
      const y = roots[i + 1];
      let step = 0;
      if (logarithmicDerivative(x, y, slope)) {
        let re = slope[0];
        let im = slope[1];
        for (let j = 0; j < roots.length; j += 2) {
          const dx = x - roots[j];
          const dy = y - roots[j + 1];
          const square = dx * dx + dy * dy;
          if (square === 0) continue;
          re -= dx / square;
          im += dy / square;
        }
        const norm = re * re + im * im;
        if (norm > 0 && norm < Infinity) {
          roots[i] -= re / norm;
          roots[i + 1] += im / norm;
          // In a tight cluster Aberth's step is short however far off the root is; Newton's is not.
          step = 1 / Math.min(norm, slope[0] ** 2 + slope[1] ** 2);
        }
      }
      if (step <= tolerance * tolerance * (x * x + y * y)) {
        settled[i / 2] = true;
        left--;
      }
    }
  }
  return left === 0;
}

/**
 * Bini's starting points: on circles whose radii are the slopes of the upper convex hull of
 * (k, ln|p_k|). The first and the last coefficient must not be zero.
 */
function startingPoints(logarithms: readonly number[]): Packed {
  const n = logarithms.length - 1;
  const points = new Float64Array(2 * n);
  for (let from = 0; from < n;) {
    const rise = (k: number) => (logarithms[k] - logarithms[from]) / (k - from);
    let to = n;
    for (let k = n - 1; k > from; k--) if (rise(k) > rise(to) + 1e-9) to = k;
    const radius = Math.exp(-rise(to));
    for (let k = from; k < to; k++) {
      // The offset keeps the points off every symmetry that the roots may have.
      const angle = 2 * Math.PI * ((k - from) / (to - from) + from / n) + 0.7;
      points[2 * k] = radius * Math.cos(angle);
      points[2 * k + 1] = radius * Math.sin(angle);
    }
    from = to;
  }
  return points;
}

const WARM_SWEEPS = 12;
const COLD_SWEEPS = 300;

/**
 * The finite roots of Σ p_k z^k, each as often as its multiplicity; none for the zero polynomial.
 * Given the roots of a nearby polynomial as `start`, it is faster and mostly keeps their order.
 */
export function polynomialRoots(
  coefficients: readonly Complex[],
  start?: readonly Complex[],
): Complex[] {
  const sizes = coefficients.map(({ re, im }) => Math.abs(re) + Math.abs(im));
  const zeros = sizes.findIndex((size) => size > 0);
  if (zeros < 0) return [];
  const end = sizes.findLastIndex((size) => size > 0) + 1;
  const p = horner(pack(coefficients.slice(zeros, end)));
  if (zeros === 0 && start?.length === end - 1) {
    // A slight turn of each point separates equal ones, and lets real ones leave the real axis.
    const roots = pack(
      start.map(({ re, im }, k) => {
        const turn = 1e-7 * (k + 1);
        return complex(re - turn * im, im + turn * (re || turn));
      }),
    );
    if (aberth(p, roots, WARM_SWEEPS)) return unpack(roots);
  }
  const roots = startingPoints(sizes.slice(zeros, end).map(Math.log));
  aberth(p, roots, COLD_SWEEPS);
  return [...new Array<Complex>(zeros).fill(complex(0)), ...unpack(roots)];
}
