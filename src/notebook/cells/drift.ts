import * as v from 'valibot';
import { CURES, type Cure } from '../../core/dae/drift/names.ts';
import { cellOptions, choice, list, pair, reference, text } from '../options.ts';
import { initial, positive, runOptions, span } from './runs.ts';

export const drift = cellOptions({
  problem: reference('problem'),
  parameters: runOptions.parameters,
  initial,
  interval: span,
  method: v.optional(reference('method'), 'radau-iia-2'),
  h: v.optional(positive, 0.1),
  cures: v.optional(
    v.pipe(
      list(choice(...(Object.keys(CURES) as Cure[])), 9),
      v.minLength(1, 'needs at least one'),
    ),
    ['index-1', 'baumgarte', 'projection', 'dummy'],
  ),
  /** a and b in c″ + a c′ + b c = 0. */
  baumgarte: v.optional(pair, [10, 25]),
  /** Of the rows that least squares adds. */
  weight: v.optional(positive, 100),
  /** The two coordinates of each body in turn. */
  positions: v.optional(
    v.pipe(
      list(text, 16),
      v.check(
        ({ length }) => length > 0 && length % 2 === 0,
        'must be pairs of variables, as in [x, y]',
      ),
    ),
  ),
  /** The name of the one to chart. */
  invariant: v.optional(text),
  controls: v.optional(list(choice('problem', 'step', 'cures', 'settings')), []),
});
