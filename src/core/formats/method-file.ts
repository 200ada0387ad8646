import type { Method } from '../methods/method.ts';
import { isRecord, readMethod } from '../methods/schema.ts';
import { at } from '../refusal.ts';
import { readTwoStepEstimator } from './two-step.ts';

/** Maps over the methods of a file, so that a refusal says which of them is at fault. */
export function mapMethods<T, U>(entries: T[], f: (entry: T) => U): U[] {
  return entries.map((entry, i) => {
    const { id } = Object(entry) as { id?: unknown };
    return at(`method ${i + 1}${typeof id === 'string' ? ` (${id})` : ''}`, () => f(entry));
  });
}

/** Forms that only files have. Each is read into one of ours. */
const FILE_FORMS = new Map([['two-step-estimator', readTwoStepEstimator]]);

/** A method with the fields of its form, whose name may be written as "Runge Kutta". */
export function readEntry(data: unknown): Method {
  if (!isRecord(data) || typeof data.form !== 'string') return readMethod(data);
  const form = data.form
    .trim()
    .toLowerCase()
    .replace(/[\s_–]+/g, '-')
    .replace('ö', 'o');
  return (FILE_FORMS.get(form) ?? readMethod)({ ...data, form });
}
