import extendedBdf from './data/extended-bdf.json' with { type: 'json' };
import generalLinear from './data/general-linear.json' with { type: 'json' };
import inverse from './data/inverse-multistep.json' with { type: 'json' };
import irks from './data/irks.json' with { type: 'json' };
import multistep from './data/multistep.json' with { type: 'json' };
import nystrom from './data/nystrom.json' with { type: 'json' };
import rosenbrock from './data/rosenbrock.json' with { type: 'json' };
import secondDerivative from './data/second-derivative.json' with { type: 'json' };
import type4 from './data/type-4.json' with { type: 'json' };

/** The records that few readers need. The site loads this module only on demand. */
export const SPECIALIST_METHODS: unknown[] = [
  ...multistep,
  ...inverse,
  ...extendedBdf,
  ...type4,
  ...generalLinear,
  ...irks,
  ...secondDerivative,
  ...nystrom,
  ...rosenbrock,
];
