import { evaluateAt, mul, polar, complex, type Complex } from '../../algebra/complex.ts';
import { range, sum, type Field } from '../../algebra/field.ts';
import type { StabilityPolynomial } from '../polynomial.ts';

/**
 * The star near z = 0, where e^z − w(z) = C z^(p+1) + … drowns in rounding. On k sheets,
 *
 *     Φ(e^z, z) = e^(kz/2) u^(p+1) Σ series[n] uⁿ,    u = z/radius,
 *
 * has no cancellation left. Taking out e^(kz/2) keeps the terms small on both sides of the axis.
 * For y″ = λ²y a second root passes through w = 1, along e^(−z), and gives one more factor u.
 */
export interface Centre {
  /** The order p on y′ = λy. */
  order: number;
  errorConstant: number;
  sheets: number;
  /** Whether there is that second root. */
  paired: boolean;
  /** The series is accurate, and needed, only within this distance of 0. */
  radius: number;
  series: number[];
}

/** 2ⁿ n! times the coefficient of zⁿ in e^(−kz/2) Φ(e^z, z): every weight is an integer. */
function residualTerm<T>(F: Field<T>, phi: StabilityPolynomial<T>, n: number): T {
  const k = phi.length - 1;
  let total = F.zero;
  phi.forEach((row, j) => {
    let falling = 1n;
    for (let m = 0; m < row.length && m <= n; m++) {
      const weight = falling * BigInt(2 * j - k) ** BigInt(n - m);
      if (weight !== 0n) total = F.add(total, F.mul(row[m], F.fromInteger(weight)));
      falling *= BigInt(2 * (n - m));
    }
  });
  return total;
}

/** xⁿ/(2ⁿ n!) */
const termWeight = (x: number, n: number) => range(n).reduce((a, i) => (a * x) / (2 * i + 2), 1);

/** The order p + 1 to which Φ(e^z, z) vanishes at 0: less than the number of its coefficients. */
export const vanishingOrder = <T>(
  F: Field<T>,
  phi: StabilityPolynomial<T>,
  least: number,
): number | undefined =>
  range(phi.flat().length + 1).find((n) => n >= least && F.sign(residualTerm(F, phi, n)) !== 0);

/**
 * The expansion of the star at 0. There is none unless w = 1 is a simple root at z = 0, or such a
 * pair, since no sheet is principal otherwise.
 */
export function centreOf<T>(
  F: Field<T>,
  phi: StabilityPolynomial<T>,
  first?: number,
): Centre | undefined {
  if (!first) return undefined;
  const k = phi.length - 1;
  const atOrigin = (weight: (j: number) => number) =>
    sum(
      F,
      phi.map((row, j) => F.mul(row[0] ?? F.zero, F.fromInteger(weight(j)))),
    );
  const isEven = phi.every((row) => row.every((x, m) => m % 2 === 0 || F.sign(x) === 0));
  const paired = F.sign(atOrigin((j) => j)) === 0;
  // Φ(e^z, z) ≈ Φ_w · C z^(p+1), or for a pair (Φ_ww/2) · 2z · C z^(p+1).
  const slope = atOrigin((j) => (paired ? j * (j - 1) : j));
  if (paired && (!isEven || first < 3 || F.sign(slope) === 0)) return undefined;
  const order = first - (paired ? 2 : 1);

  const coefficient = (n: number, x: number) =>
    F.toNumber(residualTerm(F, phi, n)) * termWeight(x, n);
  const errorConstant = coefficient(first, 1) / F.toNumber(slope);
  const radius = Math.min(
    Math.abs(errorConstant) ** (-1 / (order + 1)),
    0.7 * first + 1,
    k > 1 ? 30 / k : Infinity,
  );
  const terms = 18 + Math.ceil(1.5 * k * radius);
  const series = range(terms).map((n) => coefficient(first + n, radius));
  return { order, errorConstant, sheets: k, paired, radius, series };
}

/** |z/radius|^(p+1), the size of the error at z, kept from underflow so that signs survive. */
export const errorScale = ({ radius, order }: Centre, z: Complex): number =>
  Math.max(((z.re ** 2 + z.im ** 2) / radius ** 2) ** ((order + 1) / 2), 1e-200);

/** Φ(e^z, z), to full relative accuracy. */
export function residualAt(centre: Centre, z: Complex): Complex {
  const { order, sheets, paired, radius, series } = centre;
  const factor = polar(
    errorScale(centre, z) * Math.exp((sheets * z.re) / 2),
    (order + 1) * Math.atan2(z.im, z.re) + (sheets * z.im) / 2,
  );
  const u = complex(z.re / radius, z.im / radius);
  return mul(paired ? mul(factor, u) : factor, evaluateAt(series, u));
}

export interface Sector {
  /** The direction of its centre line. */
  angle: number;
  /** Whether the sector belongs to the star, and not to its dual. */
  inStar: boolean;
  /** Where the centre line points, as seen from the imaginary axis. */
  side: 'right' | 'axis' | 'left';
}

/** The 2(p + 1) sectors, anticlockwise from the positive real axis: C cos((p+1)θ) < 0 in the star. */
export function sectors({ order, errorConstant }: Centre): Sector[] {
  const half = order + 1;
  return range(2 * half).map((j) => {
    const beyondAxis = 2 * Math.min(j, 2 * half - j) - half;
    return {
      angle: (j * Math.PI) / half,
      inStar: errorConstant < 0 === (j % 2 === 0),
      side: beyondAxis === 0 ? 'axis' : beyondAxis < 0 ? 'right' : 'left',
    };
  });
}
