import { precise } from '../../algebra/elementary.ts';
import type { FixedPoint } from '../../algebra/fixed-point.ts';
import { abs } from '../../algebra/integer.ts';
import {
  decimalText,
  firstConvergent,
  fractionText,
  type Rational,
} from '../../algebra/rational.ts';
import type { Coefficients } from '../../forms/registry.ts';
import { mapCoefficients, type Method } from '../method.ts';

const DECIMALS = 60;

/** A fraction with a denominator this small cannot agree to 2⁻²⁴⁰ ≈ 1e-72 by chance. */
const LARGEST_DENOMINATOR = 1_000_000n;
const AGREEMENT_BITS = 240n;

/** Fractions longer than this could pass for rounded ones, and are marked as exact. */
const SHORT_FRACTION = 9;

export function inFractions(coefficients: Coefficients<Rational>): Method {
  let long = false;
  const method = mapCoefficients(coefficients, (x) => {
    const text = fractionText(x);
    long ||= text.length > SHORT_FRACTION;
    return text;
  });
  return long ? { ...method, exact: true } : method;
}

/** The coefficients to sixty decimals, except for simple fractions such as 0 or 1/2. */
export function inDecimals(F: FixedPoint, coefficients: Coefficients<bigint>): Method {
  return mapCoefficients(coefficients, (x) => {
    const isClose = (y: Rational) => abs(F.fromRational(y) - x) < F.one >> AGREEMENT_BITS;
    const value = F.toRational(x);
    const near = firstConvergent(value, (y) => y.d > LARGEST_DENOMINATOR || isClose(y));
    return near.d <= LARGEST_DENOMINATOR ? fractionText(near) : decimalText(value, DECIMALS);
  });
}

/** The coefficients as fractions if they are exact, and else as decimals. */
export const fromRationals = (coefficients: Coefficients<Rational>, exact: boolean): Method =>
  exact
    ? inFractions(coefficients)
    : inDecimals(precise, mapCoefficients(coefficients, precise.fromRational));
