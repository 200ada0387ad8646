import * as v from 'valibot';
import { LIMITS } from '../../core/limits.ts';
import { flag } from '../../core/methods/schema.ts';
import { cellOptions, choice, integer, reference } from '../options.ts';

export const orderConditions = cellOptions({
  method: reference('method'),
  /** The order to open at; by default, the first that fails. Only multistep methods go past 14. */
  order: v.optional(integer(1, 3 * LIMITS.stages + 2)),
  weights: v.optional(choice('b', 'bHat'), 'b'),
  /** A Rosenbrock method's conditions for DAEs of index 1. */
  dae: v.optional(flag, false),
  /** Each tree with its elementary differential, density and symmetry. */
  explore: v.optional(flag, false),
});
