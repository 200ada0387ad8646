import { complex, modulus, type Complex } from '../../algebra/complex.ts';
import type { Field } from '../../algebra/field.ts';
import { fixedPoint } from '../../algebra/fixed-point.ts';
import { abs, bitLength, sign } from '../../algebra/integer.ts';
import type { Numbers } from '../../algebra/numbers.ts';
import { derivative, divide, gcd, type Polynomial } from '../../algebra/polynomial.ts';
import { wellConditioned } from '../region/conditioning.ts';

/** A pole, a zero or a branch point. */
export interface MultipleRoot {
  z: Complex;
  multiplicity: number;
}

/** The square-free factorisation of p: entry m − 1 has the roots of multiplicity m, each once. */
function squarefreeParts<T>(F: Field<T>, p: Polynomial<T>): Polynomial<T>[] {
  const atLeast: Polynomial<T>[] = [];
  for (let rest = p; rest.length > 1;) {
    const repeated = gcd(F, rest, derivative(F, rest));
    // Within rounding the whole derivative can pass for zero.
    const next = repeated.length < rest.length ? repeated : [F.one];
    atLeast.push(divide(F, rest, next).quotient);
    rest = next;
  }
  return atLeast.map((part, m) => divide(F, part, atLeast[m + 1] ?? [F.one]).quotient);
}

const realIfNearly = (z: Complex) => (Math.abs(z.im) < 1e-9 * modulus(z) ? complex(z.re) : z);

/**
 * The square-free factors of an exact p. Euclid's fractions would grow without end, so the work is
 * in long fixed-point numbers, and what vanishes to half their digits counts as 0.
 */
function exactParts(p: bigint[]): bigint[][] {
  const lengths = p.filter(Boolean).map(bitLength);
  const half = 128 + 16 * p.length + Math.max(...lengths) - Math.min(...lengths);
  const noise = 1n << BigInt(half);
  const long = { ...fixedPoint(2 * half), sign: (x: bigint) => (abs(x) < noise ? 0 : sign(x)) };
  return squarefreeParts(long, p.map(long.fromInteger));
}

function simpleRoots(p: bigint[]): Complex[] {
  if (p.length < 2) return [];
  const scaled = p.map((x) => x << 128n);
  return wellConditioned(fixedPoint(bitLength(scaled[0])), [scaled], complex(1)).roots;
}

/** The distinct roots of p. Multiplicities are found by algebra, before anything is rounded. */
export function rootsWithMultiplicity<T>(F: Numbers<T>, p: Polynomial<T>): MultipleRoot[] {
  const zeros = p.findIndex((x) => F.sign(x) !== 0);
  if (zeros < 0) return [];
  const samples = F.toIntegers(p.slice(zeros));
  const parts =
    samples.length === 1
      ? exactParts(samples[0])
      : squarefreeParts(F, p.slice(zeros)).map((part) => F.toIntegers(part)[0]);
  return [
    ...(zeros > 0 ? [{ z: complex(0), multiplicity: zeros }] : []),
    ...parts.flatMap((part, m) =>
      simpleRoots(part).map((z) => ({ z: realIfNearly(z), multiplicity: m + 1 })),
    ),
  ];
}
