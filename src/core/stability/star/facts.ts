import type { Complex } from '../../algebra/complex.ts';
import type { Method } from '../../methods/method.ts';
import { judge } from '../../order/order.ts';
import { branchPoints } from './branch-points.ts';
import { countFingers, type Fingers } from './fingers.ts';
import type { Mark } from './marks.ts';
import { surfaceOf } from './surface.ts';

/** What takes too long to find between two frames. Whatever is absent could not be found. */
export interface StarFacts {
  star?: Fingers;
  dual?: Fingers;
  branchPoints?: Complex[];
}

/** Each sector of a bounded finger needs a pole, or a zero. A count that has too many is wrong. */
function checked(fingers: Fingers, marks: Mark[]): Fingers | undefined {
  const supply = marks.reduce((total, { multiplicity }) => total + multiplicity, 0);
  return fingers.bounded.reduce((a, b) => a + b, 0) <= supply ? fingers : undefined;
}

export function starFacts(method: Method): StarFacts {
  const reading = judge(method);
  const surface = surfaceOf(reading);
  const { star, dual } = countFingers(surface);
  return {
    star: checked(star, surface.poles),
    dual: checked(dual, surface.zeros),
    branchPoints: branchPoints(reading, surface),
  };
}
