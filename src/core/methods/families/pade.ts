import type { Arithmetic } from '../../algebra/field.ts';
import { reflect } from '../../algebra/polynomial.ts';
import type { Multiderivative } from '../../forms/multiderivative/form.ts';

/** p_j = m! (m + n − j)! / ((m + n)! j! (m − j)!) */
function numerator<T>(F: Arithmetic<T>, m: number, n: number): T[] {
  const p = [F.one];
  for (let j = 0; j < m; j++) {
    p.push(F.div(F.mul(p[j], F.fromInteger(m - j)), F.fromInteger((m + n - j) * (j + 1))));
  }
  return p;
}

/** The one-step method whose R is the Padé approximant to e^z of degree m over degree n. */
export function pade<T>(F: Arithmetic<T>, m: number, n: number): Multiderivative<T> {
  return { form: 'multiderivative', p: numerator(F, m, n), q: reflect(F, numerator(F, n, m)) };
}
