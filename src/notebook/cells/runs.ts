import * as v from 'valibot';
import { LIMITS } from '../../core/limits.ts';
import { CHOICES } from '../../core/solvers/options.ts';
import { choice, integer, list, number, reference, text } from '../options.ts';

const values = v.optional(v.record(v.string(), text, 'must be a list of names with values'));

export const initial = values;
export const span = v.optional(v.strictTuple([text, text], 'must be two ends, as in [0, 2*pi]'));
export const positive = v.pipe(number, v.gtValue(0, 'must be positive'));
export const stepCount = integer(1, LIMITS.steps);

/** The options of every cell that runs methods on a problem. */
export const runOptions = {
  methods: list(reference('method'), 8),
  problem: reference('problem'),
  parameters: values,
  initial,
  interval: span,
  start: v.optional(choice(...CHOICES.start), 'automatic'),
};
