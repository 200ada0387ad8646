import { complex, div, evaluateAt, modulus, type Complex } from '../../algebra/complex.ts';
import { range, type Field } from '../../algebra/field.ts';
import type { Polynomial } from '../../algebra/polynomial.ts';
import { aberth, pack, polynomialRoots, unpack } from '../../algebra/roots.ts';
import { Refusal } from '../../refusal.ts';
import { combine, logarithmicDerivative, type Basis } from './basis.ts';

/** The monomial basis is kept as long as no root has a larger condition number than this. */
const WORST_CONDITION = 1e5;
/** Each round of new nodes wins back up to 15 digits. */
const ROUNDS = 12;

const flatten = (points: readonly Complex[]) => Array.from(pack(points));

/** p(z) without cancellation: Horner's rule on the long integers, rounded at the end. */
function evaluatePrecisely(F: Field<bigint>, p: Polynomial<bigint>, z: Complex): Complex {
  const bits = Math.max(0, 60 - Math.ceil(Math.log2(modulus(z) + 1e-100)));
  const [x, y] = [z.re, z.im].map((part) => BigInt(Math.round(part * 2 ** bits)));
  const shift = BigInt(bits);
  let [re, im] = [0n, 0n];
  for (let k = p.length - 1; k >= 0; k--) {
    [re, im] = [((re * x - im * y) >> shift) + p[k], (re * y + im * x) >> shift];
  }
  return complex(F.toNumber(re), F.toNumber(im));
}

/** lead·Π(x_i − x_k) over k ≠ i. */
function slopeAt(nodes: readonly Complex[], i: number, lead: number): Complex {
  let [re, im] = [lead, 0];
  for (let k = 0; k < nodes.length; k++) {
    if (k === i) continue;
    const dx = nodes[i].re - nodes[k].re;
    const dy = nodes[i].im - nodes[k].im;
    const next = re * dx - im * dy;
    im = re * dy + im * dx;
    re = next;
  }
  return complex(re, im);
}

/**
 * A basis in which Σ_j w^j rows[j](z) is well conditioned, and its roots z for the given w. If the
 * monomials will not do, the roots found so far become Lagrange nodes, until they stop moving. This
 * is the secular equation with regeneration (Bini and Robol), solved by Aberth's iteration.
 */
export function wellConditioned(
  F: Field<bigint>,
  rows: Polynomial<bigint>[],
  w: Complex,
): { basis: Basis; roots: Complex[] } {
  const n = Math.max(...rows.map((row) => row.length)) - 1;
  const powers = rows.map((row) => range(n + 1).map((k) => F.toNumber(row[k] ?? 0n)));
  if (powers.flat().some((x) => !(Math.abs(x) < 1e280))) {
    throw new Refusal('the coefficients are too large for the region to be drawn');
  }
  let basis: Basis = { rows: powers.map((row) => row.flatMap((x) => [x, 0])) };
  const p = new Float64Array(2 * n + 2);
  combine(basis, w, p);
  let roots = polynomialRoots(unpack(p));
  const sizes = unpack(p).map(modulus);
  const lead = sizes[n];
  const condition = (z: Complex, i: number) =>
    evaluateAt(sizes, complex(modulus(z))).re / modulus(z) / modulus(slopeAt(roots, i, lead));
  const plain = { basis, roots };
  if (!roots.some((z, i) => condition(z, i) > WORST_CONDITION)) return plain;

  for (let round = 0; round < ROUNDS; round++) {
    // Nodes have to differ from each other, and from the points that the iteration starts at.
    const nodes = roots.map(({ re, im }, k) =>
      complex(re - 1e-8 * (k + 1) * im, im + 1e-8 * (k + 1) * re),
    );
    const slopes = nodes.map((_, i) => slopeAt(nodes, i, lead));
    const lagrange = rows.map((row, j) =>
      flatten([
        ...nodes.map((x, i) => div(evaluatePrecisely(F, row, x), slopes[i])),
        complex(powers[j][n] / lead),
      ]),
    );
    if (!lagrange.every((row) => row.every(Number.isFinite))) break;
    basis = { rows: lagrange, nodes: flatten(nodes) };
    combine(basis, w, p);
    const next = pack(roots);
    aberth(logarithmicDerivative(basis, p), next, 100, 1e-12);
    roots = unpack(next);
    const still = (z: Complex, k: number) =>
      Math.hypot(z.re - nodes[k].re, z.im - nodes[k].im) < 1e-5 * modulus(z);
    if (roots.every(still)) break;
  }
  // A repeated factor of Φ is sensitive in any basis, and its crowded nodes would make it worse.
  const isCrowded = (row: number[]) =>
    roots.some((z, i) => Math.hypot(row[2 * i], row[2 * i + 1]) > WORST_CONDITION * modulus(z));
  return basis.rows.some(isCrowded) ? plain : { basis, roots };
}
