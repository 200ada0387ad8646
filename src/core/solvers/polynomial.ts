import { addScaled, copy } from '../algebra/vectors.ts';

/** A polynomial with vector coefficients, ascending: z_k ≈ h^k y^(k)/k! is a Nordsieck vector. */
export type VectorPolynomial = readonly Float64Array[];

/** Turns the values at `nodes` into the coefficients of their interpolant (Björck and Pereyra). */
export function interpolateInPlace(nodes: readonly number[], z: VectorPolynomial): void {
  const degree = nodes.length - 1;
  for (let k = 1; k <= degree; k++) {
    for (let j = degree; j >= k; j--) {
      const gap = nodes[j] - nodes[j - k];
      for (let i = 0; i < z[j].length; i++) z[j][i] = (z[j][i] - z[j - 1][i]) / gap;
    }
  }
  for (let k = degree - 1; k >= 0; k--) {
    for (let j = k; j < degree; j++) addScaled(z[j], -nodes[k], z[j + 1]);
  }
}

export function evaluateInto(z: VectorPolynomial, x: number, out: Float64Array): void {
  copy(z[z.length - 1], out);
  for (let k = z.length - 2; k >= 0; k--) {
    const coefficient = z[k];
    for (let i = 0; i < out.length; i++) out[i] = out[i] * x + coefficient[i];
  }
}

/** Σ z_k x^k/k!, for a Nordsieck vector without the factorials. */
export function taylorInto(z: VectorPolynomial, x: number, out: Float64Array): void {
  copy(z[z.length - 1], out);
  for (let k = z.length - 2; k >= 0; k--) {
    const term = z[k];
    const factor = x / (k + 1);
    for (let i = 0; i < out.length; i++) out[i] = out[i] * factor + term[i];
  }
}

/** z(x) becomes z(x + 1): multiplication by Pascal's matrix. */
export function shiftByOne(z: VectorPolynomial): void {
  for (let k = 1; k < z.length; k++) {
    for (let j = z.length - 1; j >= k; j--) addScaled(z[j - 1], 1, z[j]);
  }
}

/** z(x) becomes z(ratio · x): a change of step. */
export function rescale(z: VectorPolynomial, ratio: number): void {
  for (let k = 1, factor = ratio; k < z.length; k++, factor *= ratio) {
    for (let i = 0; i < z[k].length; i++) z[k][i] *= factor;
  }
}
