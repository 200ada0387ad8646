import type { Arithmetic } from '../../algebra/field.ts';
import type { Matrix } from '../../algebra/matrix.ts';
import type { Lowered } from '../../order/lowered.ts';
import type { Form } from '../form.ts';
import { GENERAL_LINEAR_FIELDS, type GeneralLinearBlocks } from '../general-linear/form.ts';

/** Y = hAF + h²ĀG + U y^[n−1] and y^[n] = hBF + h²B̄G + V y^[n−1], where G is y″ at the stages. */
export interface SecondDerivative<T> extends GeneralLinearBlocks<T> {
  form: 'second-derivative';
  Abar: Matrix<T>;
  Bbar: Matrix<T>;
}

export const lowerSecondDerivative = <T>(
  _: Arithmetic<T>,
  { c, A, U, B, V, Abar, Bbar }: SecondDerivative<T>,
): Lowered<T> => ({ c, A, U, B, V, higher: [{ A: Abar, B: Bbar }] });

const { c, A, U, B, V } = GENERAL_LINEAR_FIELDS;

export const secondDerivative: Form<SecondDerivative<unknown>> = {
  fields: { c, A, Abar: A, U, B, Bbar: B, V },
  carries: 'own values',
  secondDerivative: true,
  lower: lowerSecondDerivative,
};
