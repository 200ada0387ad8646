import * as v from 'valibot';
import { cellOptions, choice, integer, list, reference } from '../options.ts';
import { initial, positive } from './runs.ts';

export const structure = cellOptions({
  problem: reference('problem'),
  initial,
  show: v.optional(choice('reduction', 'tearing'), 'reduction'),
  /** The picture that is showing, from 1. A larger number than there are gives the last. */
  step: v.optional(integer(1, 9999), 1),
  /** The method whose step is torn. */
  method: v.optional(reference('method'), 'backward-euler'),
  h: v.optional(positive, 0.1),
  controls: v.optional(list(choice('problem')), []),
});
