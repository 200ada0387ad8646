import { modulus, type Complex } from '../../algebra/complex.ts';
import type { Characteristic } from './characteristic.ts';
import { probe } from './probe.ts';

/** A real part below this share of |z| is rounding. */
const NEUTRAL = 1e-9;

/**
 * What a method does to the mode with hλ = z, and by how much a step multiplies it. Outside the
 * region, a mode is `growing` if the true one grows too, and else `unstable`.
 */
export function judgeMode(phi: Characteristic, z: Complex) {
  const { roots, verdict } = probe(phi, z);
  const radius = verdict === 'huge' ? Infinity : Math.max(0, ...roots.map(({ w }) => modulus(w)));
  const isInside =
    verdict !== 'huge' && verdict !== 'unstable' && !(verdict === 'repeated' && phi.scalar);
  const outside = z.re > NEUTRAL * modulus(z) ? 'growing' : 'unstable';
  return { radius, fate: isInside ? 'stable' : outside } as const;
}
