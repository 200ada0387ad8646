import { complex, modulus, type Complex } from '../../algebra/complex.ts';
import { range } from '../../algebra/field.ts';
import { polynomialRoots } from '../../algebra/roots.ts';
import { polynomialAt, type Characteristic } from './characteristic.ts';

const SAMPLES = 400;

const largestRoot = (p: Complex[]) => Math.max(0, ...polynomialRoots(p).map(modulus));

/** The spectral radius of M(iy) at even steps of y up to `reach`. It leaves out 0, where roots may be double. */
export function radiusOnAxis(
  phi: Characteristic,
  reach: number,
): { y: number[]; radius: number[] } {
  const fixed = largestRoot(phi.fixed.map((x) => complex(x)));
  const y = range(SAMPLES).map((k) => (reach * (k + 1)) / SAMPLES);
  return {
    y,
    radius: y.map((im) => Math.max(fixed, largestRoot(polynomialAt(phi, complex(0, im))))),
  };
}
