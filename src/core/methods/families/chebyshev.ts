import { precise } from '../../algebra/elementary.ts';
import { range, type Arithmetic } from '../../algebra/field.ts';
import { addMultiple } from '../../algebra/matrix.ts';
import { polynomials, scale } from '../../algebra/polynomial.ts';
import { rational, rationals as Q, size } from '../../algebra/rational.ts';
import { evaluateExactly } from '../../expression/exact.ts';
import { parseExpression } from '../../expression/parse.ts';
import type { RungeKutta } from '../../forms/runge-kutta/form.ts';
import { at, Refusal } from '../../refusal.ts';
import type { Method } from '../method.ts';
import { inDecimals, inFractions } from './text.ts';

/** T_j, T_j′ and T_j″ at x, for j = 0, …, s. */
function chebyshev<T>(F: Arithmetic<T>, x: T, s: number): T[][] {
  const series = polynomials(F, 3);
  const two = F.fromInteger(2);
  const T = [[F.one], [x, F.one]];
  for (let j = 2; j <= s; j++)
    T.push(series.sub(series.mul(scale(F, T[1], two), T[j - 1]), T[j - 2]));
  return T.map(([value, slope = F.zero, half = F.zero]) => [value, slope, F.mul(two, half)]);
}

/** Stage j has the stability function a_j + b_j T_j(w0 + w1 z), with a_j = 1 − b_j T_j(w0). */
function tableau<T>(F: Arithmetic<T>, order: 1 | 2, s: number, w0: T): RungeKutta<T> {
  const { add, sub, mul, div, neg } = F;
  const T = chebyshev(F, w0, s);
  const w1 = div(T[s][order - 1], T[s][order]);
  const b = range(s + 1).map((j) => {
    if (order === 1) return div(F.one, T[j][0]);
    const [, slope, curvature] = T[Math.max(j, 2)];
    return div(curvature, mul(slope, slope));
  });
  const zeros = range(s).map(() => F.zero);
  const rows = [zeros, zeros.with(0, mul(b[1], w1))];
  for (let j = 2; j <= s; j++) {
    const ratio = div(add(b[j], b[j]), b[j - 1]);
    const older = scale(F, rows[j - 2], neg(div(b[j], b[j - 2])));
    const row = addMultiple(F, older, mul(ratio, w0), rows[j - 1]);
    row[j - 1] = mul(ratio, w1);
    row[0] = sub(row[0], mul(row[j - 1], sub(F.one, mul(b[j - 1], T[j - 1][0]))));
    rows.push(row);
  }
  return { form: 'runge-kutta', A: rows.slice(0, s), b: rows[s] };
}

const LARGEST_DAMPING = 100;

/** The fractions grow like w0^s: past this many bits, decimals are shorter and much quicker. */
const EXACT_BITS = 256;

/**
 * The Runge–Kutta–Chebyshev method (van der Houwen and Sommeijer) of s stages with w0 = 1 +
 * damping/s².
 */
export function rungeKuttaChebyshev(order: 1 | 2, s: number, damping: string): Method {
  const { value, exact } = at('damping', () => evaluateExactly(parseExpression(damping)));
  if (value.n < 0n || Q.toNumber(value) > LARGEST_DAMPING) {
    throw new Refusal(`must be from 0 to ${LARGEST_DAMPING}`, 'damping');
  }
  const w0 = Q.add(Q.one, Q.div(value, rational(s * s)));
  if (exact && s * size(w0) <= EXACT_BITS) return inFractions(tableau(Q, order, s, w0));
  return inDecimals(precise, tableau(precise, order, s, precise.fromRational(w0)));
}
