import { exercise } from './exercise.ts';
import { method } from './method.ts';

/** The options of every type of cell, by the name in its fence. Views are in cells/views.ts. */
export const CELL_TYPES = {
  exercise,
  method,
};
