import * as v from 'valibot';
import { CHOICES } from '../../core/solvers/options.ts';
import { cellOptions, choice, list } from '../options.ts';
import { panelName, panelOptions } from './panels.ts';
import { hasOneStep, hasRuns, RUN_CONTROLS, runOptions, stepOptions } from './runs.ts';

const some = <T extends v.GenericSchema>(item: T, most: number) =>
  v.pipe(list(item, most), v.minLength(1, 'is empty'));

export const solution = v.pipe(
  cellOptions({
    ...runOptions,
    ...stepOptions,
    show: v.optional(some(panelName, 4), ['solution']),
    /** With either list, the first method runs once for each entry, in place of the other methods. */
    controllers: v.optional(some(choice(...CHOICES.controller), 8)),
    corrections: v.optional(some(choice(...CHOICES.correction), 8)),
    ...panelOptions,
    controls: v.optional(
      list(choice('step', 'time', ...RUN_CONTROLS, 'show', 'components', 'flow')),
      ['step', 'time'],
    ),
  }),
  hasRuns(),
  hasOneStep(),
);
