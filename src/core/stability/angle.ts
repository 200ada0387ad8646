import { evaluateAt, modulus, polar, type Complex } from '../algebra/complex.ts';
import { range } from '../algebra/field.ts';
import { matrix } from '../algebra/matrix.ts';
import { polynomialRoots } from '../algebra/roots.ts';
import type { StabilityPolynomial } from './polynomial.ts';

const SAMPLES = 720;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Outside these moduli, rounding decides the direction of a point of the locus. */
const NEAREST = 1e-7;
const FARTHEST = 1e11;

/** The eigenvalues of M(z), apart from those that `reduce` took out. */
export const rootsAt = (phi: StabilityPolynomial<number>, z: Complex): Complex[] =>
  polynomialRoots(phi.map((row) => evaluateAt(row, z)));

/**
 * The A(α) angle in degrees, for a method that is stable on the whole negative real axis: the
 * least |arg(−z)| on the boundary locus, since the sector ends where it first meets that.
 */
export function sectorAngle(phi: StabilityPolynomial<number>): number {
  const degree = Math.max(...phi.map((row) => row.length));
  const columns = matrix(degree, phi.length, (k, j) => phi[j][k] ?? 0);
  const size = columns.map((column) => column.reduce((total, x) => total + Math.abs(x), 0));

  function angle(theta: number): number {
    const inZ = columns.map((column) => evaluateAt(column, polar(1, theta)));
    // A root on the circle that does not depend on z has no locus.
    if (inZ.every((x, k) => modulus(x) <= 1e-9 * size[k])) return Math.PI;
    const locus = polynomialRoots(inZ).filter((z) => modulus(z) > NEAREST && modulus(z) < FARTHEST);
    return Math.min(Math.PI, ...locus.map((z) => Math.atan2(Math.abs(z.im), -z.re)));
  }

  function refine(from: number, to: number): number {
    let [a, b] = [from, to];
    while (b - a > 1e-7) {
      const [left, right] = [b - GOLDEN * (b - a), a + GOLDEN * (b - a)];
      if (angle(left) < angle(right)) b = right;
      else a = left;
    }
    return angle((a + b) / 2);
  }

  const step = Math.PI / SAMPLES;
  const angles = range(SAMPLES + 1).map((i) => angle(i * step));
  const least = Math.min(...angles);
  const dips = range(SAMPLES + 1).filter(
    (i) => angles[i] < Math.PI / 2 - 1e-9 && [i - 1, i + 1].every((j) => !(angles[j] <= angles[i])),
  );
  const refined = dips.map((i) =>
    refine(Math.max(i - 1, 0) * step, Math.min(i + 1, SAMPLES) * step),
  );
  return (Math.min(Math.PI / 2, least, ...refined) * 180) / Math.PI;
}
