// The order star of a method. Rounded coefficients are read as the report reads them, so that the
// two agree on the order.
import type { Complex } from '../algebra/complex.ts';
import { orderArrows, type Arrow } from '../stability/star/arrows.ts';
import { starOnAxis } from '../stability/star/axis.ts';
import { branchPoints } from '../stability/star/branch-points.ts';
import { countFingers, type Fingers } from '../stability/star/fingers.ts';
import type { MultipleRoot } from '../stability/star/multiple-roots.ts';
import { lowestTerms, surfaceOf, type Surface } from '../stability/star/surface.ts';
import { stabilityPolynomial } from './lower.ts';
import type { Method } from './method.ts';
import { computeOrder } from './order.ts';

function lowestTermsOf(typed: Method) {
  const { F, method, contact } = computeOrder(typed);
  const phi = lowestTerms(F, stabilityPolynomial(F, method));
  return { F, phi, surface: surfaceOf(F, phi, contact) };
}

export const starSurface = (method: Method): Surface => lowestTermsOf(method).surface;

/** All of an order star that does not depend on the view. */
export interface Star {
  surface: Surface;
  onAxis: [number, number][];
  /** Empty unless asked for. */
  arrows: Arrow[];
}

export function orderStar(method: Method, withArrows: boolean): Star {
  const surface = starSurface(method);
  return { surface, onAxis: starOnAxis(surface), arrows: withArrows ? orderArrows(surface) : [] };
}

/** What takes too long to find between two frames. Whatever is absent could not be found. */
export interface StarFacts {
  star?: Fingers;
  dual?: Fingers;
  branchPoints?: Complex[];
}

/** Each sector of a bounded finger needs a pole, or a zero. A count that has too many is wrong. */
function checked(fingers: Fingers, marks: MultipleRoot[]): Fingers | undefined {
  const supply = marks.reduce((total, { multiplicity }) => total + multiplicity, 0);
  return fingers.bounded.reduce((a, b) => a + b, 0) <= supply ? fingers : undefined;
}

export function starFacts(method: Method): StarFacts {
  const { F, phi, surface } = lowestTermsOf(method);
  const { star, dual } = countFingers(surface);
  return {
    star: checked(star, surface.poles),
    dual: checked(dual, surface.zeros),
    branchPoints: branchPoints(F, phi, surface),
  };
}
