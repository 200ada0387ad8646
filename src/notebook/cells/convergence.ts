import * as v from 'valibot';
import { between, cellOptions, choice, list, text } from '../options.ts';
import {
  hasOneStep,
  hasRuns,
  positive,
  positiveInterval,
  RUN_CONTROLS,
  runOptions,
  stepCount,
} from './runs.ts';

const several = <T extends v.GenericSchema>(item: T) =>
  v.optional(
    v.pipe(
      list(item, 40),
      v.check((all) => all.length > 1, 'needs at least two entries'),
    ),
  );

export const convergence = v.pipe(
  cellOptions({
    ...runOptions,
    h: several(positive),
    steps: several(stepCount),
    tol: several(positive),
    /** By default, work for tolerances and else h. */
    against: v.optional(choice('h', 'work')),
    error: v.optional(choice('largest', 'end'), 'largest'),
    /** The variable whose error is measured. By default, the maximum norm over all. */
    component: v.optional(text),
    /** The slopes to draw guides for. By default, the whole numbers near the measured ones. */
    guides: v.optional(list(between(0.1, 20), 8)),
    range: v.optional(positiveInterval),
    controls: v.optional(list(choice(...RUN_CONTROLS, 'error', 'steps', 'components')), []),
  }),
  hasRuns(),
  hasOneStep(),
);
