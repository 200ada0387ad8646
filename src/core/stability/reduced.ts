import { range, sum, taylorTerm } from '../algebra/field.ts';
import type { Numbers } from '../algebra/numbers.ts';
import { clean, derivative, divide, gcd, type Polynomial } from '../algebra/polynomial.ts';
import { areCoprimeModuloPrime } from '../algebra/real-roots.ts';
import type { StabilityPolynomial } from './polynomial.ts';

/** The monic gcd of p and q. Exact coprime ones, the usual case, skip Euclid's algorithm. */
export function commonFactor<T>(F: Numbers<T>, p: Polynomial<T>, q: Polynomial<T>): Polynomial<T> {
  const samples = F.toIntegers([...p, ...q]);
  const isExact = samples.length === 1;
  if (isExact && areCoprimeModuloPrime(samples[0].slice(0, p.length), samples[0].slice(p.length))) {
    return [F.one];
  }
  return gcd(F, p, q);
}

/**
 * Φ without what has no bearing on stability: terms that only rounding explains, factors w, and
 * factors in z alone (a pole that cancels is no pole). The leading coefficient is 1 at z = 0.
 */
export function reduce<T>(F: Numbers<T>, phi: StabilityPolynomial<T>): StabilityPolynomial<T> {
  // A term that is dropped shows how wrong the others with the same power of z may be.
  const dropped = (k: number) =>
    sum(
      F,
      phi.flatMap((row) => (k < row.length && F.sign(row[k]) === 0 ? [row[k]] : [])),
    );
  const errors = range(Math.max(...phi.map((row) => row.length))).map(dropped);
  const cleaned = phi.map((row, j) =>
    clean(F, row).map((x, k) => (F.isZero(x) || j === phi.length - 1 ? x : F.blur(x, errors[k]))),
  );
  const rows = cleaned.slice(cleaned.findIndex((row) => row.length > 0));
  const content = rows.reduceRight((common, row) =>
    common.length > 1 && row.length > 0 ? commonFactor(F, common, row) : common,
  );
  const quotients =
    content.length > 1 ? rows.map((row) => clean(F, divide(F, row, content).quotient)) : rows;
  // With few digits, Euclid's remainders can drown in the rounding, and leave a factor that is none.
  const primitive = F.isZero(quotients[rows.length - 1][0] ?? F.zero) ? rows : quotients;
  const [first, second] = primitive[primitive.length - 1];
  // An inverse method has a pole at 0.
  const scale = F.isZero(first) ? second : first;
  return primitive.map((row) => row.map((x) => F.div(x, scale)));
}

const SOLVED_TO = 1e-6;
/** A coefficient whose uncertainty is below this was given in high precision. */
const ROUNDED = 1e-40;

/**
 * R = P/Q, if the reduced Φ has only one root other than 0. Runge–Kutta stability is the solution
 * of a nonlinear system, and is often printed to more digits than it was solved to. So in rounded
 * input a term counts as absent if it is below `SOLVED_TO`, and in high precision if it vanishes to
 * half the digits.
 */
export function stabilityFunction<T>(
  F: Numbers<T>,
  phi: StabilityPolynomial<T>,
): { P: Polynomial<T>; Q: Polynomial<T> } | undefined {
  const isRounded = phi.flat().some((x) => F.uncertainty(x) > ROUNDED);
  const isAbsent = (x: T) =>
    F.sign(x) === 0 || F.toNumber(x) ** 2 < (isRounded ? SOLVED_TO ** 2 : F.uncertainty(x));
  if (!phi.slice(0, -2).flat().every(isAbsent)) return undefined;
  return { P: (phi[phi.length - 2] ?? []).map(F.neg), Q: phi[phi.length - 1] };
}

/** The C in e^z − w(z) = C z^(p+1) + …, from Φ(e^z, z), if 1 is a simple root at z = 0. */
export function errorConstant<T>(
  F: Numbers<T>,
  phi: StabilityPolynomial<T>,
  p: number,
): T | undefined {
  const atZero = phi.map((row) => row[0] ?? F.zero);
  const slope = sum(F, derivative(F, atZero));
  if (F.sign(sum(F, atZero)) !== 0 || F.sign(slope) === 0) return undefined;
  const terms = phi.flatMap((row, j) =>
    row.map((x, k) => F.mul(x, taylorTerm(F, F.fromInteger(j), p + 1 - k))),
  );
  return F.div(sum(F, terms), slope);
}
