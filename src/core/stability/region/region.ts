import { contains, extent, outline, padded } from '../../algebra/box.ts';
import { complex, modulus, type Complex } from '../../algebra/complex.ts';
import { range } from '../../algebra/field.ts';
import { polynomialRoots } from '../../algebra/roots.ts';
import { boundaryArcs } from './boundary.ts';
import { polynomialAt, type Characteristic } from './characteristic.ts';
import { closeLoops, followRoots } from './trace-locus.ts';
import { distanceFrom, windingNumber, type Path } from './geometry.ts';
import { probe } from './probe.ts';
import { traceLimits, type Window } from './window.ts';

export interface Region {
  /** The boundary locus: closed curves of all the z at which some root has modulus 1. */
  locus: Path[];
  /**
   * Closed curves that wind clockwise round each z of the window once for every root outside the
   * unit circle. The stability region is where they do not wind at all.
   */
  unstable: Path[];
  /** The arcs of the locus that bound the region, or that are all there is of it. */
  boundary: Path[];
  /** Stable points with no stable neighbours. */
  isolated: Complex[];
}

/** The number of roots w of Φ(w, z) beyond the radius. */
export function countOutside(phi: Characteristic, z: Complex, radius: number): number {
  const inside = polynomialRoots(polynomialAt(phi, z)).filter((w) => modulus(w) <= radius);
  return phi.alwaysUnstable + phi.basis.rows.length - 1 - inside.length;
}

/** A point of the window that is well clear of the curves, from a low-discrepancy sequence. */
function clearPoint({ left, right, bottom, top, pixel }: Window, curves: Path[]): Complex {
  let best = { z: complex(left, top), distance: -1 };
  for (let k = 1; k <= 16 && best.distance < 8 * pixel; k++) {
    const z = complex(
      left + (right - left) * ((0.7549 * k) % 1),
      bottom + (top - bottom) * ((0.5698 * k) % 1),
    );
    const distance = distanceFrom(curves, z);
    if (distance > best.distance) best = { z, distance };
  }
  return best.z;
}

/**
 * The stability region in a window, by the boundary locus method. By the argument principle, the
 * number of roots outside the circle is a constant minus the winding number of the locus round z.
 * One test point gives the constant, which is added as so many frames.
 */
export function traceRegion(phi: Characteristic, window: Window): Region {
  const limits = traceLimits(window);
  const branches = followRoots(phi, limits);
  const locus = closeLoops(branches.paths, limits.far);
  const z = clearPoint(window, locus);
  const constant = countOutside(phi, z, 1 + limits.epsilon) + windingNumber(locus, z);
  const frame = padded(window, extent(window));
  const turn = outline(constant < 0 ? frame : { ...frame, bottom: frame.top, top: frame.bottom });
  const boundary = boundaryArcs(phi, branches, limits);
  // Several arcs meet at the origin if ρ has several roots on the circle, and may leave only it.
  const origin = complex(0);
  const alone =
    contains(window, origin) &&
    distanceFrom(locus, origin) < window.pixel &&
    !boundary.some((arc) => distanceFrom([arc], origin) < window.pixel && isVisible(arc, window)) &&
    probe(phi, origin).verdict === 'boundary';
  return {
    locus,
    unstable: [...locus, ...range(Math.abs(constant)).map(() => turn)],
    boundary,
    isolated: alone ? [origin] : [],
  };
}

const isVisible = (arc: Path, { pixel }: Window) => arc.some((x) => Math.abs(x) > 2 * pixel);
