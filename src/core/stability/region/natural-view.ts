import { boxAround, extent, padded, union, type Box } from '../../algebra/box.ts';
import { complex, modulus, type Complex } from '../../algebra/complex.ts';
import { unpack } from '../../algebra/roots.ts';
import type { Characteristic } from './characteristic.ts';
import type { Path } from './geometry.ts';
import { countOutside, traceRegion } from './region.ts';

const ORIGIN = boxAround(complex(0));
/** For a tiny window at the origin, every part of the locus is traced to a few per cent. */
const TINY_WINDOW = { ...padded(ORIGIN, 1e-3), pixel: 1e-3 };
/** A boundary this many times further out than the poles is treated as unbounded. */
const UNBOUNDED = 16;

const largestModulus = (points: Complex[]) => Math.max(0, ...points.map(modulus));

/** The points of the paths near the origin, leaving out paths that lie beyond a wide gap. */
function pointsNearOrigin(paths: Path[]): Complex[] {
  const byDistance = paths
    .map(unpack)
    .map((points) => ({ points, from: Math.min(...points.map(modulus)) }))
    .sort((a, b) => a.from - b.from);
  const kept = [];
  let radius = 0;
  for (const { points, from } of byDistance) {
    if (kept.length > 0 && from > Math.max(2 * radius, 2)) break;
    kept.push(points);
    radius = Math.max(radius, largestModulus(points));
  }
  return kept.flat();
}

const boundingBox = (points: Complex[]) =>
  points.reduce((box, z) => union(box, boxAround(z)), ORIGIN);

/** A view that shows the shape of the region, or of the whole locus, and the origin. */
export function naturalView(phi: Characteristic, wholeLocus = false): Box {
  const { locus, boundary } = traceRegion(phi, TINY_WINDOW);
  const outline = pointsNearOrigin(boundary);
  const points =
    wholeLocus || extent(boundingBox(outline)) < 0.01 ? pointsNearOrigin(locus) : outline;
  // Rounded coefficients leave spurious poles very far out.
  const poles = phi.poles.filter((z) => modulus(z) < 1e4);
  const limit = poles.length > 0 ? UNBOUNDED * Math.max(largestModulus(poles), 1) : 5e4;
  let box = boundingBox(points);
  const size = extent(box);
  const near = Math.max(3, 1.5 * largestModulus(poles));
  // BDF7 is stable only far from its pole: a view without any boundary would be blank.
  const nearest = points.reduce((least, z) => Math.min(least, modulus(z)), Infinity);
  if (size < 1e-9 || points.some((z) => modulus(z) > Math.max(limit, UNBOUNDED * nearest))) {
    return padded(ORIGIN, size < 1e-9 ? near : Math.max(near, 2 * nearest));
  }
  box = union(box, boundingBox(poles.filter((z) => modulus(z) < size)));
  // If the region lies outside the curve, show some of it.
  const beyond = complex(box.left - 0.3 * size);
  if (countOutside(phi, beyond, 1) === 0) box = union(box, boxAround(beyond));
  return padded(box, 0.12 * extent(box));
}
