import { complex, polar, type Complex } from '../../algebra/complex.ts';
import { fixedPoint } from '../../algebra/fixed-point.ts';
import { unpack } from '../../algebra/roots.ts';
import { lower } from '../../methods/lower.ts';
import { isPartitioned, type Method } from '../../methods/method.ts';
import { valuesIn } from '../../methods/values.ts';
import { workingBits } from '../../methods/reading.ts';
import { stabilityPolynomial } from '../polynomial.ts';
import { evaluateRows, type Basis } from './basis.ts';
import { wellConditioned } from './conditioning.ts';
import { factors } from './factors.ts';
import { interpolatedPolynomial } from './interpolation.ts';
import { distinctRoots, isRepeatedOnCircle } from './spectrum.ts';

/** The characteristic equation Φ(w, z) = 0, made ready for drawing. Plain data, in doubles. */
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

/** Nothing special happens here, and the locus is traced on the other half of the circle. */
const GENERIC = polar(1, -1.7);

/** Beyond this, interpolation is the quicker way to Φ. */
export const MANY_VALUES = 6;

export function characteristicOf(
  method: Method,
  progress?: (fraction: number) => void,
): Characteristic {
  const bits = workingBits(method);
  const F = fixedPoint(bits);
  const values = valuesIn(F, method);
  const whole =
    values.form === 'general-linear' && values.V.length > MANY_VALUES
      ? interpolatedPolynomial(bits, lower(F, values), progress)
      : stabilityPolynomial(F, values);
  const phi = factors(F, whole);
  const { basis, roots } = wellConditioned(F, phi.moving, GENERIC);
  const fixed = phi.fixed.map(F.toNumber);
  const scalar = !isPartitioned(method);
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
