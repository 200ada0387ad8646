import { complex, polar, type Complex } from '../../algebra/complex.ts';
import type { FixedPoint } from '../../algebra/fixed-point.ts';
import { unpack } from '../../algebra/roots.ts';
import type { StabilityPolynomial } from '../polynomial.ts';
import { evaluateRows, type Basis } from './basis.ts';
import { wellConditioned } from './conditioning.ts';
import { factors } from './factors.ts';
import { distinctRoots, isRepeatedOnCircle } from './distinct-roots.ts';

/** The characteristic equation Φ(w, z) = 0 in doubles, as plain data that a worker can send. */
export interface Characteristic {
  /** The coefficients of the powers of w, in the part of Φ whose roots move with z. */
  basis: Basis;
  /** A point w of the unit circle, and the points z at which it is a root. */
  seed: { w: Complex; roots: Complex[] };
  /** The factor of Φ that does not depend on z. */
  fixed: number[];
  /** How many roots of that factor break the root condition, wherever z is. */
  alwaysUnstable: number;
  /** Whether a repeated root is sure to lack eigenvectors, as it does in a scalar recurrence. */
  scalar: boolean;
  poles: Complex[];
}

/** A generic point w of the unit circle. The locus is traced on the other half of the circle. */
const GENERIC = polar(1, -1.7);

/** The characteristic equation for `whole`, which is Φ in fixed point. */
export function characteristicFrom(
  F: FixedPoint,
  whole: StabilityPolynomial<bigint>,
  scalar: boolean,
): Characteristic {
  const phi = factors(F, whole);
  const { basis, roots } = wellConditioned(F, phi.moving, GENERIC);
  const fixed = phi.fixed.map(F.toNumber);
  const alwaysUnstable = distinctRoots(fixed.map((x) => complex(x)))
    .filter((root) => root.place === 'outside' || (scalar && isRepeatedOnCircle(root)))
    .reduce((total, { multiplicity }) => total + multiplicity, 0);
  const poles = wellConditioned(F, [phi.denominator], GENERIC).roots;
  return { basis, seed: { w: GENERIC, roots }, fixed, alwaysUnstable, scalar, poles };
}

/** The moving part of Φ(·, z), up to a factor. */
export function polynomialAt({ basis }: Characteristic, z: Complex): Complex[] {
  const values = new Float64Array(2 * basis.rows.length);
  evaluateRows(basis, z.re, z.im, values);
  return unpack(values);
}

/** Whether `traceRegion` fits into a frame or so. It follows n roots z, and tests r roots w at each point. */
export function isQuickToTrace({ basis: { rows } }: Characteristic): boolean {
  const [r, n] = [rows.length - 1, rows[0].length / 2 - 1];
  return r <= 24 && n * r * (n + r) < 3000;
}
