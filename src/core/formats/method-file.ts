import type { Method } from '../methods/method.ts';
import { readMethod } from '../methods/schema.ts';
import { at, Refusal } from '../refusal.ts';
import { parseJson } from './json.ts';
import { readTwoStepEstimator } from './two-step.ts';

/** Maps over the methods of a file, so that a refusal says which of them is at fault. */
export function mapMethods<T, U>(entries: T[], f: (entry: T) => U): U[] {
  return entries.map((entry, i) => {
    const { id } = Object(entry) as { id?: unknown };
    return at(`method ${i + 1}${typeof id === 'string' ? ` (${id})` : ''}`, () => f(entry));
  });
}

/** An object or a list of objects. A matrix of code and a table of MediaWiki start likewise. */
export const isJson = (text: string): boolean =>
  /^\s*(\/\/.*\n\s*)*(\[\s*)?(\{\s*(["'}/]|\w+\s*:|$)|\[?\]\s*$)/.test(text.slice(0, 2000));

/** Forms that only files have. Each is read into one of ours. */
const FILE_FORMS = new Map([['two-step-estimator', readTwoStepEstimator]]);

function readEntry(data: unknown): Method {
  const entry = Object(data) as { form?: string };
  return FILE_FORMS.get(entry.form ?? '')?.(entry) ?? readMethod(data);
}

/** One method, or a list if the data hold a list. */
export function readMethods(data: unknown): Method | Method[] {
  if (!Array.isArray(data)) return readEntry(data);
  if (data.length === 0) throw new Refusal('the list holds no method');
  return mapMethods(data, readEntry);
}

export const readJsonMethods = (text: string): Method | Method[] => readMethods(parseJson(text));
