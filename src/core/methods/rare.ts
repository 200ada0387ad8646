import extendedBdf from './data/extended-bdf.json';
import generalLinear from './data/general-linear.json';
import multistep from './data/multistep.json';
import nystrom from './data/nystrom.json';
import secondDerivative from './data/second-derivative.json';

/** The records that few readers need. The site loads this module only on demand. */
export const RARE: unknown[] = [
  ...multistep,
  ...extendedBdf,
  ...generalLinear,
  ...secondDerivative,
  ...nystrom,
];
