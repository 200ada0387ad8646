import { factorial } from '../../algebra/field.ts';
import { mapMatrix, type Matrix } from '../../algebra/matrix.ts';
import { addScaled, combine, slices } from '../../algebra/vectors.ts';
import { overTrees, type Tree } from '../../order/trees.ts';
import type { OdeSystem } from '../../problems/system.ts';
import { rescale, type VectorPolynomial } from '../polynomial.ts';
import { pastRow, type Prepared } from './prepare.ts';
import { gather, motionOf } from './second-order.ts';

/** z_k = h^k y^(k)/k! for the solution through (t, y), by Taylor arithmetic. */
export function taylorPolynomial(
  system: OdeSystem,
  t: number,
  h: number,
  y: Float64Array,
  degree: number,
): VectorPolynomial {
  const pool = new Float64Array((degree + 1) * y.length);
  system.timeDerivatives(t, y, degree, pool);
  const z = slices(degree + 1, y.length, pool);
  rescale(z, h);
  z.forEach((term, k) => {
    const divisor = Number(factorial(k));
    for (let i = 0; i < term.length; i++) term[i] /= divisor;
  });
  return z;
}

/** The elementary differentials F(t) at (t, y), each ending with its component along t. */
function elementaryDifferentials(system: OdeSystem, t: number, y: Float64Array) {
  const differential: (tree: Tree) => Float64Array = overTrees((tree) => {
    const F = new Float64Array(y.length + 1);
    system.derivative(t, y, tree.children.map(differential), F);
    F[y.length] = tree.order === 1 ? 1 : 0;
    return F;
  });
  return differential;
}

/** Writes the values that stand for the solution z(x) ≈ y(t + xh). */
export type Encoder = (t: number, h: number, z: VectorPolynomial, values: Float64Array[]) => void;

/** Uses the terms of z up to `degree`, as far as W has columns for them. */
export function encoder(method: Prepared, system: OdeSystem, degree: number): Encoder {
  const W: Matrix<number> =
    method.past?.map((value) => pastRow(value, degree + 1)) ??
    method.W.map((row) => row.slice(0, degree + 1));
  const rows = mapMatrix(W, (x, _, k) => x * Number(factorial(k)));
  const corrections = method.corrections.filter(({ tree }) => tree.order <= degree);
  const encode: Encoder = (t, h, z, values) => {
    for (let i = 0; i < rows.length; i++) combine(rows[i], z, values[i]);
    if (corrections.length === 0) return;
    const F = elementaryDifferentials(system, t, z[0]);
    for (const { tree, weights } of corrections) {
      const scale = h ** tree.order / tree.symmetry;
      weights.forEach((weight, i) => addScaled(values[i], weight * scale, F(tree)));
    }
  };
  if (!method.nystrom) return encode;
  const { positions } = motionOf(system);
  const whole = slices(rows.length, system.dimension);
  return (t, h, z, values) => {
    encode(t, h, z, whole);
    whole.forEach((value, i) => gather(value, positions, values[i]));
  };
}
