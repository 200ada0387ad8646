import type { Complex } from '../../algebra/complex.ts';
import type { Method } from '../../methods/method.ts';
import { judge } from '../../order/order.ts';
import { branchPoints } from './branch-points.ts';
import { countFingers, type Fingers } from './fingers.ts';
import { surfaceOf } from './surface.ts';

/** What takes too long to find between two frames. */
export interface StarFacts {
  star: Fingers;
  dual: Fingers;
  branchPoints?: Complex[];
}

export function starFacts(method: Method): StarFacts {
  const reading = judge(method);
  const surface = surfaceOf(reading);
  return { ...countFingers(surface), branchPoints: branchPoints(reading, surface) };
}
