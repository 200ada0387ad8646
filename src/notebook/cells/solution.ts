import * as v from 'valibot';
import { flag } from '../../core/methods/schema.ts';
import { CHOICES } from '../../core/solvers/options.ts';
import { cellOptions, choice, interval, list, number, text } from '../options.ts';
import { hasOneStep, hasRuns, RUN_CONTROLS, runOptions, stepOptions } from './runs.ts';

const panel = choice(
  'solution',
  'error',
  'both',
  'eigenvalues',
  'powers',
  'steps',
  'order',
  'invariants',
  'space-time',
  'estimates',
  'cobweb',
  'iterations',
  'error-parts',
  'adams',
  'self-start',
);

export const solution = v.pipe(
  cellOptions({
    ...runOptions,
    ...stepOptions,
    show: v.optional(v.pipe(list(panel, 4), v.minLength(1, 'is empty')), ['solution']),
    /** Either runs the first method once with each, in place of the other methods. */
    controllers: v.optional(
      v.pipe(list(choice(...CHOICES.controller), 8), v.minLength(1, 'is empty')),
    ),
    corrections: v.optional(
      v.pipe(list(choice(...CHOICES.correction), 8), v.minLength(1, 'is empty')),
    ),
    /** Whether errors and step sizes are drawn against time or against the number of the step. */
    against: v.optional(choice('t', 'n'), 't'),
    /** Where the Jacobian is taken, and a profile is drawn. */
    time: v.optional(number),
    /** Of the error. */
    scale: v.optional(choice('log', 'linear'), 'log'),
    components: v.optional(list(text, 8)),
    /** Of the solution, or of the step size if that is the only panel. */
    range: v.optional(interval),
    flow: v.optional(flag, false),
    controls: v.optional(
      list(choice('step', 'time', ...RUN_CONTROLS, 'show', 'components', 'flow')),
      ['step', 'time'],
    ),
  }),
  hasRuns(),
  hasOneStep(),
);
