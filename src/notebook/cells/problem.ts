import * as v from 'valibot';
import { flag } from '../../core/methods/schema.ts';
import { cellOptions, text } from '../options.ts';
import { slider } from './method.ts';
import { initial, span } from './runs.ts';

export const problem = v.pipe(
  cellOptions({
    /** The catalogue entry to start from. */
    from: v.optional(text),
    name: v.optional(text),
    /** The problem as on paper. Where present it stands in place of `from`. */
    equations: v.optional(text),
    parameters: v.optional(v.record(v.string(), slider)),
    /** With `from`: these replace the entry's own. */
    initial,
    interval: span,
    /** Offers the catalogue. */
    choose: v.optional(flag, false),
    /** With `choose`: typed problems that gave way to another, and are still offered. */
    aside: v.optional(v.array(v.strictObject({ equations: text, name: v.optional(text) }))),
    /** Starts with the text open for editing. */
    open: v.optional(flag, false),
  }),
  v.check(
    ({ from, equations }) => from !== undefined || equations !== undefined,
    'needs equations, or from: with the id of a catalogue problem',
  ),
);
