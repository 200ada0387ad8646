import * as v from 'valibot';
import { design, flag, readMethod } from '../../core/methods/schema.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import { cellOptions, choice, number, shorthand, text } from '../options.ts';
import { properties } from './report.ts';

/** A step of a schema that may refuse. The refusal's place, such as "A, row 2", becomes its path. */
const refusing = <T>(read: (data: unknown) => T) =>
  v.rawTransform<unknown, T>(({ dataset: { value }, addIssue, NEVER }) => {
    const result = attempt(() => read(value));
    if (!(result instanceof Refusal)) return result;
    const step = (key: string) =>
      ({ type: 'unknown', origin: 'value', input: value, key, value }) as const;
    const [first, ...rest] = result.place ? result.place.split(', ').map(step) : [];
    addIssue({ message: result.reason, path: first && [first, ...rest] });
    return NEVER;
  });

export const slider = shorthand('value', {
  value: text,
  min: v.optional(number),
  max: v.optional(number),
});

const options = cellOptions({
  /** The catalogue entry to start from. */
  from: v.optional(text),
  /** With `from`: these replace the entry's own. */
  name: v.optional(text),
  parameters: v.optional(v.record(v.string(), slider)),
  /** In place of coefficients. With `from`, its kind alone: the settings are the entry's. */
  design: v.optional(
    v.pipe(
      v.unknown(),
      v.transform((kind): unknown => (typeof kind === 'string' ? { kind } : kind)),
      design,
    ),
  ),
  /** The method as typed. Where present it stands in place of all the above. */
  method: v.optional(v.pipe(v.unknown(), refusing(readMethod))),
  /** What the reader may change; with `coefficients` the size is fixed. */
  edit: v.optional(choice('all', 'coefficients', 'sliders', 'none'), 'all'),
  verdicts: v.optional(
    v.union([flag, properties], 'must be true, false or a list of properties'),
    false,
  ),
  generalLinear: v.optional(flag, false),
  optimise: v.optional(flag, false),
});

const OWN = Object.keys(options.entries).filter(
  (key) => !['name', 'parameters', 'design'].includes(key),
);

/** In a file the fields of the method stand beside the cell's own options; here they move apart. */
function nest(data: unknown): unknown {
  if (typeof data !== 'object' || data === null || !('form' in data)) return data;
  const own = Object.entries(data).filter(([key]) => OWN.includes(key));
  const rest = Object.entries(data).filter(([key]) => !OWN.includes(key));
  const method = readMethod(Object.fromEntries(rest));
  // A method file may carry anything, but in a cell an unknown name is nearly always a slip.
  const [unknown] =
    rest.find(([key, value]) => value !== undefined && !Object.hasOwn(method, key)) ?? [];
  if (unknown)
    throw new Refusal(
      `is not a field of a ${method.form} method, nor an option of its cell`,
      unknown,
    );
  return { ...Object.fromEntries(own), method };
}

export const method = v.pipe(
  v.unknown(),
  refusing(nest),
  options,
  v.check(
    ({ from, method, design }) => (from ?? method ?? design) !== undefined,
    'needs a form with its coefficients, a design, or from: with the id of a catalogue method',
  ),
);

/** The options as a file holds them. */
export function flatten({ method: typed, ...own }: v.InferOutput<typeof method>): object {
  if (!typed) return own;
  const { id, ...rest } = {
    ...own,
    from: undefined,
    name: undefined,
    parameters: undefined,
    design: undefined,
  };
  return Object.assign({ id }, rest, typed, { id });
}
