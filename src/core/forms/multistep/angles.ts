// Arévalo and Söderlind, Grid-independent construction of multistep methods.
import { power, range, type Field } from '../../algebra/field.ts';
import { solve, transpose } from '../../algebra/matrix.ts';
import type { Multistep } from './form.ts';

export const TYPES = ['E', 'I', 'I+'] as const;
export type AngleType = (typeof TYPES)[number];

export const MOST_STEPS = 12;

/** cos θ and sin θ, up to a common factor. */
export interface Angle<T> {
  cos: T;
  sin: T;
}

/** A method by its angles, the most recent point first. */
export interface Angles<T> {
  type: AngleType;
  angles: Angle<T>[];
}

/** cos θ·(P − y) + sin θ·h (P′ − f) = 0, at the point `age` steps before the new one. */
export interface Balance<T> extends Angle<T> {
  age: number;
}

export const stepsOf = (type: AngleType, angles: number): number => angles + Number(type !== 'I');

/** The conditions that fix the polynomial P of a step. That at the new point comes last. */
export function balancesOf<T>(F: Field<T>, { type, angles }: Angles<T>): Balance<T>[] {
  const slope = { cos: F.zero, sin: F.one };
  const value = { cos: F.one, sin: F.zero };
  return [
    ...(type === 'I' ? [] : [value, slope].map((angle) => ({ ...angle, age: 1 }))),
    ...angles.map((angle, j) => ({ ...angle, age: stepsOf(type, j + 1) })),
    ...(type === 'E' ? [] : [{ ...slope, age: 0 }]),
  ];
}

/** The formula for equal steps, unless the conditions leave P undetermined. */
export function formulaOf<T>(F: Field<T>, method: Angles<T>): Multistep<T> | undefined {
  const balances = balancesOf(F, method);
  const k = stepsOf(method.type, method.angles.length);
  // With the new point at τ = 0, the new value is the constant term of P.
  const G = balances.map(({ age, cos, sin }) =>
    range(balances.length).map((m) => {
      const tau = F.fromInteger(-age);
      const slope = m > 0 ? F.mul(F.fromInteger(m), power(F, tau, m - 1)) : F.zero;
      return F.add(F.mul(cos, power(F, tau, m)), F.mul(sin, slope));
    }),
  );
  const first = balances.map((_, m) => (m === 0 ? F.one : F.zero));
  const { x: g, kernel } = solve(F, transpose(G), first);
  if (kernel.length > 0) return undefined;
  const alpha = range(k + 1).map((j) => (j === k ? F.one : F.zero));
  const beta = alpha.map(() => F.zero);
  balances.forEach(({ age, cos, sin }, i) => {
    alpha[k - age] = F.sub(alpha[k - age], F.mul(g[i], cos));
    beta[k - age] = F.add(beta[k - age], F.mul(g[i], sin));
  });
  return { form: 'multistep', alpha, beta };
}
