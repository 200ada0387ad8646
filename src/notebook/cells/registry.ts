import { bifurcation } from './bifurcation.ts';
import { convergence } from './convergence.ts';
import { damping } from './damping.ts';
import { drift } from './drift.ts';
import { exercise } from './exercise.ts';
import { method } from './method.ts';
import { orderConditions } from './order-conditions.ts';
import { parameterMap } from './parameter-map.ts';
import { phase } from './phase.ts';
import { problem } from './problem.ts';
import { orderStar } from './order-star.ts';
import { report } from './report.ts';
import { stability } from './stability.ts';
import { solution } from './solution.ts';
import { structure } from './structure.ts';

/** The options of every type of cell, by the name in its fence. Views are in cells/views.ts. */
export const CELL_TYPES = {
  bifurcation,
  convergence,
  damping,
  drift,
  exercise,
  method,
  'order-conditions': orderConditions,
  'parameter-map': parameterMap,
  phase,
  problem,
  'order-star': orderStar,
  report,
  stability,
  solution,
  structure,
};
