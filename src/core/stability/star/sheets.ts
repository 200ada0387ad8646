import { complex, div, evaluateAt, modulus, mul, polar, sub } from '../../algebra/complex.ts';
import type { Complex } from '../../algebra/complex.ts';
import { polynomialRoots } from '../../algebra/roots.ts';
import { residualAt, type Centre } from './centre.ts';
import type { Surface } from './surface.ts';

/** The points of the surface above one z. */
export interface Fibre {
  roots: Complex[];
  /** ln|w| − Re z for each root w: positive in the star, negative in its dual. */
  heights: number[];
  /** The root whose height comes from the series of the centre, if any. */
  mended?: number;
}

/** Where w e^(−z) is as near 1 as this, the series of the centre takes over. */
export const NEAR_ONE = 0.02;

const HIGHEST = 1e12;

/** The index of the root nearest to w. */
export function nearest(roots: readonly Complex[], w: Complex): number {
  const distance = (root: Complex) => (root.re - w.re) ** 2 + (root.im - w.im) ** 2;
  return roots.reduce((best, root, j) => (distance(root) < distance(roots[best]) ? j : best), 0);
}

/** Mends the height of the root w₁ nearest e^z, from Φ(e^z, z) = a_k(z) Π (e^z − w_j). */
function mendCentre(centre: Centre, z: Complex, leading: Complex, fibre: Fibre) {
  const { roots, heights } = fibre;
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
  fibre.mended = principal;
}

/** The fibre above each z. Each search for roots starts from the last, so ask for neighbours. */
export function fibres({ phi, centre }: Surface): (z: Complex) => Fibre {
  let roots: Complex[] | undefined;
  return (z) => {
    const a = phi.map((row) => evaluateAt(row, z));
    roots = a.length === 2 ? [div(complex(-a[0].re, -a[0].im), a[1])] : polynomialRoots(a, roots);
    // A root is lost only at a pole or by overflow; either way it is very large.
    const heights = phi.slice(1).map((_, j) => {
      const height = roots?.[j] ? Math.log(modulus(roots[j])) - z.re : NaN;
      return height < HIGHEST ? Math.max(height, -HIGHEST) : HIGHEST;
    });
    const fibre = { roots, heights };
    if (centre && modulus(z) < centre.radius) mendCentre(centre, z, a[a.length - 1], fibre);
    return fibre;
  };
}
