import { range, type Arithmetic } from '../../algebra/field.ts';
import type { Lowered } from '../../order/lowered.ts';
import type { Form } from '../form.ts';

/** Σ q_j h^j y^(j)_(n+1) = Σ p_j h^j y^(j)_n: the one-step method with R = P/Q. */
export interface Multiderivative<T> {
  form: 'multiderivative';
  p: T[];
  q: T[];
}

/** The two stages are y_n and y_(n+1). */
export function lowerMultiderivative<T>(
  F: Arithmetic<T>,
  { p, q }: Multiderivative<T>,
): Lowered<T> {
  const [first, ...higher] = range(Math.max(p.length, q.length, 2) - 1).map((d) => {
    const row = [F.div(p[d + 1] ?? F.zero, q[0]), F.div(F.neg(q[d + 1] ?? F.zero), q[0])];
    return { A: [[F.zero, F.zero], row], B: [row] };
  });
  const carried = F.div(p[0], q[0]);
  return { c: [F.zero, F.one], ...first, U: [[F.one], [carried]], V: [[carried]], higher };
}

export const multiderivative: Form<Multiderivative<unknown>> = {
  fields: {
    p: { shape: [{ unit: 'old derivative', fromZero: true, least: 0 }] },
    q: { shape: [{ unit: 'new derivative', fromZero: true, least: 0 }] },
  },
  carries: 'solution',
  lower: lowerMultiderivative,
  divisor: () => ({ field: 'q', indices: [0] }),
};
