import * as v from 'valibot';
import { MAP_PROPERTIES } from '../../core/report/map/properties.ts';
import { cellOptions, choice, interval, list, reference, text } from '../options.ts';

export const parameterMap = cellOptions({
  method: reference('method'),
  /** By default the method's first two. */
  parameters: v.optional(list(text, 2)),
  /** By default the ends of the sliders. */
  ranges: v.optional(v.record(v.string(), interval, 'must be names with ranges')),
  /** By default all that are in question for the method's form. */
  properties: v.optional(list(choice(...MAP_PROPERTIES), 4)),
});
