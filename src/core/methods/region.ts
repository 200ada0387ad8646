import { fixedPoint } from '../algebra/fixed-point.ts';
import type { Matrix } from '../algebra/matrix.ts';
import { STAGES, VALUES } from '../forms/form.ts';
import { formOf } from '../forms/registry.ts';
import { characteristicFrom, type Characteristic } from '../stability/region/characteristic.ts';
import { interpolatedPolynomial } from '../stability/region/interpolation.ts';
import { lower, stabilityPolynomial } from './lower.ts';
import { entriesOf, leadingField, sizeOf, type Method } from './method.ts';
import { workingBits } from './reading.ts';
import { valuesIn } from './values.ts';

/** With more values than these, interpolation is the quicker way to Φ. */
const MANY_VALUES = 6;

const isInterpolated = (method: Method) =>
  !formOf(method).secondDerivative && (sizeOf(method, VALUES) ?? 1) > MANY_VALUES;

/** The characteristic equation of a method, made ready for drawing its region. */
export function characteristicOf(
  method: Method,
  progress?: (fraction: number) => void,
): Characteristic {
  const bits = workingBits(method);
  const F = fixedPoint(bits);
  const values = valuesIn(F, method);
  const phi = isInterpolated(method)
    ? interpolatedPolynomial(bits, lower(F, values), progress)
    : stabilityPolynomial(F, values);
  return characteristicFrom(F, phi, formOf(method).carries !== 'own values');
}

/** Whether `characteristicOf` fits into a frame or so, by its number of long products. */
export function isQuickToExpand(method: Method): boolean {
  const { fields, polynomial, secondDerivative } = formOf(method);
  const A = entriesOf(method, leadingField(method, STAGES) ?? '') as Matrix<string> | undefined;
  if (!A) {
    const lengths = Object.keys(fields).map((field) => entriesOf(method, field)?.length ?? 0);
    return Math.max(...lengths) <= (polynomial ? 24 : 16);
  }
  const [s, r] = [A.length, sizeOf(method, VALUES) ?? 1];
  if (isInterpolated(method)) return (s + 1) * (r + s) ** 3 < 50_000;
  const dense = A.some((row, i) => row.some((x, j) => j > i && x !== '0'));
  const products = (dense ? s ** 4 : 0) / 2 + s ** 3 * r + (s * s * r ** 4) / 8;
  return products < 30_000 / (secondDerivative ? 4 : 1);
}
