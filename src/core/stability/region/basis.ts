import type { Complex } from '../../algebra/complex.ts';
import { horner, type LogarithmicDerivative, type Packed } from '../../algebra/roots.ts';

/**
 * Polynomials in z of degree at most n, each as n + 1 complex numbers c. Without `nodes` these are
 * the coefficients of the powers. With nodes x, a polynomial is Π(z − x_i)·(c_n + Σ c_i/(z − x_i)):
 * Lagrange's form, which keeps its digits near the nodes at any degree.
 */
export interface Basis {
  /** The polynomials, laid out as `Packed` numbers but in plain lists, to be sent as JSON. */
  rows: number[][];
  nodes?: number[];
}

/** Writes Σ_j w^j rows[j] into p. */
export function combine({ rows }: Basis, { re, im }: Complex, p: Packed) {
  p.fill(0);
  for (let j = rows.length - 1; j >= 0; j--) {
    const row = rows[j];
    for (let k = 0; k < p.length; k += 2) {
      const next = p[k] * re - p[k + 1] * im + row[k];
      p[k + 1] = p[k] * im + p[k + 1] * re + row[k + 1];
      p[k] = next;
    }
  }
}

function lagrange(p: Packed, nodes: number[]): LogarithmicDerivative {
  const n = nodes.length;
  return (x, y, out) => {
    // f = c_n + Σ c_i/(z − x_i), d = f′ and s = Σ 1/(z − x_i), so that p′/p = s + d/f.
    let fr = p[n];
    let fi = p[n + 1];
    let bound = Math.abs(fr) + Math.abs(fi);
    let dr = 0;
    let di = 0;
    let sr = 0;
    let si = 0;
    for (let k = 0; k < n; k += 2) {
      const dx = x - nodes[k];
      const dy = y - nodes[k + 1];
      const scale = 1 / (dx * dx + dy * dy);
      const u = dx * scale;
      const v = -dy * scale;
      const tr = p[k] * u - p[k + 1] * v;
      const ti = p[k] * v + p[k + 1] * u;
      fr += tr;
      fi += ti;
      dr -= tr * u - ti * v;
      di -= tr * v + ti * u;
      sr += u;
      si += v;
      bound += Math.abs(tr) + Math.abs(ti);
    }
    if (!(Math.abs(fr) + Math.abs(fi) > 4 * Number.EPSILON * bound)) return false;
    const norm = fr * fr + fi * fi;
    out[0] = sr + (dr * fr + di * fi) / norm;
    out[1] = si + (di * fr - dr * fi) / norm;
    return true;
  };
}

/** The function p′/p, for the coefficients that p holds at the time of each call. */
export const logarithmicDerivative = ({ nodes }: Basis, p: Packed): LogarithmicDerivative =>
  nodes ? lagrange(p, nodes) : horner(p);

/** Writes the value of each row at x + iy into `values`, all up to one common factor. */
export function evaluateRows({ rows, nodes }: Basis, x: number, y: number, values: Packed) {
  const n = rows[0].length - 2;
  const square = x * x + y * y;
  const outside = square > 1;
  for (let j = 0; j < rows.length; j++) {
    const row = rows[j];
    let re = nodes ? row[n] : 0;
    let im = nodes ? row[n + 1] : 0;
    if (nodes) {
      for (let k = 0; k < n; k += 2) {
        const dx = x - nodes[k] || 1e-100;
        const dy = y - nodes[k + 1];
        re += (row[k] * dx + row[k + 1] * dy) / (dx * dx + dy * dy);
        im += (row[k + 1] * dx - row[k] * dy) / (dx * dx + dy * dy);
      }
    } else {
      const u = outside ? x / square : x;
      const v = outside ? -y / square : y;
      for (let k = 0; k <= n; k += 2) {
        const next = re * u - im * v + row[outside ? k : n - k];
        im = re * v + im * u;
        re = next;
      }
    }
    values[2 * j] = re;
    values[2 * j + 1] = im;
  }
}
