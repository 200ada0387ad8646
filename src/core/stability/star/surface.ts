import { boxAround, type Box } from '../../algebra/box.ts';
import { complex, modulus } from '../../algebra/complex.ts';
import { mapMatrix } from '../../algebra/matrix.ts';
import type { Numbers } from '../../algebra/numbers.ts';
import { clean, divide } from '../../algebra/polynomial.ts';
import { Refusal } from '../../refusal.ts';
import { swapVariables, type StabilityPolynomial } from '../polynomial.ts';
import { commonFactor, reduce, stabilityFunction } from '../reduced.ts';
import { centreOf, vanishingOrder, type Centre } from './centre.ts';
import { rootsWithMultiplicity, type MultipleRoot } from './multiple-roots.ts';

/**
 * The Riemann surface Φ(w, z) = 0 as plain data. The order star is its subset |w| > |e^z| (Wanner,
 * Hairer and Nørsett, Order stars and stability theorems).
 */
export interface Surface {
  /** Φ in lowest terms. There is one sheet for each root w. */
  phi: StabilityPolynomial<number>;
  centre?: Centre;
  poles: MultipleRoot[];
  zeros: MultipleRoot[];
  /** The relative error that rounding may have left in the coefficients of Φ. */
  accuracy: number;
}

/** Φ without its factors in z alone, and without those in w alone unless nothing else is left. */
export function lowestTerms<T>(
  F: Numbers<T>,
  whole: StabilityPolynomial<T>,
): StabilityPolynomial<T> {
  const phi = reduce(F, whole);
  if (phi.length < 2) {
    throw new Refusal('this method has no order star: every step ends at 0, whatever z is');
  }
  const columns = swapVariables(F, phi);
  if (columns.length === 1) return phi;
  const common = columns.reduce((found, column) =>
    found.length > 1 && column.length > 0 ? commonFactor(F, found, column) : found,
  );
  if (common.length === 1) return phi;
  const quotients = columns.map((column) => clean(F, divide(F, column, common).quotient));
  return swapVariables(F, quotients);
}

/** The surface of `full`, which is Φ in lowest terms, given that Φ(e^z, z) = O(z^contact). */
export function surfaceOf<T>(
  F: Numbers<T>,
  full: StabilityPolynomial<T>,
  contact: number,
): Surface {
  // Roots that are 0 but for rounding get no sheet. Leaving them out must not lower the order.
  const phi = stabilityFunction(F, full) ? full.slice(-2) : full;
  const errors = phi.flat().map((x) => F.uncertainty(x) / Math.abs(F.toNumber(x)) || 0);
  return {
    phi: mapMatrix(phi, F.toNumber),
    centre: centreOf(F, phi, vanishingOrder(F, full, contact)),
    poles: rootsWithMultiplicity(F, phi[phi.length - 1]),
    zeros: rootsWithMultiplicity(F, phi[0]),
    accuracy: Math.max(Number.EPSILON, ...errors),
  };
}

/** The modulus of the farthest pole or zero, or the radius of the central series if larger. */
export const featureRadius = ({ poles, zeros, centre }: Surface): number =>
  Math.max(centre?.radius ?? 1, ...[...poles, ...zeros].map(({ z }) => modulus(z)));

/** A square round the centre and its fingers. Its sizes are few, so that it stands still in a drag. */
export function starView({ poles, zeros, centre }: Surface): Box {
  const order = centre?.order ?? 0;
  const near = [...poles, ...zeros].map(({ z }) => modulus(z)).filter((r) => r < 2 * order + 5);
  const wanted = 1.25 * Math.max(2.3, ...near);
  return boxAround(complex(0), Math.SQRT2 ** Math.ceil(2 * Math.log2(wanted / 3)) * 3);
}
