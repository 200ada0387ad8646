import { range, type Arithmetic } from '../../algebra/field.ts';
import { fixedPoint, type FixedPoint } from '../../algebra/fixed-point.ts';
import { mapMatrix } from '../../algebra/matrix.ts';
import { derivative, evaluate, integral } from '../../algebra/polynomial.ts';
import { fromNumber } from '../../algebra/rational.ts';
import type { RungeKutta } from '../../forms/runge-kutta/form.ts';
import type { Method } from '../method.ts';
import { collocationTableau, lagrangeBasis } from './collocation.ts';
import { inDecimals } from './text.ts';

/** Each step of Newton's method doubles the digits of a first guess that has two. */
const NEWTON_STEPS = 9;

/**
 * The s nodes of the best quadrature rule on [0, 1] that includes 0 (α = 1), 1 (β = 1), both or
 * neither. The n inner ones are the zeros of the Jacobi polynomial ₂F₁(−n, n+α+β+1; α+1; x).
 */
function nodes(F: FixedPoint, s: number, alpha: number, beta: number): bigint[] {
  const n = s - alpha - beta;
  const jacobi = [F.one];
  for (let k = 0; k < n; k++) {
    const above = F.fromInteger((k - n) * (n + alpha + beta + 1 + k));
    jacobi.push(F.div(F.mul(jacobi[k], above), F.fromInteger((k + 1) * (alpha + 1 + k))));
  }
  const slope = derivative(F, jacobi);
  const newton = (x: bigint) => x - F.div(evaluate(F, jacobi, x), evaluate(F, slope, x));
  const inner = range(n).map((k) => {
    const angle = (Math.PI * (k + alpha / 2 + 3 / 4)) / (n + (alpha + beta + 1) / 2);
    const guess = F.fromRational(fromNumber(Math.sin(angle / 2) ** 2));
    return range(NEWTON_STEPS).reduce(newton, guess);
  });
  return [...(alpha ? [F.zero] : []), ...inner, ...(beta ? [F.one] : [])];
}

/** The tableau that satisfies D(s): b_i a_ij = b_j (b_i − â_ji), with Â that of collocation. */
function discontinuous<T>(F: Arithmetic<T>, c: T[]): RungeKutta<T> {
  const tableau = collocationTableau(F, c);
  const { A, b } = tableau;
  const entry = (i: number, j: number) => F.mul(b[j], F.sub(F.one, F.div(A[j][i], b[i])));
  return { ...tableau, A: mapMatrix(A, (_, i, j) => entry(i, j)) };
}

/** The tableau with a_i1 = b_1 that satisfies C(s − 1). */
function constantFirstColumn<T>(F: Arithmetic<T>, c: T[]): RungeKutta<T> {
  const b = lagrangeBasis(F, c).map((p) => evaluate(F, integral(F, p), F.one));
  const columns = lagrangeBasis(F, c.slice(1)).map((p) =>
    integral(F, p).with(0, F.neg(F.mul(b[0], p[0]))),
  );
  const A = c.map((node) => [b[0], ...columns.map((p) => evaluate(F, p, node))]);
  return { form: 'runge-kutta', A, b, c };
}

type Construction = (F: Arithmetic<bigint>, c: bigint[]) => RungeKutta<bigint>;

const family =
  (construct: Construction, alpha: number, beta: number) =>
  (s: number): Method => {
    // In powers of x, the Lagrange polynomials lose about five bits a stage.
    const F = fixedPoint(300 + 6 * s);
    return inDecimals(F, construct(F, nodes(F, s, alpha, beta)));
  };

export const gauss = family(collocationTableau, 0, 0);
export const radauIA = family(discontinuous, 1, 0);
export const radauIIA = family(collocationTableau, 0, 1);
export const lobattoIIIA = family(collocationTableau, 1, 1);
export const lobattoIIIB = family(discontinuous, 1, 1);
export const lobattoIIIC = family(constantFirstColumn, 1, 1);
