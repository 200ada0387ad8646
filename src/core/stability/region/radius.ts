import { complex, modulus, type Complex } from '../../algebra/complex.ts';
import { range } from '../../algebra/field.ts';
import { polynomialRoots } from '../../algebra/roots.ts';
import { polynomialAt, type Characteristic } from './characteristic.ts';

const SAMPLES = 400;

const largestRoot = (p: Complex[]) => Math.max(0, ...polynomialRoots(p).map(modulus));

/** The spectral radius of M(z), as a function of z. */
function spectralRadius(phi: Characteristic): (z: Complex) => number {
  const fixed = largestRoot(phi.fixed.map((x) => complex(x)));
  return (z) => {
    const p = polynomialAt(phi, z);
    const isPole = modulus(p[p.length - 1]) === 0;
    return isPole ? Infinity : Math.max(fixed, largestRoot(p));
  };
}

/** The spectral radius of M(iy) for 0 < y ≤ yMax. It leaves out 0, where roots may be double. */
export function radiusOnAxis(phi: Characteristic, yMax: number): { y: number[]; radius: number[] } {
  const radius = spectralRadius(phi);
  const y = range(SAMPLES).map((k) => (yMax * (k + 1)) / SAMPLES);
  return { y, radius: y.map((im) => radius(complex(0, im))) };
}

/** The numerical damping −ln ρ(M(−σ)) at each σ. That of the exact solution is σ. */
export function numericalDamping(phi: Characteristic, sigmas: readonly number[]): number[] {
  const radius = spectralRadius(phi);
  return sigmas.map((sigma) => -Math.log(radius(complex(-sigma))));
}
