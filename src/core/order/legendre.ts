import { factorial, type Field } from '../algebra/field.ts';
import { dot } from '../algebra/matrix.ts';
import { rational } from '../algebra/rational.ts';

/** Coefficients that were solved for in doubles leave residuals below this, however wrong they are. */
const DOUBLES = 1e-12;

/**
 * Given the residuals of a linear formula at 1, x, …, xⁿ, the one at the monic Legendre polynomial
 * of degree n on [0, length]. If the earlier ones vanish it is the last, but rounding moves it some
 * 4ⁿ times less. So it shows an error constant that the rounding would hide.
 */
export function legendreResidual<T>(F: Field<T>, residuals: T[], length = 1) {
  const n = residuals.length - 1;
  const last = residuals[n];
  if (residuals.slice(0, n).every(F.isZero)) return { value: last, fails: F.sign(last) !== 0 };
  const coefficient = (m: number) =>
    rational(
      BigInt(-length) ** BigInt(n - m) * factorial(n + m) * factorial(n) ** 2n,
      factorial(m) ** 2n * factorial(n - m) * factorial(2 * n),
    );
  const fails = F.sign(last) !== 0;
  if (!fails && Math.abs(F.toNumber(last)) < DOUBLES * length ** n) return { value: last, fails };
  const coefficients = residuals.map((_, m) => F.fromRational(coefficient(m)));
  const value = dot(F, coefficients, residuals);
  return F.sign(value) !== 0 ? { value, fails: true } : { value: fails ? last : value, fails };
}
