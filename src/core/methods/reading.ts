import { fixedPoint } from '../algebra/fixed-point.ts';
import { range } from '../algebra/field.ts';
import { abs, bitLength } from '../algebra/integer.ts';
import { exactNumbers, sampledNumbers, SAMPLES, type Numbers } from '../algebra/numbers.ts';
import { fractionText, rational, rationals as Q, type Rational } from '../algebra/rational.ts';
import { evaluateExactly, type Constant } from '../expression/exact.ts';
import { parts, type Expression } from '../expression/tree.ts';
import { listCoefficients, mapCoefficients, type Coefficients, type Method } from './method.ts';
import { roundingOf, type Rounding } from './rounding.ts';
import { exactValues, parameterScope, parseCoefficient } from './values.ts';

/** What the verdicts rest on. */
export type Basis = 'exact' | 'high precision' | 'within rounding';

/** A method's coefficients as numbers, under one assumption about what in them is rounded. */
export interface Reading<T = unknown> {
  F: Numbers<T>;
  method: Coefficients<T>;
  basis: Basis;
}

/** Irrational numbers are trusted to 200 bits, about 60 digits. */
const TRUSTED_BITS = 200;

/** Decimals that are this good, about 45 digits, count as high precision. */
const HIGH_PRECISION_BITS = 150;

/** Bits to add for the smallest coefficient of Φ, which is about 1/(2s)!. */
export function extraBits(method: Coefficients<unknown>): number {
  return 16 * Math.ceil('A' in method ? method.A.length : listCoefficients(method).length / 2);
}

/** The rounding of every number in the coefficients that may be rounded, by its value. */
export function roundings(method: Method): Rounding[] {
  if (method.exact) return [];
  const texts = new Set(listCoefficients(method).map(({ entry }) => entry.replace(/^\s*-/, '')));
  return [...texts].flatMap((text) =>
    parts(parseCoefficient(method, text)).flatMap((part) => roundingOf(part) ?? []),
  );
}

/** Takes the numbers of the given kinds as rounded; `slack` is that of `sampledNumbers`. */
export function read(method: Method, kinds: readonly Rounding['kind'][], slack: number): Reading {
  const typed = exactValues(method);
  const errors = roundings(method).filter(({ kind }) => kinds.includes(kind));
  const isRational = listCoefficients(typed).every(({ entry }) => entry.exact);
  if (isRational && errors.length === 0) {
    return { F: exactNumbers, method: mapCoefficients(typed, (x) => x.value), basis: 'exact' };
  }
  const accuracies = errors.map(({ error }) => bitLength(error.d) - bitLength(error.n));
  const accuracy = Math.min(TRUSTED_BITS, ...accuracies);
  const bits = accuracy + 128 + extraBits(method);
  const base = fixedPoint(bits);
  const scope = parameterScope(method);

  function sample(expression: Expression, k: number): bigint {
    const { value, exact } = evaluateExactly(expression, scope, (part, constant): Constant => {
      const rounding = k > 0 && errors.length > 0 ? roundingOf(part) : undefined;
      if (!rounding || !kinds.includes(rounding.kind)) return constant;
      const change = Q.mul(rounding.error, rational(shake(constant.value, k), 1n << 16n));
      return { ...constant, value: Q.add(constant.value, change) };
    });
    const x = base.fromRational(value);
    if (k === 0 || (exact && value.d === 1n) || x === 0n) return x;
    // Even 1/3 is inexact in fixed point, and the samples must show it.
    const trusted = exact ? accuracy + 64 : TRUSTED_BITS;
    return x + ((abs(x) * shake(value, k)) >> BigInt(trusted + 16));
  }
  const known = new Map<string, bigint[]>();
  const sampled = mapCoefficients(method, (text) => {
    if (!known.has(text)) {
      const expression = parseCoefficient(method, text);
      known.set(
        text,
        range(SAMPLES).map((k) => sample(expression, k)),
      );
    }
    return known.get(text);
  });
  const basis = accuracy < HIGH_PRECISION_BITS ? 'within rounding' : 'high precision';
  return { F: sampledNumbers(bits, slack), method: sampled, basis };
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
