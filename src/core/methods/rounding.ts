import { fromDecimal, rational, rationals, type Rational } from '../algebra/rational.ts';
import { parts, type Expression } from '../expression/tree.ts';

/**
 * - `long`: a decimal of six digits or more, which is taken to be rounded.
 * - `short`: one of four or five digits, taken so only where that raises the order.
 * - `recurring`: the same, but plainly cut from a recurring decimal, as 0.1667 is.
 * - `doubtful`: a fraction with a large denominator, or a long decimal among much longer ones.
 * - `near`: a decimal such as 0.4999999. Nobody rounds 1/2 to that, so on its own it is meant.
 */
export type RoundingKind = 'long' | 'short' | 'recurring' | 'doubtful' | 'near';

export interface Rounding {
  kind: RoundingKind;
  /** How far the number may be from the one that it stands for. */
  error: Rational;
}

const LONG_DIGITS = 6;
const SHORT_DIGITS = 4;
const MUCH_LONGER = 6;
const LARGE_DENOMINATOR = 1000n;
const RECURRING = /(33|66|67)$/;
const NEAR_SHORT = /^\d{0,2}((9{3,}|0{3,})\d|(9{4,}|0{4,})\d\d)$/;

/** Tables of these lengths have been through double precision. */
const DOUBLE_DIGITS = { fewest: 15, most: 18 };
const DOUBLE_ERROR = 2e-16;

/** The numbers that may be rounded, as parts of the given coefficients. */
export function roundings(coefficients: Expression[]): Map<Expression, Rounding> {
  const all = coefficients.flatMap(parts);
  const longest = all.reduce(
    (most, part) =>
      Math.max(most, (part.kind === 'number' && decimal(part.text)?.significant) || 0),
    0,
  );
  const found = new Map<Expression, Rounding>(
    all.flatMap((part) => {
      const rounding =
        part.kind === 'number' ? decimalRounding(part.text, longest) : fractionRounding(part);
      return rounding ? [[part, rounding]] : [];
    }),
  );
  // In a table of five decimals, 0.16667 is as much rounded as 1.04167.
  const units = new Set([...found.values()].flatMap((x) => (x.kind === 'long' ? x.error.d : [])));
  for (const rounding of found.values()) {
    if (rounding.kind !== 'doubtful' && units.has(rounding.error.d)) rounding.kind = 'long';
  }
  return found;
}

function fractionRounding(part: Expression): Rounding | undefined {
  if (part.kind !== 'binary' || part.operator !== '/') return undefined;
  const numerator = part.left.kind === 'negate' ? part.left.operand : part.left;
  if (!isInteger(numerator) || !isInteger(part.right)) return undefined;
  const d = BigInt(part.right.text);
  const isDecimal = /^10+$/.test(part.right.text);
  // 2999/3000 and 1/100000 were chosen: neither is a convergent, or a decimal that was cut off.
  const isChosen = isDecimal ? numerator.text.length === 1 : d % LARGE_DENOMINATOR === 0n;
  if (d < LARGE_DENOMINATOR || isChosen) return undefined;
  // A convergent n/d of a continued fraction is off by less than 1/d².
  return { kind: 'doubtful', error: rational(1n, isDecimal ? 2n * d : d * d) };
}

const isInteger = (part: Expression): part is Expression & { kind: 'number' } =>
  part.kind === 'number' && /^\d+$/.test(part.text);

/** A double that is printed in full, as NumPy's savetxt does, has more digits than it knows. */
function isPrintedDouble(text: string, significant: number): boolean {
  if (significant <= DOUBLE_DIGITS.most || significant > 100 || !Number.isFinite(Number(text)))
    return false;
  const reprinted = Number(text).toPrecision(significant);
  return rationals.isZero(rationals.sub(fromDecimal(reprinted), fromDecimal(text)));
}

/** The shape of a decimal that is long enough to have been rounded. */
function decimal(text: string) {
  const [mantissa, exponent = '0'] = text.toLowerCase().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const typed = (whole + fraction).replace(/^0+/, '').length;
  const significant = isPrintedDouble(text, typed) ? DOUBLE_DIGITS.most : typed;
  const digits = Math.max(typed, fraction.length);
  const places = fraction.length - Number(exponent);
  if (places <= 0 || fraction.length < 2 || digits < SHORT_DIGITS) return undefined;
  const unit = 10n ** BigInt(places);
  // 0.015625 = 1/64 and 0.50000000 end because the number does.
  return fromDecimal(text).d ** 2n <= unit ? undefined : { fraction, significant, digits, unit };
}

function decimalRounding(text: string, longest: number): Rounding | undefined {
  const shape = decimal(text);
  if (!shape) return undefined;
  const { fraction, digits, unit } = shape;
  const error = rational(1n, 2n * unit);
  if (digits >= DOUBLE_DIGITS.fewest && longest <= DOUBLE_DIGITS.most) {
    const least = DOUBLE_ERROR * Math.max(Number(text), 0.5);
    return {
      kind: 'long',
      error: least > 0.5 / Number(unit) ? fromDecimal(least.toExponential(1)) : error,
    };
  }
  if (digits < LONG_DIGITS && RECURRING.test(fraction)) return { kind: 'recurring', error };
  if (digits < LONG_DIGITS) return { kind: NEAR_SHORT.test(fraction) ? 'near' : 'short', error };
  if (digits + MUCH_LONGER <= longest) return { kind: 'doubtful', error };
  return { kind: NEAR_SHORT.test(fraction) ? 'near' : 'long', error };
}
