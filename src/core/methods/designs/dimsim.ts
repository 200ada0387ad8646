import * as v from 'valibot';
import { sum, type Field } from '../../algebra/field.ts';
import { identity, mapMatrix, matrix, multiply, type Matrix } from '../../algebra/matrix.ts';
import type { Scope } from '../../expression/exact.ts';
import type { GeneralLinear } from '../../forms/general-linear/form.ts';
import { Refusal } from '../../refusal.ts';
import { choices, listOf } from './choices.ts';
import type { Designer } from './designer.ts';
import { minusShifted, taylorMatrix, taylorShift, timesInverseTaylor } from './taylor.ts';

export const MOST_STAGES = 8;

/**
 * Butcher's construction of a DIMSIM. With U = I and Ve = e, one B gives order and stage order s:
 * BCK = WE − VW, where W = C − ACK.
 */
export function withOrder<T>(F: Field<T>, c: T[], A: Matrix<T>, V: Matrix<T>): GeneralLinear<T> {
  const s = c.length;
  const C = taylorMatrix(F, c, s + 1);
  const W = minusShifted(F, C, multiply(F, A, C));
  const moved = multiply(F, W, taylorShift(F, s + 1));
  const carried = multiply(F, V, W);
  const BC = matrix(s, s, (i, k) => F.sub(moved[i][k + 1], carried[i][k + 1]));
  return { form: 'general-linear', c, A, U: identity(F, s), B: timesInverseTaylor(F, BC, c), V };
}

/** The DIMSIM with V = evᵀ, where the last v makes Σ v = 1. */
export function dimsimOf<T>(F: Field<T>, c: T[], lower: Matrix<T>, free: T[]): GeneralLinear<T> {
  const A = matrix(c.length, c.length, (i, j) => lower[i][j] ?? F.zero);
  const weights = [...free, F.sub(F.one, sum(F, free))];
  const V = c.map(() => weights);
  return withOrder(F, c, A, V);
}

export interface DimsimSettings {
  c: string[];
  A: string[][];
  v: string[];
}

export function readDimsim(settings: DimsimSettings, scope: Scope) {
  const read = choices(scope);
  const c = read.nodes(settings.c, 1);
  if (settings.A.length !== c.length || settings.A.some((row, i) => row.length !== i + 1)) {
    throw new Refusal('needs a row for each stage, up to and including the diagonal', 'A');
  }
  if (settings.v.length !== c.length - 1) throw new Refusal('needs one entry fewer than c', 'v');
  const A = settings.A.map((row, i) => read.list(`A ${i + 1},`, row));
  return { c, A, free: read.list('v ', settings.v), build: read.build };
}

const list = listOf(MOST_STAGES);

export const dimsim: Designer<DimsimSettings, 'general-linear'> = {
  form: 'general-linear',
  by: 'c, A and v, as a DIMSIM',
  schema: v.object({ c: list, A: v.array(list, 'must be a list'), v: list }, 'is missing'),
  build(settings, scope) {
    const { c, A, free, build } = readDimsim(settings, scope);
    return build((F, into) => dimsimOf(F, c.map(into), mapMatrix(A, into), free.map(into)));
  },
  agreement: 1e-6,
  guess(method) {
    if (method.V.length !== method.c.length) return;
    const A = method.A.map((row, i) => row.slice(0, i + 1));
    return { c: method.c, A, v: method.V[0].slice(0, -1) };
  },
};
