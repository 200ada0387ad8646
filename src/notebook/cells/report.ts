import * as v from 'valibot';
import { flag } from '../../core/methods/schema.ts';
import { PROPERTIES } from '../../core/report/labels.ts';
import { cellOptions, choice, list, reference } from '../options.ts';

export const properties = list(choice(...PROPERTIES));

const FORMULAS = ['R', 'rho', 'sigma', 'gamma', 'M', 'phi'] as const;

export const report = cellOptions({
  method: reference('method'),
  /** The properties to list; by default, the main ones of this method. */
  properties: v.optional(properties),
  /** The formulas to show; by default, the usual ones of this form. */
  formulas: v.optional(
    v.union(
      [flag, list(choice(...FORMULAS))],
      `must be true, false or some of ${FORMULAS.join(', ')}`,
    ),
  ),
  table: v.optional(choice('folded', 'open', 'none')),
});
