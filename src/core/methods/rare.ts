import extendedBdf from './data/extended-bdf.json';
import generalLinear from './data/general-linear.json';
import inverse from './data/inverse-multistep.json';
import irks from './data/irks.json';
import multistep from './data/multistep.json';
import nystrom from './data/nystrom.json';
import rosenbrock from './data/rosenbrock.json';
import secondDerivative from './data/second-derivative.json';
import type4 from './data/type-4.json';

/** The records that few readers need. The site loads this module only on demand. */
export const RARE: unknown[] = [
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
