import { exercise } from './exercise.ts';
import { method } from './method.ts';
import { orderConditions } from './order-conditions.ts';
import { report } from './report.ts';
import { stability } from './stability.ts';

/** The options of every type of cell, by the name in its fence. Views are in cells/views.ts. */
export const CELL_TYPES = {
  exercise,
  method,
  'order-conditions': orderConditions,
  report,
  stability,
};
