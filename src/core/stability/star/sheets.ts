import { complex, div, evaluateAt, modulus, mul, polar, sub } from '../../algebra/complex.ts';
import type { Complex } from '../../algebra/complex.ts';
import { aberth, horner, pack, polynomialRoots, unpack, type Packed } from '../../algebra/roots.ts';
import { residualAt, type Centre } from './centre.ts';
import type { Surface } from './surface.ts';

/** The points of the surface above one z. */
export interface Fibre {
  roots: Complex[];
  /** ln|w| − Re z for each root w: positive in the star, negative in its dual. */
  heights: number[];
  /** The root whose height comes from the series of the centre, if any. */
  fromSeries?: number;
}

/** Where w e^(−z) is within this distance of 1, the series of the centre gives the height. */
export const NEAR_ONE = 0.02;

const HIGHEST = 1e12;

/** ln|w|, without the slow Math.hypot unless the square overflows or underflows. */
function logModulus(w: Complex): number {
  const quick = Math.log(w.re * w.re + w.im * w.im) / 2;
  return Number.isFinite(quick) ? quick : Math.log(modulus(w));
}

/** The index of the root nearest to w. */
export function nearest(roots: readonly Complex[], w: Complex): number {
  const distance = (root: Complex) => (root.re - w.re) ** 2 + (root.im - w.im) ** 2;
  return roots.reduce((best, root, j) => (distance(root) < distance(roots[best]) ? j : best), 0);
}

/** Refines the height of the root w₁ nearest e^z, from Φ(e^z, z) = a_k(z) Π (e^z − w_j). */
function refineNearCentre(centre: Centre, z: Complex, leading: Complex, fibre: Fibre) {
  const { roots, heights } = fibre;
  if (!heights.some((height) => Math.abs(height) < NEAR_ONE)) return;
  const exact = polar(Math.exp(z.re), z.im);
  const principal = nearest(roots, exact);
  if (modulus(sub(roots[principal], exact)) > NEAR_ONE * Math.exp(z.re)) return;
  const others = roots.reduce(
    (product, w, j) => mul(product, j === principal ? exact : sub(exact, w)),
    leading,
  );
  // w₁ e^(−z) = 1 − δ
  const delta = div(residualAt(centre, z), others);
  heights[principal] = Math.log1p(delta.re * (delta.re - 2) + delta.im ** 2) / 2;
  fibre.fromSeries = principal;
}

/** Up to this degree Horner's rule keeps enough digits. */
const LOW_DEGREE = 8;

/** The coefficients a_j(z) of Φ. The outer ones are products over their roots, which cannot cancel. */
export function coefficientsAt({ phi, poles, zeros }: Surface, z: Complex): Complex[] {
  return phi.map((row, j) => {
    if (row.length <= LOW_DEGREE + 1 || (j > 0 && j < phi.length - 1)) return evaluateAt(row, z);
    let product = complex(row[row.length - 1]);
    for (const point of j === 0 ? zeros : poles) {
      for (let m = 0; m < point.multiplicity; m++) product = mul(product, sub(z, point.z));
    }
    return product;
  });
}

/** Aberth's iteration converges cubically: after so small a step a root is exact to rounding. */
const LAST_STEP = 1e-6;

/** Finds the roots of one polynomial after another, each search starting where the last ended. */
function rootFollower(degree: number): (a: Complex[]) => Complex[] {
  const packed = new Float64Array(2 * degree + 2);
  const slope = horner(packed);
  let last: Packed | undefined;
  return (a) => {
    for (let j = 0; j <= degree; j++) {
      packed[2 * j] = a[j].re;
      packed[2 * j + 1] = a[j].im;
    }
    if (last && aberth(slope, last, 6, LAST_STEP)) return unpack(last);
    const roots = polynomialRoots(a, last && unpack(last));
    // Equal roots, such as several zeros, would never part again.
    last = roots.length === degree && (a[0].re !== 0 || a[0].im !== 0) ? pack(roots) : undefined;
    return roots;
  };
}

/** The fibre above each z. It is quickest when asked for neighbours in turn. */
export function fibres(surface: Surface): (z: Complex) => Fibre {
  const { phi, centre } = surface;
  const sheets = phi.length - 1;
  const rootsOf = rootFollower(sheets);
  return (z) => {
    const a = coefficientsAt(surface, z);
    const roots = sheets === 1 ? [div(complex(-a[0].re, -a[0].im), a[1])] : rootsOf(a);
    const heights = [];
    for (let j = 0; j < sheets; j++) {
      // A root is lost only at a pole or by overflow; either way it is very large.
      const height = j < roots.length ? logModulus(roots[j]) - z.re : NaN;
      heights.push(height < HIGHEST ? Math.max(height, -HIGHEST) : HIGHEST);
    }
    const fibre: Fibre = { roots, heights, fromSeries: undefined };
    if (centre && roots.length === sheets && z.re ** 2 + z.im ** 2 < centre.radius ** 2) {
      refineNearCentre(centre, z, a[sheets], fibre);
    }
    return fibre;
  };
}
