import { add, complex, evaluateAt, modulus, mul, polar, type Complex } from '../algebra/complex.ts';
import { range } from '../algebra/field.ts';
import { matrix } from '../algebra/matrix.ts';
import { polynomialRoots } from '../algebra/roots.ts';
import type { StabilityPolynomial } from './polynomial.ts';

const SAMPLES = 720;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Outside these moduli, rounding decides the direction of a point of the locus. */
const NEAREST = 1e-7;
const FARTHEST = 1e11;

/** A safety factor on the estimate of how far rounding moves a point of the locus. */
const MARGIN = 8;

/** The eigenvalues of M(z), apart from those that `reduce` took out. */
export const rootsAt = (phi: StabilityPolynomial<number>, z: Complex): Complex[] =>
  polynomialRoots(phi.map((row) => evaluateAt(row, z)));

/**
 * The A(α) angle in degrees, for a method that is stable on the whole negative real axis: the
 * least |arg(−z)| on the boundary locus, since the sector ends where it first meets that.
 * `errors` says how far rounding can move each coefficient. Near 0 and ∞ it decides the direction
 * of the locus, so each point counts with the largest angle that it may have.
 */
export function sectorAngle(
  phi: StabilityPolynomial<number>,
  errors: StabilityPolynomial<number> = [],
): number {
  const degree = Math.max(...phi.map((row) => row.length));
  const columns = matrix(degree, phi.length, (k, j) => phi[j][k] ?? 0);
  const size = columns.map((column) => column.reduce((total, x) => total + Math.abs(x), 0));

  const noise = range(degree).map((k) => errors.reduce((total, row) => total + (row[k] ?? 0), 0));

  /** The point of the locus that is surely nearest to the negative axis, in angle. */
  function nearest(theta: number) {
    const inZ = columns.map((column) => evaluateAt(column, polar(1, theta)));
    // A root on the circle that does not depend on z has no locus.
    const isFixed = inZ.every((x, k) => modulus(x) <= 1e-9 * size[k] + noise[k]);
    const locus = (isFixed ? [] : polynomialRoots(inZ)).filter(
      (z) => modulus(z) > NEAREST && modulus(z) < FARTHEST,
    );
    let best = { angle: Math.PI, most: Math.PI };
    for (const z of locus) {
      const slope = inZ.reduceRight(
        (total, x, k) => add(mul(total, z), mul(x, complex(k))),
        complex(0),
      );
      const shift = evaluateAt(noise, complex(modulus(z))).re;
      const angle = Math.atan2(Math.abs(z.im), -z.re);
      const most = angle + (shift && (MARGIN * shift) / modulus(slope));
      if (most < best.most) best = { angle, most };
    }
    return best;
  }
  const angle = (theta: number) => nearest(theta).most;

  /** The minimum of the angle between two values of θ, by golden-section search (Kiefer). */
  function refine(from: number, to: number): number {
    let [a, b] = [from, to];
    while (b - a > 1e-7) {
      const [left, right] = [b - GOLDEN * (b - a), a + GOLDEN * (b - a)];
      if (angle(left) < angle(right)) b = right;
      else a = left;
    }
    return (a + b) / 2;
  }

  const step = Math.PI / SAMPLES;
  const angles = range(SAMPLES + 1).map((i) => angle(i * step));
  const least = angles.indexOf(Math.min(...angles)) * step;
  const dips = range(SAMPLES + 1).filter(
    (i) => angles[i] < Math.PI / 2 - 1e-9 && [i - 1, i + 1].every((j) => !(angles[j] <= angles[i])),
  );
  const refined = dips.map((i) =>
    refine(Math.max(i - 1, 0) * step, Math.min(i + 1, SAMPLES) * step),
  );
  const [best] = [least, ...refined].map(nearest).sort((p, q) => p.most - q.most);
  return (Math.min(Math.PI / 2, best.angle) * 180) / Math.PI;
}
