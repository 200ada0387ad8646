import * as v from 'valibot';
import { flag } from '../../core/methods/schema.ts';
import {
  cellOptions,
  group,
  identifier,
  list,
  markdown,
  reference,
  shorthand,
  text,
} from '../options.ts';
import { PROPERTY_TYPES, type PropertyName } from '../values/properties.ts';

/** An expression. With `method`, it may use the keys of that method's report. */
const quantity = shorthand('value', { value: text, method: v.optional(reference('method')) });

const ends = v.pipe(list(quantity), v.length(2, 'must be the two ends, as in [-2, 0]'));

const tolerance = v.pipe(
  text,
  v.regex(/^\d*\.?\d+(e-?\d+)?\s*%?$/i, 'must be a number or a percentage'),
);

const bound = v.optional(text);
const conditionEntries = {
  value: bound,
  tolerance: v.optional(tolerance),
  min: bound,
  max: bound,
  above: bound,
  below: bound,
};

const REQUIREMENT = {
  flag,
  number: shorthand('value', conditionEntries),
  list: list(text),
  word: text,
};

const requirements = group({
  method: reference('method'),
  ...(Object.fromEntries(
    Object.entries(PROPERTY_TYPES).map(([key, type]) => [key, v.optional(REQUIREMENT[type])]),
  ) as Record<
    PropertyName,
    v.OptionalSchema<(typeof REQUIREMENT)[keyof typeof REQUIREMENT], undefined>
  >),
});

const KINDS = ['answer', 'interval', 'choices', 'require'] as const;

export const exercise = v.pipe(
  cellOptions({
    /** The id is required, because progress is saved under it. */
    id: identifier,
    title: v.optional(text),
    prompt: markdown,
    answer: v.optional(quantity),
    interval: v.optional(ends),
    label: v.optional(markdown),
    tolerance: v.optional(tolerance),
    mistakes: v.optional(list(group({ answer: list(text, 2), feedback: markdown }))),
    choices: v.optional(
      list(
        group({ text: markdown, correct: v.optional(flag), feedback: v.optional(markdown) }),
        12,
      ),
    ),
    require: v.optional(requirements),
    hints: v.optional(list(markdown)),
    solution: shorthand('text', {
      text: markdown,
      answer: v.optional(list(text, 2)),
      edit: v.optional(v.record(v.string(), v.unknown(), 'must be fields of a method')),
    }),
    /** The reader's answer, as typed or as the number of a choice, and whether it has been checked. */
    response: v.optional(list(text, 2)),
    checked: v.optional(flag),
  }),
  v.check(
    (options) => KINDS.filter((kind) => options[kind]).length === 1,
    `an exercise needs exactly one of ${KINDS.join(', ')}`,
  ),
);

export type Exercise = v.InferOutput<typeof exercise>;
export type Quantity = v.InferOutput<typeof quantity>;
export type Requirements = v.InferOutput<typeof requirements>;
export type Condition = v.InferOutput<typeof REQUIREMENT.number>;
