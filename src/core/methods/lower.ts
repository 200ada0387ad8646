// What every form of method comes to: a general linear method, and the polynomial Φ(w, z).
import { sum, type Arithmetic } from '../algebra/field.ts';
import { formOf, type Coefficients } from '../forms/registry.ts';
import type { Block, Lowered, Tableau } from '../order/lowered.ts';
import { Refusal } from '../refusal.ts';
import { loweredPolynomial, type StabilityPolynomial } from '../stability/polynomial.ts';
import type { Method } from './method.ts';
import { texts } from './text-arithmetic.ts';

/** The general linear method that takes the same steps. A form that has none is refused. */
export function lower<T>(F: Arithmetic<T>, method: Coefficients<T>): Lowered<T> {
  const form = formOf(method);
  if (form.lower) return form.lower(F, method);
  throw new Refusal(form.withoutLowering ?? 'this form of method has no stages to show');
}

/** The lowered method, if its values are its own choice: V may then have harmless multiple roots. */
export const withOwnValues = <T>(
  F: Arithmetic<T>,
  method: Coefficients<T>,
): Lowered<T> | undefined =>
  formOf(method).carries === 'own values' ? lower(F, method) : undefined;

export const stabilityPolynomial = <T>(
  F: Arithmetic<T>,
  method: Coefficients<T>,
): StabilityPolynomial<T> =>
  formOf(method).polynomial?.(F, method) ?? loweredPolynomial(F, lower(F, method));

export const rowSums = ({ A }: Tableau<string>): string[] => A.map((row) => sum(texts, row));

/** Whether the method can be rewritten as a general linear one, and is not one yet. */
export function hasGeneralLinearForm(method: Method): boolean {
  const form = formOf(method);
  return form.lower !== undefined && !form.lowersLinearly && form.carries !== 'own values';
}

/**
 * The method as (c, A, U, B, V), still as text. `higher` holds the blocks that neither that
 * form nor the second-derivative form has room for.
 */
export function generalLinearForm(original: Method): { method: Method; higher: Block<string>[] } {
  const { higher, ...blocks } = lower(texts, original);
  const { id, name, source, parameters, exact, tolerance } = original;
  const kept = Object.entries({ id, name, source, parameters, exact, tolerance }).filter(
    ([, value]) => value,
  );
  if (higher.length === 1) {
    const bars = { form: 'second-derivative', Abar: higher[0].A, Bbar: higher[0].B } as const;
    return { method: { ...Object.fromEntries(kept), ...blocks, ...bars }, higher: [] };
  }
  return { method: { ...Object.fromEntries(kept), form: 'general-linear', ...blocks }, higher };
}
