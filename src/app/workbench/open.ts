import { CATALOGUE } from '../../compute/catalogue.ts';
import type { NamedMethod } from '../../core/methods/catalogue.ts';
import { BLANKS } from './blanks.ts';

export const FIRST_METHOD = 'rk4';

const opened = new Map<string, NamedMethod | Promise<NamedMethod | Error>>();

/** The method of this id. It is the same object or promise each time, as React's `use` needs. */
export function methodToOpen(id: string) {
  const method =
    opened.get(id) ??
    BLANKS.find((blank) => blank.id === id) ??
    CATALOGUE.find(id) ??
    CATALOGUE.load(id).catch((error: Error) => error);
  opened.set(id, method);
  return method;
}
