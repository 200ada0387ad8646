import type { Method } from '../methods/method.ts';
import { readMethod } from '../methods/schema.ts';
import { at, Refusal } from '../refusal.ts';
import { decodeText } from './decode.ts';
import { parseJson } from './json.ts';

/** Maps over the methods of a file, so that a refusal says which of them is at fault. */
export function mapMethods<T, U>(entries: T[], f: (entry: T) => U): U[] {
  return entries.map((entry, i) => {
    const { id } = Object(entry) as { id?: unknown };
    return at(`method ${i + 1}${typeof id === 'string' ? ` (${id})` : ''}`, () => f(entry));
  });
}

/** One method, or a list if the file holds a list. */
export function readMethodFile(bytes: Uint8Array): Method | Method[] {
  const data = parseJson(decodeText(bytes));
  if (!Array.isArray(data)) return readMethod(data);
  if (data.length === 0) throw new Refusal('the list holds no method');
  return mapMethods(data, readMethod);
}
