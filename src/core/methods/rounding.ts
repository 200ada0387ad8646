import { fromDecimal, rational, type Rational } from '../algebra/rational.ts';
import type { Expression } from '../expression/tree.ts';

/** How a typed number may have been rounded, and half a unit of its last trusted place. */
export interface Rounding {
  /**
   * A `long` decimal is taken to be rounded. A `short` one, or a `fraction` with a large
   * denominator, is taken so only where that raises the order. So is nothing `near` a short
   * decimal, such as 0.4999999, unless other numbers of the method are rounded.
   */
  kind: 'long' | 'short' | 'fraction' | 'near';
  error: Rational;
}

const LONG_DIGITS = 6;
const SHORT_DIGITS = 4;
const LARGE_DENOMINATOR = 1000n;

/** Numbers of these lengths have been through double precision, perhaps several times. */
const DOUBLE_DIGITS = { fewest: 15, most: 18 };
const DOUBLE_ERROR = 1e-15;

export function roundingOf(part: Expression): Rounding | undefined {
  if (part.kind === 'number') return decimalRounding(part.text);
  if (part.kind !== 'binary' || part.operator !== '/') return undefined;
  const numerator = part.left.kind === 'negate' ? part.left.operand : part.left;
  if (!isInteger(numerator) || !isInteger(part.right)) return undefined;
  const d = BigInt(part.right.text);
  if (d < LARGE_DENOMINATOR) return undefined;
  // A convergent n/d of a continued fraction is off by less than 1/d².
  return { kind: 'fraction', error: rational(1n, /^10+$/.test(part.right.text) ? 2n * d : d * d) };
}

const isInteger = (part: Expression): part is Expression & { kind: 'number' } =>
  part.kind === 'number' && /^\d+$/.test(part.text);

function decimalRounding(text: string): Rounding | undefined {
  const [mantissa, exponent = '0'] = text.toLowerCase().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const significant = (whole + fraction).replace(/^0+/, '');
  const decimals = fraction.length - Number(exponent);
  const digits = Math.max(significant.length, fraction.length);
  if (decimals <= 0 || fraction.length < 2 || digits < SHORT_DIGITS) return undefined;

  const value = fromDecimal(text);
  const unit = 10n ** BigInt(decimals);
  // 0.015625 = 1/64 and 0.50000000 end because the number does.
  if (value.d ** 2n <= unit) return undefined;

  const isDouble = digits >= DOUBLE_DIGITS.fewest && significant.length <= DOUBLE_DIGITS.most;
  const inexactness = DOUBLE_ERROR * Math.max(Number(text), 0.1);
  if (isDouble && inexactness > 0.5 / Number(unit)) {
    return { kind: 'long', error: fromDecimal(inexactness.toExponential(1)) };
  }
  const error = rational(1n, 2n * unit);
  // Nobody rounds 1/2 to 0.4999999 or 0.5000001: such a number is meant.
  const isNear = /^\d{0,2}(9{3,}|0{3,})\d$|^\d{0,2}(9{4,}|0{4,})\d\d$/.test(fraction);
  if (isNear) return { kind: 'near', error };
  return { kind: digits >= LONG_DIGITS ? 'long' : 'short', error };
}
