import * as v from 'valibot';
import { flag } from '../../core/methods/schema.ts';
import {
  between,
  cellOptions,
  choice,
  group,
  interval,
  list,
  reference,
  text,
} from '../options.ts';

export const coordinate = between(-1e30, 1e30);

const point = v.strictTuple([coordinate, coordinate], 'must be two numbers, as in [-1, 0.5]');

const side = v.pipe(
  interval,
  v.check(
    ([low, high]) => high - low >= 1e-6 * Math.max(1, -low, high) && Math.max(-low, high) <= 1e8,
    'must lie within ±1e8, and be at least a millionth as long as its ends are large',
  ),
);

/** The part of the complex plane that a figure opens on. */
export const planeView = group({ re: side, im: side });

export const stability = cellOptions({
  methods: v.pipe(list(reference('method'), 8), v.minLength(1, 'needs at least one method')),
  /** `roots` is the picture of the roots alone, at `z` or else at 0; `radius` follows the imaginary axis. */
  show: v.optional(choice('region', 'roots', 'radius'), 'region'),
  /** How far up the imaginary axis `radius` goes. */
  reach: v.optional(between(1e-3, 1e6), 10),
  /** The point that the reader drags. */
  z: v.optional(point),
  /** Whether to draw b̂ beside b. By default, only for a method that stands alone. */
  embedded: v.optional(flag),
  locus: v.optional(flag, false),
  counts: v.optional(flag, false),
  wedge: v.optional(flag, false),
  poles: v.optional(flag, true),
  points: v.optional(list(group({ z: point, label: v.optional(text) }), 500), []),
  view: v.optional(planeView),
});
