import { clamp } from '../algebra/clamp.ts';
import { range } from '../algebra/field.ts';
import { fixedPoint } from '../algebra/fixed-point.ts';
import { abs } from '../algebra/integer.ts';
import {
  exactNumbers,
  sampledNumbers,
  SAMPLES,
  type Numbers,
  type Sampled,
} from '../algebra/numbers.ts';
import { fractionText, fromNumber, rationals as Q, type Rational } from '../algebra/rational.ts';
import type { Constant } from '../expression/exact.ts';
import { STAGES } from '../forms/form.ts';
import { formOf, type Coefficients } from '../forms/registry.ts';
import { listCoefficients, mapCoefficients, sizeOf } from './method.ts';
import { precisionOf } from './rounding.ts';

/** What the verdicts rest on. */
export type Basis = 'exact' | 'high precision' | 'within rounding';

/** A method's coefficients as numbers, under one assumption about how far they may be off. */
export interface Reading<T = unknown> {
  F: Numbers<T>;
  method: Coefficients<T>;
  basis: Basis;
  /** How far a coefficient is taken to be off. */
  error: number;
}

/** Irrational numbers are trusted to 200 bits, about 60 digits. */
export const TRUSTED_ERROR = 2 ** -200;

/** Decimals that are this good, about 45 digits, count as high precision. */
const HIGH_PRECISION = 2 ** -150;

/** Printed tables are often wrong in their last places, long ones in up to a fifth of them. */
export const usualSlack = (error: number) => 2 ** clamp(Math.round(-Math.log2(error) / 5), 3, 13);

/** Fractional bits for the smallest coefficient of Φ, about 1/(2s)!, and 128 to spare. */
export function workingBits(method: Coefficients<unknown>): number {
  const stages = sizeOf(method, STAGES) ?? listCoefficients(method).length / 2;
  const derivatives = formOf(method).secondDerivative ? 2 : 1;
  return 128 + 16 * Math.ceil(derivatives * stages);
}

/** How far each number may be off in a table with this error. `isSet` says that the reader set it. */
function uncertainties(values: Coefficients<Constant>, error: number, isSet: boolean) {
  const magnitude = ({ value }: Constant) => Math.abs(Q.toNumber(value));
  const decade = (size: number) => 10 ** Math.max(0, Math.ceil(Math.log10(size)));
  const lastPlace = (x: Constant) => (x.exact ? precisionOf(x.value).unit / 2 / error : 1);
  // Where all have equally many digits, 1.333 is ten times less certain than 0.3333. A large number
  // with all the places shows that they have equally many places instead.
  const scale = listCoefficients(values).reduce(
    (most, { entry }) =>
      magnitude(entry) > most && lastPlace(entry) < 1.5 ? decade(magnitude(entry)) : most,
    1,
  );
  return (x: Constant): number => {
    const [own, most] = [lastPlace(x), Math.max(1, decade(magnitude(x)) / scale)];
    // Among far longer numbers 1/3 is exact, but the copies must still show that fixed point is not.
    if (!isSet && own > 100 * most) return error * 2 ** -64;
    return error * clamp(own, Math.min(magnitude(x), 1), most);
  };
}

/** The coefficients as they stand: in fractions if all are rational, and else in high precision. */
export function readAsTyped(values: Coefficients<Constant>): Reading {
  if (listCoefficients(values).every(({ entry }) => entry.exact)) {
    return {
      F: exactNumbers,
      method: mapCoefficients(values, (x) => x.value),
      basis: 'exact',
      error: 0,
    };
  }
  return readWithin(values, TRUSTED_ERROR);
}

/**
 * The coefficients as typed, and again in copies in which the long ones are moved by about
 * `error`. A result counts as 0 if it is within `slack` times its spread over the copies.
 */
export function readWithin(
  values: Coefficients<Constant>,
  error: number,
  { slack = usualSlack(error), isSet = false } = {},
): Reading {
  const bits = Math.ceil(-Math.log2(error)) + workingBits(values);
  const base = fixedPoint(bits);
  const uncertainty = uncertainties(values, error, isSet);
  const known = new Map<Constant, Sampled>();
  function samples({ value, exact }: Constant): Sampled {
    const x = base.fromRational(value);
    if (exact && value.d === 1n) return range(SAMPLES).map(() => x);
    const move = base.fromRational(fromNumber(uncertainty({ value, exact })));
    return range(SAMPLES).map((k) => (k === 0 ? x : x + ((move * shake(value, k)) >> 16n)));
  }
  const method = mapCoefficients(values, (constant) => {
    if (!known.has(constant)) known.set(constant, samples(constant));
    return known.get(constant);
  });
  const basis = error > HIGH_PRECISION ? 'within rounding' : 'high precision';
  return { F: sampledNumbers(bits, slack), method, basis, error };
}

/**
 * A number that looks random, between 2¹⁵ and 2¹⁶ in size. It depends on the value alone, so
 * equal coefficients stay equal, opposite ones opposite, and every verdict is repeatable.
 */
function shake(value: Rational, k: number): bigint {
  let hash = 0x811c9dc5;
  for (const character of `${k}:${fractionText({ n: abs(value.n), d: value.d })}:${k}`) {
    hash = Math.imul(hash ^ character.charCodeAt(0), 0x85ebca6b);
    hash ^= hash >>> 15;
  }
  const size = BigInt(0x8000 | (hash & 0x7fff));
  return hash < 0 === value.n < 0n ? size : -size;
}
