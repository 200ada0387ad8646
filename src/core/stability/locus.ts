import { integers, range } from '../algebra/field.ts';
import { quotientToNumber } from '../algebra/integer.ts';
import type { Numbers } from '../algebra/numbers.ts';
import { polynomials, reflect } from '../algebra/polynomial.ts';
import {
  coefficientSigns,
  dyadicToNumber,
  plainCrossings,
  valueAt,
} from '../algebra/real-roots.ts';
import type { Failure } from '../algebra/real-roots.ts';
import { integerSamples, isInsideButForEnds, onHalfPlane } from './hurwitz.ts';
import type { StabilityPolynomial } from './polynomial.ts';

/** Up to this degree in w, the general test is as quick. */
const FEW_STEPS = 3;
/** Two distances that agree to this relative error count as the same. */
const SAME = 1e-13;

const Z = polynomials(integers);

/**
 * A short cut for Φ = ρ − zσ, zero-stable: an interval ends where the boundary locus z = ρ/σ first
 * crosses the axis. This takes the roots of one polynomial, where the general test takes minutes for
 * 64 steps. It gives no answer if the locus touches the axis, or meets 0 or ∞ other than at w = ±1.
 */
export function locusInstability<T>(
  F: Numbers<T>,
  phi: StabilityPolynomial<T>,
  axis: 'real' | 'imaginary',
): Failure | undefined {
  const n = phi.length - 1;
  if (n <= FEW_STEPS || phi.some((row) => row.length > 2)) return undefined;
  const ps = integerSamples(F, phi).map(onHalfPlane);
  if (!isInsideButForEnds(F, ps)) return undefined;
  const [rho, sigma] = [1n, -1n].map((unit, k) => ps.map((p) => p.map((a) => unit * (a[k] ?? 0n))));

  // At s = it, z = (X + itY)/D, with X, Y and D polynomials in t².
  const part = (ps: bigint[][], parity: number) =>
    ps.map((p, k) => {
      const product = Z.mul(p, reflect(integers, sigma[k]));
      return reflect(
        integers,
        range(n + 1).map((j) => product[2 * j + parity] ?? 0n),
      );
    });
  const [X, Y, D] = [part(rho, 0), part(rho, 1), part(sigma, 0)];
  const [across, along] = axis === 'real' ? [Y, X] : [X, Y];
  const crossings = plainCrossings(F, across);
  if (!crossings) return undefined;

  const distances: number[] = [];
  for (const { from, to } of crossings) {
    if (F.signOfSamples(D.map((p) => valueAt(p, from))) === 0) return undefined;
    if (valueAt(D[0], to) === 0n) return undefined;
    const [x, again] = [from, to].map((u) => {
      const z = quotientToNumber(valueAt(along[0], u), valueAt(D[0], u));
      return axis === 'real' ? -z : Math.abs(z) * Math.sqrt(dyadicToNumber(u));
    });
    if (!(Math.abs(x - again) < SAME * Math.abs(x))) return undefined;
    distances.push(x);
  }

  // At w = 1 and w = −1 the locus is on the real axis, and the stable side is to its left.
  const [rhoSigns, sigmaSigns, xSigns, ySigns] = [rho, sigma, X, Y].map((samples) =>
    coefficientSigns(F, samples),
  );
  const ends = [
    { j: 0, heading: ySigns[0], bend: xSigns.find(Boolean) },
    { j: n, heading: -ySigns[n - 1], bend: xSigns.findLast(Boolean) },
  ];
  let startsStable = true;
  for (const { j, heading, bend = 0 } of ends) {
    if (heading === 0 && (sigmaSigns[j] !== 0 || rhoSigns[j] === 0)) return undefined;
    if (rhoSigns[j] === 0) startsStable &&= heading * (axis === 'real' ? 1 : bend) > 0;
    else if (axis === 'real' && sigmaSigns[j] * rhoSigns[j] < 0) {
      distances.push(-quotientToNumber(rho[0][j], sigma[0][j]));
    }
  }
  const end = startsStable ? Math.min(...distances.filter((x) => x > 0)) : 0;
  const next = Math.min(...distances.filter((x) => x > end * (1 + SAME)));
  return { end, at: Math.min((end + next) / 2, 2 * end || 1) };
}
