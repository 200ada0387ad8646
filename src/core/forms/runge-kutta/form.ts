import { lowerTableau, type Tableau } from '../../order/lowered.ts';
import { STAGES, type Form } from '../form.ts';

export interface RungeKutta<T> extends Tableau<T> {
  form: 'runge-kutta';
  bHat?: T[];
}

export const rungeKutta: Form<RungeKutta<unknown>> = {
  fields: {
    A: { shape: [STAGES, STAGES] },
    b: { shape: [STAGES] },
    c: { shape: [STAGES], optional: true, dependsOn: 'A' },
    bHat: { shape: [STAGES], optional: true, dependsOn: 'A' },
  },
  carries: 'solution',
  lower: lowerTableau,
};

/** For the constructions that are defined for a Butcher tableau alone. */
export const isRungeKutta = <M extends { form: string }>(
  method: M,
): method is M & { form: 'runge-kutta' } => method.form === 'runge-kutta';
