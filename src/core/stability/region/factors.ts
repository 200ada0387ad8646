import { range, type Field } from '../../algebra/field.ts';
import { abs } from '../../algebra/integer.ts';
import { mapMatrix } from '../../algebra/matrix.ts';
import { derivative, divide, gcd, trim, type Polynomial } from '../../algebra/polynomial.ts';
import { swapVariables, type StabilityPolynomial } from '../polynomial.ts';

/** A fixed-point number this small, in units of the last place, is rounding error. */
const ROUNDING = 1n << 32n;
/** A number so many bits smaller than its neighbours is rounding error: surds are not exact. */
const NEGLIGIBLE = 100n;
/** A difference that loses so many bits is taken to vanish. */
const CANCELLED = 70n;

const largest = (xs: readonly bigint[]) => xs.reduce((top, x) => (abs(x) > top ? abs(x) : top), 0n);

/** The coefficients of each power of z, with rounding error set to zero. */
function cleanColumns(F: Field<bigint>, phi: StabilityPolynomial<bigint>) {
  const columns = swapVariables(F, phi);
  const sizes = columns.map(largest);
  const degree = range(sizes.length).findIndex((k) => {
    const beyond = largest(sizes.slice(k + 1));
    return beyond < ROUNDING || beyond << NEGLIGIBLE < sizes[k];
  });
  return mapMatrix(columns.slice(0, degree + 1), (x, k) =>
    abs(x) < ROUNDING || abs(x) << NEGLIGIBLE < sizes[k] ? 0n : x,
  ).map((column) => trim(F, column));
}

/** The greatest common divisor of the polynomials, and what is left of each. */
function factorOut(exact: Field<bigint>, polynomials: Polynomial<bigint>[]) {
  const sub = (x: bigint, y: bigint) => (abs(x - y) << CANCELLED <= abs(x) ? 0n : x - y);
  const F = { ...exact, sub };
  const common = polynomials
    .filter((p) => p.length > 0)
    .toSorted((p, q) => p.length - q.length)
    .reduce((g, p) => (g.length > 1 ? gcd(F, p, g) : g));
  if (common.length === 1) return { common: [F.one], rest: polynomials };
  return { common, rest: polynomials.map((p) => divide(F, p, common).quotient) };
}

interface Factors {
  /** The factor of Φ in w alone: its roots are the same for every z. */
  fixed: Polynomial<bigint>;
  /** Φ without that factor, and without any in z alone: a pole that cancels is no pole. */
  moving: StabilityPolynomial<bigint>;
  /** The polynomial that has each pole as a simple root. */
  denominator: Polynomial<bigint>;
}

export function factors(F: Field<bigint>, phi: StabilityPolynomial<bigint>): Factors {
  const { common: fixed, rest: columns } = factorOut(F, cleanColumns(F, phi));
  const rows = factorOut(F, swapVariables(F, columns)).rest;
  // An inverse method has a pole at 0.
  const unit = rows[rows.length - 1].find(Boolean) ?? F.one;
  const moving = unit === F.one ? rows : mapMatrix(rows, (x) => F.div(x, unit));
  const Q = moving[moving.length - 1];
  return { fixed, moving, denominator: factorOut(F, [Q, derivative(F, Q)]).rest[0] };
}
