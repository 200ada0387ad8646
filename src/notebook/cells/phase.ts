import * as v from 'valibot';
import { flag } from '../../core/methods/schema.ts';
import { cellOptions, choice, group, integer, interval, list, text } from '../options.ts';
import { hasOneStep, hasRuns, positive, RUN_CONTROLS, runOptions, stepOptions } from './runs.ts';

const side = v.pipe(
  interval,
  v.check(([low, high]) => {
    const size = Math.max(-low, high);
    return size <= 1e100 && high - low >= Math.max(1e-12 * size, 1e-100);
  }, 'must lie within ±1e100, and be longer than 1e-100 and than 1e-12 times its ends'),
);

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
    view: v.optional(group({ x: side, y: side })),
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
