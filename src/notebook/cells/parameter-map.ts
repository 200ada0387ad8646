import * as v from 'valibot';
import { MAP_PROPERTIES } from '../../core/report/map/properties.ts';
import { cellOptions, choice, interval, list, reference, text } from '../options.ts';

export const parameterMap = cellOptions({
  method: reference('method'),
  /** The parameters to vary; by default, the method's first two. */
  parameters: v.optional(list(text, 2)),
  /** The ranges to search; by default, those of the sliders. */
  ranges: v.optional(v.record(v.string(), interval, 'must be names with ranges')),
  /** The properties to map; by default, all that apply to the method's form. */
  properties: v.optional(list(choice(...MAP_PROPERTIES), 4)),
});
