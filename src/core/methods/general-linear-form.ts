import { sum } from '../algebra/field.ts';
import { lower, type Block } from './lower.ts';
import { isPartitioned, isRosenbrock, type Method, type RungeKutta } from './method.ts';
import { texts } from './text-arithmetic.ts';

export const rowSums = ({ A }: RungeKutta<string>): string[] => A.map((row) => sum(texts, row));

/** Whether it can be rewritten so, and is not yet. A Rosenbrock method agrees on linear problems only. */
export const hasGeneralLinearForm = (method: Method): boolean =>
  !isPartitioned(method) && !isRosenbrock(method) && method.form !== 'inverse-multistep';

/**
 * The method as (c, A, U, B, V), still as text. `higher` holds the blocks that neither that
 * form nor the second-derivative form has room for.
 */
export function generalLinearForm(original: Method): { method: Method; higher: Block<string>[] } {
  const { higher, ...blocks } = lower(texts, original);
  const { id, name, source, parameters, exact } = original;
  const kept = Object.entries({ id, name, source, parameters, exact }).filter(([, value]) => value);
  if (higher.length === 1) {
    const bars = { form: 'second-derivative', Abar: higher[0].A, Bbar: higher[0].B } as const;
    return { method: { ...Object.fromEntries(kept), ...blocks, ...bars }, higher: [] };
  }
  return { method: { ...Object.fromEntries(kept), form: 'general-linear', ...blocks }, higher };
}
