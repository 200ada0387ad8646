import { doubles } from '../algebra/doubles.ts';
import { isRungeKutta } from '../forms/runge-kutta/form.ts';
import type { Method } from '../methods/method.ts';
import { valuesIn } from '../methods/values.ts';
import { lowerTableau, type Tableau } from '../order/lowered.ts';
import { Refusal } from '../refusal.ts';

export type StageTableau = Required<Tableau<number>>;

/** The Butcher tableau, for writing a method's stages into the equations. */
export function tableauOf(method: Method): StageTableau {
  const values = valuesIn(doubles, method);
  if (!isRungeKutta(values)) throw new Refusal('this needs a Runge–Kutta method');
  return { A: values.A, b: values.b, c: lowerTableau(doubles, values).c };
}
