import * as v from 'valibot';
import { CHOICES } from '../../core/solvers/options.ts';
import { cellOptions, choice, list } from '../options.ts';
import { panelName, panelOptions } from './panels.ts';
import { hasOneStep, hasRuns, RUN_CONTROLS, runOptions, stepOptions } from './runs.ts';

export const solution = v.pipe(
  cellOptions({
    ...runOptions,
    ...stepOptions,
    show: v.optional(v.pipe(list(panelName, 4), v.minLength(1, 'is empty')), ['solution']),
    /** With either list, the first method runs once for each entry, in place of the other methods. */
    controllers: v.optional(
      v.pipe(list(choice(...CHOICES.controller), 8), v.minLength(1, 'is empty')),
    ),
    corrections: v.optional(
      v.pipe(list(choice(...CHOICES.correction), 8), v.minLength(1, 'is empty')),
    ),
    ...panelOptions,
    controls: v.optional(
      list(choice('step', 'time', ...RUN_CONTROLS, 'show', 'components', 'flow')),
      ['step', 'time'],
    ),
  }),
  hasRuns(),
  hasOneStep(),
);
