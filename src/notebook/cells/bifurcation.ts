import * as v from 'valibot';
import { cellOptions, choice, integer, interval, list, text } from '../options.ts';
import { hasRuns, RUN_CONTROLS, runOptions } from './runs.ts';

export const bifurcation = v.pipe(
  cellOptions({
    ...runOptions,
    h: v.optional(
      v.pipe(
        interval,
        v.check(([low]) => low >= 0, 'must not be negative'),
      ),
      [0, 3],
    ),
    steps: v.optional(integer(10, 1e5), 500),
    component: v.optional(text),
    range: v.optional(interval),
    controls: v.optional(list(choice(...RUN_CONTROLS, 'step')), []),
  }),
  hasRuns(),
);
