import * as v from 'valibot';
import { between, cellOptions, choice, interval, list } from '../options.ts';
import { positive, runOptions, stepCount } from './runs.ts';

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
    error: v.optional(choice('largest', 'end'), 'largest'),
    /** The slopes to draw guides for. By default, the whole numbers near the measured ones. */
    guides: v.optional(list(between(0.1, 20), 8)),
    range: v.optional(
      v.pipe(
        interval,
        v.check(([low]) => low > 0, 'must be positive'),
      ),
    ),
    controls: v.optional(list(choice('problem', 'parameters', 'start', 'error')), []),
  }),
  v.check(({ h, steps }) => !h || !steps, 'takes either h or steps'),
);
