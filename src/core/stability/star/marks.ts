import { complex, modulus, type Complex } from '../../algebra/complex.ts';
import type { Field } from '../../algebra/field.ts';
import { derivative, divide, gcd, type Polynomial } from '../../algebra/polynomial.ts';
import { polynomialRoots } from '../../algebra/roots.ts';

/** A pole, a zero or a branch point. */
export interface Mark {
  z: Complex;
  multiplicity: number;
}

/** Entry m − 1 has the roots of multiplicity m, each once. */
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

/** The distinct roots of p. Multiplicities are found by algebra, before anything is rounded. */
export function marksOf<T>(F: Field<T>, p: Polynomial<T>): Mark[] {
  return squarefreeParts(F, p).flatMap((part, m) =>
    polynomialRoots(part.map((x) => complex(F.toNumber(x)))).map((z) => ({
      z: realIfNearly(z),
      multiplicity: m + 1,
    })),
  );
}
