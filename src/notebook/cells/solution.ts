import * as v from 'valibot';
import { cellOptions, choice, flag, interval, list, text } from '../options.ts';
import { positive, runOptions, stepCount } from './runs.ts';

export const solution = v.pipe(
  cellOptions({
    ...runOptions,
    h: v.optional(positive),
    steps: v.optional(stepCount),
    tol: v.optional(positive),
    /** The ends of the slider for whichever of h, steps and tol is given. */
    slider: v.optional(
      v.pipe(
        interval,
        v.check(([low]) => low > 0, 'must be positive'),
      ),
    ),
    show: v.optional(choice('solution', 'error', 'both'), 'solution'),
    /** Of the error. */
    scale: v.optional(choice('log', 'linear'), 'log'),
    components: v.optional(list(text, 8)),
    /** Of the solution. */
    range: v.optional(interval),
    flow: v.optional(flag, false),
    controls: v.optional(
      list(choice('step', 'problem', 'parameters', 'start', 'show', 'components', 'flow')),
      ['step'],
    ),
  }),
  v.check(
    ({ h, steps, tol }) => [h, steps, tol].filter((x) => x !== undefined).length <= 1,
    'takes only one of h, steps and tol',
  ),
);
