import type { Matrix } from '../../algebra/matrix.ts';
import type { Lowered } from '../../order/lowered.ts';
import { STAGES, VALUES, type Form } from '../form.ts';

/** The matrix [A U; B V] and the abscissae, for s stages and r values. */
export type GeneralLinearBlocks<T> = Omit<Lowered<T>, 'higher'>;

/** A new stage repeats the last, because a stage of zeros is not preconsistent. */
export const GENERAL_LINEAR_FIELDS: Form<GeneralLinearBlocks<unknown>>['fields'] = {
  c: { shape: [STAGES], repeats: 'row' },
  A: { shape: [STAGES, STAGES], repeats: 'row' },
  U: { shape: [STAGES, VALUES], repeats: 'row' },
  B: { shape: [VALUES, STAGES] },
  V: { shape: [VALUES, VALUES] },
};

export interface GeneralLinear<T> extends GeneralLinearBlocks<T> {
  form: 'general-linear';
  /** For algebraic stability: the matrix of the norm, and the diagonal of the stage weights. */
  G?: Matrix<T>;
  D?: T[];
}

export const generalLinear: Form<GeneralLinear<unknown>> = {
  fields: {
    ...GENERAL_LINEAR_FIELDS,
    G: { shape: [VALUES, VALUES], optional: true },
    D: { shape: [STAGES], optional: true },
  },
  carries: 'own values',
  lower: (_, { c, A, U, B, V }) => ({ c, A, U, B, V, higher: [] }),
};
