import { doubles } from '../algebra/doubles.ts';
import { sum } from '../algebra/field.ts';
import type { Method } from '../methods/method.ts';
import { valuesIn } from '../methods/values.ts';
import { Refusal } from '../refusal.ts';

export interface Tableau {
  A: number[][];
  b: number[];
  c: number[];
}

/** The Butcher tableau, for writing a method's stages into the equations. */
export function tableauOf(method: Method): Tableau {
  const values = valuesIn(doubles, method);
  if (values.form !== 'runge-kutta') throw new Refusal('this needs a Runge–Kutta method');
  const { A, b, c = A.map((row) => sum(doubles, row)) } = values;
  return { A, b, c };
}
