import { range, sum, taylorTerm, type Arithmetic } from '../algebra/field.ts';
import { mapMatrix, matrix, type Matrix } from '../algebra/matrix.ts';
import { Refusal } from '../refusal.ts';
import type { Coefficients, Multiderivative, Multistep, Rosenbrock, RungeKutta } from './method.ts';

/** The weights of one derivative of y in the stages (A) and in the output values (B). */
export interface Block<T> {
  A: Matrix<T>;
  B: Matrix<T>;
}

/**
 * The one form that every method lowers to:
 *
 *     Y = h A F + U y^[n−1] + …,    y^[n] = h B F + V y^[n−1] + …,
 *
 * where `higher[d]` adds the terms in h^(d+2) y^(d+2) at the stages.
 */
export interface Lowered<T> extends Block<T> {
  c: T[];
  U: Matrix<T>;
  V: Matrix<T>;
  higher: Block<T>[];
}

export function lower<T>(F: Arithmetic<T>, method: Coefficients<T>): Lowered<T> {
  switch (method.form) {
    case 'runge-kutta':
      return lowerRungeKutta(F, method);
    case 'rosenbrock':
    case 'rosenbrock-half-explicit':
      // Enough for linear stability. The order and the runs need α and Γ apart.
      return lowerRungeKutta(F, { form: 'runge-kutta', A: linearMatrix(F, method), b: method.b });
    case 'multistep':
      return lowerMultistep(F, method);
    case 'inverse-multistep':
      throw new Refusal(
        'an inverse method has no stages to show: it finds y from y′, not y′ from y',
      );
    case 'multiderivative':
      return lowerMultiderivative(F, method);
    case 'general-linear':
      return { c: method.c, A: method.A, U: method.U, B: method.B, V: method.V, higher: [] };
    case 'second-derivative': {
      const { c, A, U, B, V, Abar, Bbar } = method;
      return { c, A, U, B, V, higher: [{ A: Abar, B: Bbar }] };
    }
    case 'nystrom': {
      // The force is y″, so y′ has no weight. The test equation is y″ = λ²y, with z = hλ as ever.
      const { c, A, U, B, V } = method;
      const [noA, noB] = [A, B].map((X) => mapMatrix(X, () => F.zero));
      return { c, A: noA, U, B: noB, V, higher: [{ A, B }] };
    }
  }
}

/** B = α + Γ */
export const betaMatrix = <T>(F: Arithmetic<T>, { alpha, gamma }: Rosenbrock<T>): Matrix<T> =>
  mapMatrix(alpha, (x, i, j) => F.add(x, gamma[i][j]));

/** The A of the Runge–Kutta method that takes the same steps on y′ = Jy. */
export const linearMatrix = <T>(F: Arithmetic<T>, method: Rosenbrock<T>): Matrix<T> =>
  method.form === 'rosenbrock' ? betaMatrix(F, method) : method.alpha;

function lowerRungeKutta<T>(F: Arithmetic<T>, { A, b, c }: RungeKutta<T>): Lowered<T> {
  const nodes = c ?? A.map((row) => sum(F, row));
  return { c: nodes, A, U: A.map(() => [F.one]), B: [b], V: [[F.one]], higher: [] };
}

/** A value that a multistep method carries: h^derivative y^(derivative), `age` steps back. */
export interface PastValue {
  derivative: number;
  age: number;
}

/** α, β and γ, by the derivative that they weigh. */
function multistepRows<T>(F: Arithmetic<T>, { alpha, beta, gamma }: Multistep<T>): T[][] {
  return gamma?.some((x) => !F.isZero(x)) ? [alpha, beta, gamma] : [alpha, beta];
}

/** y_n, y_(n−1), …, h f_n, h f_(n−1), …, each as far back as the formula reaches. */
export function pastValues<T>(F: Arithmetic<T>, method: Multistep<T>): PastValue[] {
  const k = method.alpha.length - 1;
  return multistepRows(F, method).flatMap((row, derivative) => {
    const oldest = row.findIndex((x) => !F.isZero(x));
    const count = Math.max(oldest < 0 ? 0 : k - oldest, derivative === 0 ? 1 : 0);
    return range(count).map((age) => ({ derivative, age }));
  });
}

function lowerMultistep<T>(F: Arithmetic<T>, method: Multistep<T>): Lowered<T> {
  const k = method.alpha.length - 1;
  const rows = multistepRows(F, method);
  const values = pastValues(F, method);
  const weight = (derivative: number, j: number) =>
    F.div(derivative === 0 ? F.neg(rows[0][j]) : rows[derivative][j], method.alpha[k]);
  const indicator = (holds: boolean) => (holds ? F.one : F.zero);
  const formula = values.map(({ derivative, age }) => weight(derivative, k - 1 - age));
  const copy = (to: PastValue) =>
    values.map((from) => indicator(from.derivative === to.derivative && from.age === to.age - 1));
  const [first, ...higher] = range(rows.length - 1).map((d) => ({
    A: [[weight(d + 1, k)]],
    B: values.map(({ derivative, age }, i) => [
      i === 0 ? weight(d + 1, k) : indicator(derivative === d + 1 && age === 0),
    ]),
  }));
  const V = values.map((value, i) => (i === 0 ? formula : copy(value)));
  return { c: [F.one], ...first, U: [formula], V, higher };
}

/** The two stages are y_n and y_(n+1). */
function lowerMultiderivative<T>(F: Arithmetic<T>, { p, q }: Multiderivative<T>): Lowered<T> {
  const [first, ...higher] = range(Math.max(p.length, q.length, 2) - 1).map((d) => {
    const row = [F.div(p[d + 1] ?? F.zero, q[0]), F.div(F.neg(q[d + 1] ?? F.zero), q[0])];
    return { A: [[F.zero, F.zero], row], B: [row] };
  });
  const carried = F.div(p[0], q[0]);
  return { c: [F.zero, F.one], ...first, U: [[F.one], [carried]], V: [[carried]], higher };
}

/** Columns 0 to p of W for the lowered multistep method: value i is Σ W_ik h^k y^(k)(t_n). */
export function multistepExpansion<T>(
  F: Arithmetic<T>,
  method: Multistep<T>,
  p: number,
): Matrix<T> {
  const values = pastValues(F, method);
  return matrix(values.length, p + 1, (i, k) =>
    taylorTerm(F, F.fromInteger(-values[i].age), k - values[i].derivative),
  );
}
