import type { Arithmetic } from '../../algebra/field.ts';
import { mapMatrix } from '../../algebra/matrix.ts';
import type { Lowered } from '../../order/lowered.ts';
import type { Form } from '../form.ts';
import { GENERAL_LINEAR_FIELDS, type GeneralLinearBlocks } from '../general-linear/form.ts';

/** For y″ = f(t, y): Y = h²AF + U y^[n−1] and y^[n] = h²BF + V y^[n−1]. */
export interface Nystrom<T> extends GeneralLinearBlocks<T> {
  form: 'nystrom';
}

/** The force is y″, so y′ has no weight. */
export function lowerNystrom<T>(F: Arithmetic<T>, { c, A, U, B, V }: Nystrom<T>): Lowered<T> {
  const [noA, noB] = [A, B].map((X) => mapMatrix(X, () => F.zero));
  return { c, A: noA, U, B: noB, V, higher: [{ A, B }] };
}

export const nystrom: Form<Nystrom<unknown>> = {
  fields: GENERAL_LINEAR_FIELDS,
  carries: 'own values',
  secondOrder: true,
  secondDerivative: true,
  lower: lowerNystrom,
  stepping: (method) => ({ secondOrder: method }),
};
