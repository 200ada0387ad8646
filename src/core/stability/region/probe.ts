import { add, complex, div, modulus, mul, polar, type Complex } from '../../algebra/complex.ts';
import { range } from '../../algebra/field.ts';
import { polynomialAt, type Characteristic } from './characteristic.ts';
import { distinctRoots, isRepeatedOnCircle, type Root } from './distinct-roots.ts';

/** What a method does at one point z, as far as doubles can tell. */
export interface Probe {
  /** The finite eigenvalues of M(z), largest first. */
  roots: Root[];
  /**
   * `boundary` is stable, with simple roots on the circle. `repeated` has a multiple root there,
   * and is unstable unless M(z) has a full set of eigenvectors for it. `huge` is at or near a pole,
   * or far out: a root is too large to be computed.
   */
  verdict: 'stable' | 'boundary' | 'repeated' | 'unstable' | 'huge';
}

const HUGE = 1e12;

/** Φ(·, z) with its fixed factor. */
function wholePolynomial(phi: Characteristic, z: Complex): Complex[] {
  const moving = polynomialAt(phi, z);
  return range(moving.length + phi.fixed.length - 1).map((k) =>
    moving.map((c, j) => mul(c, complex(phi.fixed[k - j] ?? 0))).reduce(add),
  );
}

export function probe(phi: Characteristic, z: Complex): Probe {
  const p = wholePolynomial(phi, z);
  const size = Math.max(...p.map(modulus));
  const degree = p.findLastIndex((c) => HUGE * modulus(c) > size);
  const roots = degree > 0 ? distinctRoots(p.slice(0, degree + 1)) : [];
  if (degree < p.length - 1) return { roots, verdict: 'huge' };
  if (roots.some(({ place }) => place === 'outside')) return { roots, verdict: 'unstable' };
  if (roots.some(isRepeatedOnCircle)) return { roots, verdict: 'repeated' };
  return { roots, verdict: roots.some(({ place }) => place === 'on') ? 'boundary' : 'stable' };
}

/** e^(zt): the solution of y′ = λy after t steps. */
export const exactSolution = (z: Complex, t: number): Complex =>
  polar(Math.exp(z.re * t), z.im * t);

/**
 * y_0, …, y_steps for y′ = λy, from exact starting values. By Cayley and Hamilton every value that
 * a method carries obeys the recurrence Σ Φ_j(z) y_(n+j) = 0.
 */
export function numericalSolution(phi: Characteristic, z: Complex, steps: number): Complex[] {
  const p = wholePolynomial(phi, z).slice(phi.fixed.findIndex((c) => c !== 0));
  const lead = mul(p[p.length - 1], complex(-1));
  const weights = p.slice(0, -1).map((c) => div(c, lead));
  const y = range(Math.max(1, weights.length)).map((n) => exactSolution(z, n));
  while (y.length <= steps) {
    const first = y.length - weights.length;
    y.push(weights.reduce((total, c, j) => add(total, mul(c, y[first + j])), complex(0)));
  }
  return y.slice(0, steps + 1);
}

/** A real part below this share of |z| is taken to be rounding error. */
const NEUTRAL = 1e-9;

/**
 * What a method does to the mode with hλ = z, and by how much a step multiplies it. Outside the
 * region, a mode is `growing` if the true one grows too, and else `unstable`.
 */
export function classifyMode(phi: Characteristic, z: Complex) {
  const { roots, verdict } = probe(phi, z);
  const radius = verdict === 'huge' ? Infinity : Math.max(0, ...roots.map(({ w }) => modulus(w)));
  const isInside =
    verdict !== 'huge' && verdict !== 'unstable' && !(verdict === 'repeated' && phi.scalar);
  const outside = z.re > NEUTRAL * modulus(z) ? 'growing' : 'unstable';
  return { radius, behaviour: isInside ? 'stable' : outside } as const;
}
