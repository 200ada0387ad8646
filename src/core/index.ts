// The package's library entry. Whatever is exported here is a promise to its users.
import { requireMethod } from './methods/catalogue.ts';
import type { Method } from './methods/method.ts';
import { RARE } from './methods/rare.ts';
import { readMethod as readShape } from './methods/schema.ts';
import { analyze as analyzeMethod } from './report/analyze.ts';
import type { Report } from './report/report.ts';

export type { Method } from './methods/method.ts';
export type { Report, Value, Witness } from './report/report.ts';
export { Refusal } from './refusal.ts';

/** A copy of the catalogue's method with this id, such as `rk4` or `gauss-5`. */
export function loadMethod(id: string): Method {
  return structuredClone(requireMethod(id, RARE));
}

/** Checks the form and the sizes of a method from JSON or YAML. Numbers become their text. */
export function readMethod(data: unknown): Method {
  return readShape(data);
}

/**
 * Every property of a method, computed from its coefficients. Takes a catalogue id, or an object
 * laid out as in a method file. Bad input throws a `Refusal`.
 */
export function analyze(method: string | Method | Record<string, unknown>): Report {
  return analyzeMethod(typeof method === 'string' ? loadMethod(method) : readMethod(method));
}
