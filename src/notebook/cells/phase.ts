import * as v from 'valibot';
import { flag } from '../../core/methods/schema.ts';
import { cellOptions, choice, group, integer, interval, list, text } from '../options.ts';
import { hasOneStep, hasRuns, positive, RUN_CONTROLS, runOptions, stepOptions } from './runs.ts';

export const phase = v.pipe(
  cellOptions({
    ...runOptions,
    ...stepOptions,
    axes: v.optional(
      v.pipe(
        v.strictTuple([text, text], 'must be two names, as in [t, y]'),
        v.check(
          ([across, up]) => across !== up && up !== 't',
          'must differ, and t must come first',
        ),
      ),
    ),
    view: v.optional(group({ x: interval, y: interval })),
    field: v.optional(flag, true),
    /** The radius of a disc of initial values. */
    patch: v.optional(positive),
    /** Lays open one step, and shows so many of its stages. */
    stages: v.optional(integer(1, 64)),
    controls: v.optional(list(choice('step', ...RUN_CONTROLS, 'axes', 'patch')), ['step']),
  }),
  hasRuns(),
  hasOneStep(),
);
