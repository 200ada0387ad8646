import { range, type Arithmetic } from '../../algebra/field.ts';
import { trim } from '../../algebra/polynomial.ts';
import type { Lowered } from '../../order/lowered.ts';
import { STEPS, type Form, type MultistepFormula } from '../form.ts';

export interface Multistep<T> extends MultistepFormula<T> {
  form: 'multistep';
}

/** A value that a multistep method carries: h^derivative y^(derivative), `age` steps back. */
export interface PastValue {
  derivative: number;
  age: number;
}

/** α, β and γ, by the derivative that they weigh. */
function multistepRows<T>(F: Arithmetic<T>, { alpha, beta, gamma }: MultistepFormula<T>): T[][] {
  return gamma?.some((x) => !F.isZero(x)) ? [alpha, beta, gamma] : [alpha, beta];
}

/** y_n, y_(n−1), …, h f_n, h f_(n−1), …, each as far back as the formula reaches. */
export function pastValues<T>(F: Arithmetic<T>, method: MultistepFormula<T>): PastValue[] {
  const k = method.alpha.length - 1;
  return multistepRows(F, method).flatMap((row, derivative) => {
    const oldest = row.findIndex((x) => !F.isZero(x));
    const count = Math.max(oldest < 0 ? 0 : k - oldest, derivative === 0 ? 1 : 0);
    return range(count).map((age) => ({ derivative, age }));
  });
}

export function lowerMultistep<T>(F: Arithmetic<T>, method: MultistepFormula<T>): Lowered<T> {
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

export const multistep: Form<Multistep<unknown>> = {
  fields: {
    alpha: { shape: [STEPS] },
    beta: { shape: [STEPS] },
    gamma: { shape: [STEPS], optional: true },
  },
  carries: 'past values',
  lower: lowerMultistep,
  // Φ = ρ − zσ − z²γ, with α_k = 1.
  polynomial: (F, { alpha, beta, gamma = [] }) =>
    alpha.map((a, j) =>
      trim(F, [a, F.neg(beta[j]), F.neg(gamma[j] ?? F.zero)]).map((x) =>
        F.div(x, alpha[alpha.length - 1]),
      ),
    ),
  stepping: (method) => ({ multistep: method }),
  divisor: ({ alpha }) => ({ field: 'alpha', indices: [alpha.length - 1] }),
};

/** For the constructions that are defined for a linear multistep formula alone. */
export const isMultistep = <M extends { form: string }>(
  method: M,
): method is M & { form: 'multistep' } => method.form === 'multistep';
