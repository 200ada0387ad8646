import * as v from 'valibot';
import { LIMITS } from '../core/limits.ts';

// The parts from which a cell's options are made. YAML is read failsafe, so every scalar arrives
// as a string. Each part also accepts its own output, because saved edits are read by it again.

export const text = v.pipe(v.union([v.string(), v.number()], 'must be text'), v.transform(String));

/** A decimal or a fraction such as 1/3. */
export const number = v.pipe(
  v.union([v.string(), v.number()], 'must be a number'),
  v.transform((value) => {
    const parts = String(value).replace('−', '-').split('/');
    if (parts.length > 2 || parts.some((part) => !part.trim())) return NaN;
    return Number(parts[0]) / Number(parts[1] ?? 1);
  }),
  v.finite('must be a number'),
);

export const between = (min: number, max: number) =>
  v.pipe(
    number,
    v.check((x) => min <= x && x <= max, `must be from ${min} to ${max}`),
  );

export const integer = (min: number, max: number) =>
  v.pipe(between(min, max), v.integer('must be a whole number'));

export const choice = <const T extends string[]>(...words: T) =>
  v.picklist(words, `must be one of ${words.join(', ')}`);

/** A list; a single item needs no brackets. */
export const list = <T extends v.GenericSchema>(item: T, most = 64) =>
  v.pipe(
    v.unknown(),
    v.transform((value): unknown[] => (Array.isArray(value) ? value : [value])),
    v.maxLength(most, `may have at most ${most} entries`),
    v.array(item) as v.GenericSchema<unknown[], v.InferOutput<T>[]>,
  );

export const pair = v.strictTuple([number, number], 'must be two numbers, as in [0, 1]');

export const interval = v.pipe(
  pair,
  v.check(([low, high]) => low < high, 'must have its lower end first'),
);

/** Named options. A misspelt name is refused, with the names that there are. */
export const group = <T extends v.ObjectEntries>(entries: T) =>
  v.strictObject(entries, ({ expected, received }) => {
    if (expected === 'never')
      return `is not an option; there are ${Object.keys(entries).join(', ')}`;
    return received === 'undefined' ? 'is missing' : 'must be a list of names with values';
  });

/** A group whose main option may be given alone: `2` for `{ value: 2 }`. */
export const shorthand = <T extends v.ObjectEntries>(main: keyof T, entries: T) =>
  v.pipe(
    v.unknown(),
    v.transform((value): unknown => (typeof value === 'object' ? value : { [main]: value })),
    group(entries),
  );

/** Text with a role, which `marked` finds wherever it stands in a cell's options. */
const role = (name: string) => v.pipe(text, v.metadata({ role: name }));

/** Prose with maths. Its formulas are checked with the notebook. */
export const markdown = v.pipe(
  role('markdown'),
  v.maxLength(LIMITS.optionProse, `may have at most ${LIMITS.optionProse} characters`),
);

/** The id of a cell of this type, or else of an entry in the catalogue of such things. */
export const reference = (type: 'method' | 'problem' | 'solver') => role(type);

/** The form of the id of a cell or a label. */
export const ID = /^[A-Za-z][\w-]{0,63}$/;

export const identifier = v.pipe(
  text,
  v.regex(ID, 'must be a letter followed by at most 63 letters, digits or hyphens'),
);

/** The options of a type of cell: its own, and the `id` and `caption` that every cell may have. */
export const cellOptions = <T extends v.ObjectEntries>(entries: T) =>
  group({ id: v.optional(identifier), caption: v.optional(markdown), ...entries });
