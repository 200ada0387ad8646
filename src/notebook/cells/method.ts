import * as v from 'valibot';
import { readMethod } from '../../core/methods/schema.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import { cellOptions, choice, flag, number, shorthand, text } from '../options.ts';
import { properties } from './report.ts';

const coefficients = v.pipe(
  v.unknown(),
  v.rawTransform(({ dataset, addIssue, NEVER }) => {
    const result = attempt(() => readMethod(dataset.value));
    if (!(result instanceof Refusal)) return result;
    addIssue({ message: result.message });
    return NEVER;
  }),
);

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
  /** The method as typed. Where present it stands in place of all the above. */
  method: v.optional(coefficients),
  /** What the reader may change; with `coefficients` the size is fixed. */
  edit: v.optional(choice('all', 'coefficients', 'sliders', 'none'), 'all'),
  verdicts: v.optional(
    v.union([flag, properties], 'must be true, false or a list of properties'),
    false,
  ),
  generalLinear: v.optional(flag, false),
});

const OWN = Object.keys(options.entries).filter((key) => !['name', 'parameters'].includes(key));

/** In a file the fields of the method stand beside the cell's own options; here they move apart. */
function nest(data: unknown): unknown {
  if (typeof data !== 'object' || data === null || !('form' in data)) return data;
  const own = Object.entries(data).filter(([key]) => OWN.includes(key));
  const rest = Object.entries(data).filter(([key]) => !OWN.includes(key));
  return { ...Object.fromEntries(own), method: Object.fromEntries(rest) };
}

export const method = v.pipe(
  v.unknown(),
  v.transform(nest),
  options,
  v.check(
    ({ from, method }) => from !== undefined || method !== undefined,
    'needs a form with its coefficients, or from: with the id of a catalogue method',
  ),
);

/** The options as a file holds them. */
export function flatten({ method: typed, ...own }: v.InferOutput<typeof method>): object {
  if (!typed) return own;
  const { id, ...rest } = { ...own, from: undefined, name: undefined, parameters: undefined };
  return Object.assign({ id }, rest, typed, { id });
}
