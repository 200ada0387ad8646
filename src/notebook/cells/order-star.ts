import * as v from 'valibot';
import { LIMITS } from '../../core/limits.ts';
import { flag } from '../../core/methods/schema.ts';
import { cellOptions, integer, list, reference } from '../options.ts';
import { planeView } from './stability.ts';

export const orderStar = v.pipe(
  cellOptions({
    method: v.optional(reference('method')),
    /** The methods of a grid of small stars, in place of `method`. */
    methods: v.optional(list(reference('method'))),
    columns: v.optional(integer(1, 8)),
    arrows: v.optional(flag, false),
    /** Marks where the star meets the imaginary axis. */
    axis: v.optional(flag, true),
    /** Outlines the stability region. */
    region: v.optional(flag, false),
    /** One sheet, counted from the root of largest modulus. By default all sheets are counted. */
    sheet: v.optional(integer(1, LIMITS.stages)),
    view: v.optional(planeView),
  }),
  v.check(
    ({ method, methods = [] }) => (method === undefined) !== (methods.length === 0),
    'needs either method: with one id, or methods: with a list of them',
  ),
);
