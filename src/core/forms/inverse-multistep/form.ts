import { trim } from '../../algebra/polynomial.ts';
import { STEPS, type Form } from '../form.ts';

/** A multistep formula with α_k = 0, solved for f_(n+k). Then y_(n+k) is the value with that slope. */
export interface InverseMultistep<T> {
  form: 'inverse-multistep';
  alpha: T[];
  beta: T[];
}

export const inverseMultistep: Form<InverseMultistep<unknown>> = {
  fields: { alpha: { shape: [STEPS] }, beta: { shape: [STEPS] } },
  carries: 'past values',
  withoutLowering: 'an inverse method has no stages to show: it finds y from y′, not y′ from y',
  // Φ = ρ − zσ, with β_k = 1.
  polynomial: (F, { alpha, beta }) =>
    alpha.map((a, j) => trim(F, [a, F.neg(beta[j])]).map((x) => F.div(x, beta[beta.length - 1]))),
  stepping: (method) => ({ inverse: method }),
  divisor: ({ beta }) => ({ field: 'beta', indices: [beta.length - 1] }),
  mustVanish: ({ field, indices: [j] }, { alpha }) =>
    field === 'alpha' && j === alpha.length - 1
      ? 'an inverse method finds the new slope without the new value'
      : undefined,
};
