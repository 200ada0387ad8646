import * as v from 'valibot';
import { cellOptions, choice, flag, interval, list, number, text } from '../options.ts';
import { hasOneStep, hasRuns, RUN_CONTROLS, runOptions, stepOptions } from './runs.ts';

const panel = choice('solution', 'error', 'both', 'eigenvalues', 'powers', 'steps', 'order', 'invariants', 'space-time', 'estimates', 'cobweb', 'iterations');

export const solution = v.pipe(
  cellOptions({
    ...runOptions,
    ...stepOptions,
    show: v.optional(v.pipe(list(panel, 4), v.minLength(1, 'is empty')), ['solution']),
    /** Where the Jacobian is taken, and a profile is drawn. */
    time: v.optional(number),
    /** Of the error. */
    scale: v.optional(choice('log', 'linear'), 'log'),
    components: v.optional(list(text, 8)),
    /** Of the solution. */
    range: v.optional(interval),
    flow: v.optional(flag, false),
    controls: v.optional(list(choice('step', ...RUN_CONTROLS, 'show', 'components', 'flow')), ['step']),
  }),
  hasRuns(),
  hasOneStep(),
);
