import { useId } from 'react';
import type { Complex } from '../../core/algebra/complex.ts';
import type { Axis } from '../../core/report/map/family.ts';
import type { PlaneMap } from '../../core/report/map/plane.ts';
import { fractionAlong, COLOURS, percent, ticksOf } from './axes.ts';

/**
 * One pass of Laplacian smoothing, with weights (1, 2, 1)/4, to even out the steps of the lattice.
 * Points on the frame and the ends of long edges stay.
 */
function smoothed(ring: number[][], cell: number): number[][] {
  const n = ring.length - 1;
  return ring.map((p, k) => {
    const [before, after] = [ring[(k + n - 1) % n], ring[(k + 1) % n]];
    const isStep = [before, after].every((q) => Math.hypot(q[0] - p[0], q[1] - p[1]) < 6 * cell);
    const isOnFrame = p.some((t) => t <= 0 || t >= 100);
    return isStep && !isOnFrame ? p.map((t, i) => (before[i] + 2 * t + after[i]) / 4) : p;
  });
}

const pathOf = (curves: number[][][]) =>
  curves
    .map((curve) => `M${curve.map((p) => p.map((t) => t.toFixed(2)).join(' ')).join('L')}`)
    .join('');

export function PlanePicture({ axes: [X, Y], map }: { axes: Axis[]; map?: PlaneMap }) {
  const hatch = useId();
  const place = ({ re, im }: Complex) => [
    100 * fractionAlong(X, re),
    100 - 100 * fractionAlong(Y, im),
  ];
  const outline = (ring: Complex[]) =>
    [1, 2, 3].reduce((points) => smoothed(points, 100 / (map?.fine ?? 1)), ring.map(place));
  const grid = [
    ...ticksOf(X).map((x) => `M${100 * fractionAlong(X, x)} 0v100`),
    ...ticksOf(Y).map((y) => `M0 ${100 - 100 * fractionAlong(Y, y)}h100`),
  ];
  return (
    <>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden>
        <pattern
          id={hatch}
          width="1.6"
          height="1.6"
          patternUnits="userSpaceOnUse"
          patternTransform="rotate(45)"
        >
          <rect width="0.4" height="1.6" fill={COLOURS.algebraicallyStable} />
        </pattern>
        <path d={grid.join('')} stroke="var(--rule)" opacity={0.6} />
        {map?.regions.map(({ property, rings }) => (
          <path
            key={property}
            className={`map-region ${property}`}
            d={pathOf(rings.map(outline))}
            fill={property === 'algebraicallyStable' ? `url(#${hatch})` : COLOURS[property]}
            stroke={COLOURS[property]}
          />
        ))}
        {(['lStable', 'order'] as const).map((kind) => (
          <path
            key={kind}
            className={`map-curve ${kind}`}
            d={pathOf(map?.curves[kind].map((curve) => curve.map(place)) ?? [])}
            stroke={COLOURS[kind]}
          />
        ))}
      </svg>
      {map?.points.map(({ at, order }, i) => (
        <span
          key={i}
          className="map-point ui"
          aria-hidden
          style={{
            left: percent(fractionAlong(X, at.re)),
            bottom: percent(fractionAlong(Y, at.im)),
          }}
        >
          {order}
        </span>
      ))}
    </>
  );
}
