import { doubles } from '../algebra/doubles.ts';
import { range, sum } from '../algebra/field.ts';
import { dot, matrix } from '../algebra/matrix.ts';
import { isMultistep } from '../forms/multistep/form.ts';
import { isRungeKutta } from '../forms/runge-kutta/form.ts';
import { Refusal } from '../refusal.ts';
import { lower } from './lower.ts';
import type { Method } from './method.ts';
import { texts as T } from './text-arithmetic.ts';
import { valuesIn } from './values.ts';

/** Σ α_j y_(n+j) = hσ(1) f(Σ β_j y_(n+j)/σ(1)), as a general linear method on y_(n+k−1), …, y_n. */
export function oneLegTwin(method: Method): Method {
  const values = valuesIn(doubles, method);
  if (!isMultistep(method) || !isMultistep(values) || values.gamma?.some((x) => x !== 0)) {
    throw new Refusal('only a linear multistep method has a one-leg twin');
  }
  if (Math.abs(sum(doubles, values.beta)) < 1e-14) {
    throw new Refusal('a one-leg twin needs σ(1) ≠ 0', 'beta');
  }
  const { alpha, beta, parameters, exact, tolerance } = method;
  const k = alpha.length - 1;
  const sigma = sum(T, beta);
  const formula = range(k).map((age) => T.div(T.neg(alpha[k - 1 - age]), alpha[k]));
  return {
    form: 'general-linear',
    parameters,
    exact,
    tolerance,
    c: [
      T.div(
        dot(
          T,
          beta,
          beta.map((_, j) => String(j + 1 - k)),
        ),
        sigma,
      ),
    ],
    A: [[T.div(beta[k], alpha[k])]],
    U: [formula.map((x, age) => T.div(T.add(beta[k - 1 - age], T.mul(beta[k], x)), sigma))],
    B: range(k).map((i) => [i === 0 ? T.div(sigma, alpha[k]) : T.zero]),
    V: matrix(k, k, (i, j) => (i === 0 ? formula[j] : i === j + 1 ? T.one : T.zero)),
  };
}

/** Whether a_ij + a_(s+1−i, s+1−j) = b_j, with the stages as given or in the order of their nodes. */
function isSymmetric(method: Method): boolean {
  const {
    A,
    B: [b],
    c,
  } = lower(doubles, valuesIn(doubles, method));
  const stages = range(c.length);
  return [stages, stages.toSorted((i, j) => c[i] - c[j])].some((order) => {
    const mirror = (i: number) => order[c.length - 1 - order.indexOf(i)];
    return A.every((row, i) =>
      row.every((a, j) => Math.abs(a + A[mirror(i)][mirror(j)] - b[j]) < 1e-7),
    );
  });
}

/** Steps γh, (1 − 2γ)h, γh of a symmetric method of order p have order p + 2 if 2γ^(p+1) = (2γ − 1)^(p+1). */
export function tripleJump(method: Method, p: number): Method {
  if (!isRungeKutta(method) || p === 0 || !isSymmetric(method)) {
    throw new Refusal('the triple jump needs a symmetric Runge–Kutta method, such as gauss-2');
  }
  const { A, b, parameters, exact, tolerance } = method;
  const s = b.length;
  const gamma = `1/(2 - 2^(1/${p + 1}))`;
  const lengths = [gamma, `1 - 2*${gamma}`, gamma];
  const step = (i: number) => Math.floor(i / s);
  const weights = lengths.flatMap((length) => b.map((x) => T.mul(length, x)));
  const entry = (i: number, j: number) => {
    if (step(i) === step(j)) return T.mul(lengths[step(i)], A[i % s][j % s]);
    return j < i ? weights[j] : T.zero;
  };
  return {
    form: 'runge-kutta',
    parameters,
    exact,
    tolerance,
    A: matrix(3 * s, 3 * s, entry),
    b: weights,
  };
}
