import { clamp } from '../algebra/clamp.ts';
import { range } from '../algebra/field.ts';
import { fixedPoint } from '../algebra/fixed-point.ts';
import { abs, bitLength } from '../algebra/integer.ts';
import { exactNumbers, sampledNumbers, SAMPLES, type Numbers } from '../algebra/numbers.ts';
import { fractionText, rational, rationals as Q, type Rational } from '../algebra/rational.ts';
import { evaluateExactly, type Constant } from '../expression/exact.ts';
import type { Expression } from '../expression/tree.ts';
import { STAGES } from '../forms/form.ts';
import { formOf, type Coefficients } from '../forms/registry.ts';
import { listCoefficients, mapCoefficients, sizeOf, type Method } from './method.ts';
import { roundings, type Rounding, type RoundingKind } from './rounding.ts';
import { exactValues, parameterScope, parseCoefficient } from './values.ts';

/** What the verdicts rest on. */
export type Basis = 'exact' | 'high precision' | 'within rounding';

/** A method's coefficients as numbers, under one assumption about what in them is rounded. */
export interface Reading<T = unknown> {
  F: Numbers<T>;
  method: Coefficients<T>;
  basis: Basis;
  /** The largest rounding error of a coefficient, times the slack. */
  tolerance: number;
}

export interface Reader {
  /** How many different numbers of this kind the coefficients hold. */
  count(kind: RoundingKind): number;
  /** Takes the numbers of these kinds as rounded. `slack` is that of `sampledNumbers`. */
  read(kinds: RoundingKind[], slack?: number): Reading;
}

/** Irrational numbers are trusted to 200 bits, about 60 digits. */
const TRUSTED_BITS = 200;
const TRUSTED_ERROR = rational(1n, 1n << BigInt(TRUSTED_BITS));

/** Decimals that are this good, about 45 digits, count as high precision. */
const HIGH_PRECISION_BITS = 150;

/** Printed tables are often wrong in their last places, long ones in up to a fifth of them. */
const usualSlack = (accuracy: number) => 2 ** clamp(Math.round(accuracy / 5), 5, 13);

/** Fractional bits for the smallest coefficient of Φ, about 1/(2s)!, and 128 to spare. */
export function workingBits(method: Coefficients<unknown>): number {
  const stages = sizeOf(method, STAGES) ?? listCoefficients(method).length / 2;
  const derivatives = formOf(method).secondDerivative ? 2 : 1;
  return 128 + 16 * Math.ceil(derivatives * stages);
}

export function reader(method: Method): Reader {
  const typed = exactValues(method);
  const isRational = listCoefficients(typed).every(({ entry }) => entry.exact);
  const texts = new Set(listCoefficients(method).map(({ entry }) => entry));
  const expressions = new Map([...texts].map((text) => [text, parseCoefficient(method, text)]));
  const suspects = [...roundings(method.exact ? [] : [...expressions.values()])];

  function read(kinds: RoundingKind[], slack?: number): Reading {
    const rounded = new Map(suspects.filter(([, { kind }]) => kinds.includes(kind)));
    if (isRational && rounded.size === 0) {
      return {
        F: exactNumbers,
        method: mapCoefficients(typed, (x) => x.value),
        basis: 'exact',
        tolerance: 0,
      };
    }
    const accuracy = [...rounded.values()].reduce(
      (least, { error }) => Math.min(least, bitLength(error.d) - bitLength(error.n)),
      TRUSTED_BITS,
    );
    const bits = accuracy + workingBits(method);
    const sample = sampler(method, rounded, bits, accuracy);
    const samples = new Map(
      [...expressions].map(([text, expression]) => [text, sample(expression)]),
    );
    slack ??= usualSlack(accuracy);
    return {
      F: sampledNumbers(bits, slack),
      method: mapCoefficients(method, (text) => samples.get(text)),
      basis: accuracy < HIGH_PRECISION_BITS ? 'within rounding' : 'high precision',
      tolerance: slack * 2 ** -accuracy,
    };
  }

  function count(wanted: RoundingKind): number {
    const numbers = suspects.filter(([, { kind }]) => kind === wanted);
    return new Set(numbers.map(([part]) => (part.kind === 'number' ? part.text : part))).size;
  }
  return { count, read };
}

/** A coefficient as typed, and again with each rounded number moved by about its error. */
function sampler(
  method: Method,
  rounded: Map<Expression, Rounding>,
  bits: number,
  accuracy: number,
) {
  const base = fixedPoint(bits);
  const scope = parameterScope(method);
  const shaken = (k: number) => (part: Expression, constant: Constant) => {
    // A coefficient may vanish at an irrational parameter, and must then be 0 within its spread.
    const isIrrational = part.kind === 'name' && !constant.exact;
    const error = isIrrational ? Q.mul(constant.value, TRUSTED_ERROR) : rounded.get(part)?.error;
    if (!error || k === 0) return constant;
    const change = Q.mul(error, rational(shake(constant.value, k), 1n << 16n));
    return { ...constant, value: Q.add(constant.value, change) };
  };
  return (expression: Expression) =>
    range(SAMPLES).map((k) => {
      const { value, exact } = evaluateExactly(expression, scope, shaken(k));
      const x = base.fromRational(value);
      if (k === 0 || (exact && value.d === 1n)) return x;
      // Even 1/3 is inexact in fixed point, and the samples must show it.
      const trusted = exact ? accuracy + 64 : TRUSTED_BITS;
      return x + (abs(x) * shake(value, k)) / (1n << BigInt(trusted + 16));
    });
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
