import { add, modulus, polar, sub, type Complex } from '../../algebra/complex.ts';
import { range, type Field } from '../../algebra/field.ts';
import { characteristicPolynomial, matrix } from '../../algebra/matrix.ts';
import type { Numbers } from '../../algebra/numbers.ts';
import { clean, polynomials, scale, type Polynomial } from '../../algebra/polynomial.ts';
import type { StabilityPolynomial } from '../polynomial.ts';
import { rootsWithMultiplicity } from './multiple-roots.ts';
import { fibres, nearest } from './sheets.ts';
import type { Surface } from './surface.ts';

/** Beyond this degree the roots of the discriminant take too long to find. */
const HIGHEST_DEGREE = 64;
const MOST_SHEETS = 16;
const STEPS_ROUND = 400;

/** The discriminant of Φ in w, up to a constant: the determinant of the Bézout matrix of Φ_w and kΦ − wΦ_w. */
function discriminant<T>(F: Field<T>, phi: StabilityPolynomial<T>): Polynomial<T> {
  const P = polynomials(F);
  const k = phi.length - 1;
  const f = range(k).map((j) => scale(F, phi[j + 1], F.fromInteger(j + 1)));
  const g = range(k).map((j) => scale(F, phi[j], F.fromInteger(k - j)));
  const bezout = matrix(k - 1, k - 1, (i, j) =>
    range(Math.min(i, k - 2 - j) + 1)
      .map((m) => P.sub(P.mul(f[j + m + 1], g[i - m]), P.mul(f[i - m], g[j + m + 1])))
      .reduce(P.add),
  );
  return clean(F, characteristicPolynomial(P, bezout)[0]);
}

/** Whether a walk round z ends on another sheet. Sheets that merely cross do not swap. */
function swapsSheets(surface: Surface, z: Complex, radius: number): boolean {
  const fibreAt = fibres(surface);
  // Sheets that touch stay very close, so the walk starts slowly and looks a step ahead.
  const [start, ...rest] = range(STEPS_ROUND + 1).map(
    (n) => fibreAt(add(z, polar(radius, 2 * Math.PI * (n / STEPS_ROUND) ** 2))).roots,
  );
  let [before, carried] = [start, start];
  for (const roots of rest) {
    const ahead = carried.map((w, j) => add(w, sub(w, before[j])));
    [before, carried] = [carried, ahead.map((w) => roots[nearest(roots, w)])];
  }
  return carried.some((w, j) => nearest(start, w) !== j);
}

/** Where the sheets of Φ, in lowest terms, join. The result is undefined for a surface too large to tell. */
export function branchPoints<T>(
  F: Numbers<T>,
  full: StabilityPolynomial<T>,
  surface: Surface,
): Complex[] | undefined {
  const k = surface.phi.length - 1;
  if (k === 1) return [];
  const degree = (2 * k - 2) * Math.max(...surface.phi.map((row) => row.length - 1));
  if (degree > HIGHEST_DEGREE || k > MOST_SHEETS) return undefined;
  const points = rootsWithMultiplicity(F, discriminant(F, full));
  const room = (z: Complex) =>
    Math.min(0.1, ...points.map((other) => modulus(sub(other.z, z)) || Infinity));
  return points
    .filter(({ z, multiplicity }) => multiplicity % 2 === 1 || swapsSheets(surface, z, room(z) / 3))
    .map(({ z }) => z);
}
