import * as v from 'valibot';
import type { Matrix } from '../algebra/matrix.ts';
import { LIMITS } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import { hasRhoSigma, isPartitioned, isRosenbrock, type Method } from './method.ts';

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

const vector = list(text, LIMITS.stages);
const matrix = list(vector, LIMITS.stages);
const polynomial = list(text, LIMITS.stages + 1);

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

export const design = v.looseObject({ kind: v.string('must be a word') }, 'needs a kind');

const form = <N extends string, T extends v.ObjectEntries>(name: N, entries: T) =>
  v.object(
    {
      id: v.optional(text),
      name: v.optional(text),
      form: v.literal(name),
      parameters,
      ...entries,
      design: v.fallback(v.optional(design), undefined),
      exact: v.optional(flag),
      source: prose,
      note: prose,
    },
    'is missing',
  );

const partitioned = {
  c: vector,
  A: matrix,
  U: matrix,
  B: matrix,
  V: matrix,
  W: v.fallback(v.optional(matrix), undefined),
};

const rosenbrock = { alpha: matrix, gamma: matrix, b: vector, bHat: v.optional(vector) };

const FORMS = [
  form('runge-kutta', { A: matrix, b: vector, c: v.optional(vector), bHat: v.optional(vector) }),
  form('multistep', { alpha: polynomial, beta: polynomial, gamma: v.optional(polynomial) }),
  form('general-linear', {
    ...partitioned,
    G: v.optional(matrix),
    D: v.optional(vector),
  }),
  form('second-derivative', { ...partitioned, Abar: matrix, Bbar: matrix }),
  form('nystrom', partitioned),
  form('rosenbrock', rosenbrock),
  form('rosenbrock-half-explicit', rosenbrock),
  form('multiderivative', { p: polynomial, q: polynomial }),
  form('inverse-multistep', { alpha: polynomial, beta: polynomial }),
] as const;

const FORM_NAMES = FORMS.map((schema) => schema.entries.form.literal).join(', ');
const METHOD = v.variant('form', FORMS, `must be one of ${FORM_NAMES}`);

/**
 * Checks the shape of a method from JSON or YAML, and ignores unknown fields. The coefficients
 * stay text: `coefficientErrors` says which of them have no value.
 */
export function readMethod(data: unknown): Method {
  if (!isRecord(data)) {
    throw new Refusal('a method must be an object with a form and its coefficients');
  }
  const method = readShape(METHOD, data);
  checkSizes(method);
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

function checkSizes(method: Method): void {
  if (method.form === 'runge-kutta') {
    const s = method.A.length;
    checkMatrix('A', method.A, s, s);
    for (const field of ['b', 'c', 'bHat'] as const) checkLength(field, method[field], s);
  } else if (hasRhoSigma(method)) {
    const { length } = method.alpha;
    if (length < 2) throw new Refusal('needs at least 2 entries', 'alpha');
    checkLength('beta', method.beta, length);
    if (method.form === 'multistep') checkLength('gamma', method.gamma, length);
  } else if (isRosenbrock(method)) {
    const s = method.alpha.length;
    for (const field of ['alpha', 'gamma'] as const) checkMatrix(field, method[field], s, s);
    for (const field of ['b', 'bHat'] as const) checkLength(field, method[field], s);
  } else if (isPartitioned(method)) {
    const [s, r] = [method.A.length, method.V.length];
    checkMatrix('A', method.A, s, s);
    checkMatrix('V', method.V, r, r);
    checkMatrix('U', method.U, s, r);
    checkMatrix('B', method.B, r, s);
    checkLength('c', method.c, s);
    if (method.form === 'second-derivative') {
      checkMatrix('Abar', method.Abar, s, s);
      checkMatrix('Bbar', method.Bbar, r, s);
    } else if (method.form === 'general-linear') {
      checkLength('D', method.D, s);
      if (method.G) checkMatrix('G', method.G, r, r);
    }
  }
}

function checkLength(place: string, entries: unknown[] | undefined, n: number, of = 'entries') {
  if (entries && entries.length !== n) {
    throw new Refusal(`the number of ${of} is ${entries.length}, but must be ${n}`, place);
  }
}

function checkMatrix(field: string, A: Matrix<string>, rows: number, columns: number): void {
  checkLength(field, A, rows, 'rows');
  A.forEach((row, i) => checkLength(`${field}, row ${i + 1}`, row, columns));
}
