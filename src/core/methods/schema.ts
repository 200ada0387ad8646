import * as v from 'valibot';
import type { Size } from '../forms/form.ts';
import { FORM_NAMES, formOf, type FormName } from '../forms/registry.ts';
import { LIMITS } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import { entriesOf, fieldsOf, leadingField, type Method } from './method.ts';

const LIMIT = `a method may have at most ${LIMITS.stages} stages or values`;

export const text = v.pipe(
  v.union([v.string(), v.number()], 'must be a number or an expression'),
  v.transform(String),
);
const number = v.pipe(text, v.transform(Number), v.finite('must be a number'));
export const flag = v.pipe(
  v.union([v.boolean(), v.picklist(['true', 'false'])], 'must be true or false'),
  v.transform((word) => String(word) === 'true'),
);

const list = <T extends v.GenericSchema>(item: T, most: number) =>
  v.pipe(v.array(item, 'must be a list'), v.minLength(1, 'is empty'), v.maxLength(most, LIMIT));

const vector = (size?: Size) => list(text, LIMITS.stages + Number(size?.fromZero ?? 0));
const matrix = list(vector(), LIMITS.stages);

const parameter = v.union([
  v.object({ value: text, min: v.optional(number), max: v.optional(number) }),
  v.pipe(
    text,
    v.transform((value) => ({ value })),
  ),
]);

/** As `v.record`, which would drop the names constructor, prototype and __proto__. */
export const named = <T extends v.GenericSchema>(item: T, message: string) =>
  v.pipe(
    v.custom<Record<string, v.InferInput<T>>>((x) => typeof x === 'object' && x !== null, message),
    v.transform((record) => new Map(Object.entries(record))),
    v.map(v.string(), item),
    v.transform((entries): Record<string, v.InferOutput<T>> => Object.fromEntries(entries)),
  );

export const parameters = v.optional(named(parameter, 'must give a value for each name'));

/** A source or a note is never worth a refusal. */
export const prose = v.fallback(v.optional(v.string()), undefined);

export const isRecord = (data: unknown): data is Record<string, unknown> =>
  typeof data === 'object' && data !== null && !Array.isArray(data);

/** The least and the largest tolerance that a reader may set. */
const TOLERANCES = [1e-40, 0.1];

export const tolerance = v.pipe(
  text,
  v.check(
    (typed) =>
      /^[\d.]+(e-?\d+)?$/i.test(typed) &&
      Number(typed) >= TOLERANCES[0] &&
      Number(typed) <= TOLERANCES[1],
    'must be a number from 1e-40 to 0.1, such as 1e-6',
  ),
);

export const design = v.looseObject({ kind: v.string('must be a word') }, 'needs a kind');

function schemaOf(form: FormName) {
  const coefficients = fieldsOf(form).map((field) => {
    const declared = formOf({ form }).fields[field];
    // W is always found from the coefficients, so a faulty one is not worth a refusal.
    if (!declared) return [field, v.fallback(v.optional(matrix), undefined)];
    const entries = declared.shape.length === 1 ? vector(declared.shape[0]) : matrix;
    return [field, declared.optional ? v.optional(entries) : entries];
  });
  return v.object(
    {
      id: v.optional(text),
      name: v.optional(text),
      form: v.literal(form),
      parameters,
      ...(Object.fromEntries(coefficients) as object),
      design: v.fallback(v.optional(design), undefined),
      exact: v.optional(flag),
      tolerance: v.optional(tolerance),
      source: prose,
      note: prose,
    },
    'is missing',
  );
}

const METHOD = v.variant(
  'form',
  FORM_NAMES.map(schemaOf),
  `must be one of ${FORM_NAMES.join(', ')}`,
);

/**
 * Checks the shape of a method from JSON or YAML, and ignores unknown fields. The coefficients
 * stay text: `coefficientErrors` says which of them have no value.
 */
export function readMethod(data: unknown): Method {
  if (!isRecord(data)) {
    throw new Refusal('a method must be an object with a form and its coefficients');
  }
  const method = readShape(METHOD, data) as Method;
  checkShapes(method);
  return method;
}

/** The data in the shape of the schema, or a refusal at the first field that does not fit. */
export function readShape<T extends v.GenericSchema>(schema: T, data: unknown): v.InferOutput<T> {
  const result = v.safeParse(schema, data, { abortEarly: true });
  if (result.success) return result.output;
  const [{ path = [], message }] = result.issues;
  const keys = path.map(({ key }) => (typeof key === 'number' ? `entry ${key + 1}` : key));
  throw new Refusal(message, keys.join(', '));
}

/** Holds each field to the shape that its form declares. */
function checkShapes(method: Method): void {
  function check(place: string, entries: unknown[], size: Size, counted = 'entries') {
    const n = entriesOf(method, leadingField(method, size) ?? '')?.length ?? 0;
    const fewest = (size.least ?? 1) + Number(size.fromZero ?? 0);
    if (n < fewest) throw new Refusal(`needs at least ${fewest} entries`, place);
    if (entries.length !== n) {
      throw new Refusal(`the number of ${counted} is ${entries.length}, but must be ${n}`, place);
    }
  }
  for (const [
    field,
    {
      shape: [rows, columns],
    },
  ] of Object.entries(formOf(method).fields)) {
    const entries = entriesOf(method, field);
    if (entries) check(field, entries, rows, columns ? 'rows' : 'entries');
    if (columns) entries?.forEach((row, i) => check(`${field}, row ${i + 1}`, [...row], columns));
  }
}
