import { contains, type Box } from '../../core/algebra/box.ts';
import { clamp } from '../../core/algebra/clamp.ts';
import { complex, modulus } from '../../core/algebra/complex.ts';
import { crossings, windingNumber } from '../../core/stability/region/geometry.ts';
import type { Probe } from '../../core/stability/region/probe.ts';
import type { Region } from '../../core/stability/region/region.ts';
import { complexText, listed, numberText } from '../../core/wording.ts';
import type { Viewport } from '../../figure/plane/viewport.ts';
import type { MethodWithRegion } from './useCharacteristics.ts';

/** The shaded stretches of the horizontal line at height y. */
function stableIntervals(
  { unstable }: Region,
  { left, right, pixel }: Viewport,
  y: number,
): string[] {
  const cuts = crossings(unstable, y).map(({ x }) => x);
  const ends = [left, ...cuts.filter((x) => x > left && x < right).sort((a, b) => a - b), right];
  const text = (x: number) => numberText(Math.abs(x) < pixel / 4 ? 0 : x);
  return ends.slice(1).flatMap((to, k) => {
    const shaded = windingNumber(unstable, complex((ends[k] + to) / 2, y)) === 0;
    return shaded && to - ends[k] > pixel ? [`from ${text(ends[k])} to ${text(to)}`] : [];
  });
}

function height({ boundary }: Region, view: Box): number {
  let top = -Infinity;
  for (const arc of boundary) {
    for (let k = 0; k < arc.length; k += 2) {
      if (contains(view, complex(arc[k], arc[k + 1]))) top = Math.max(top, arc[k + 1]);
    }
  }
  return top;
}

/** The picture in words. It describes what is drawn; the verdicts are the report's. */
export function describeRegions(plotted: MethodWithRegion[], view: Viewport): string {
  const { left, right, bottom, top } = view;
  const y = bottom < 0 && top > 0 ? 0 : (bottom + top) / 2;
  const line = y === 0 ? 'the real axis' : `the line Im z = ${numberText(y)}`;
  const sentences = plotted.map(({ name, region, phi }) => {
    const stable = stableIntervals(region, view, y);
    const highest = height(region, view);
    const poles = phi.poles.filter((z) => contains(view, z)).map((z) => complexText(z));
    return [
      `${name} is stable on ${stable.length ? `${line} ${listed(stable)}` : `no stretch of ${line}`}`,
      highest > -Infinity
        ? `its boundary rises to ${numberText(highest)}i`
        : 'no boundary is in view',
      ...(region.isolated.length > 0 ? ['it is stable at the single point 0'] : []),
      ...(poles.length > 0 ? [`poles: ${listed(poles)}`] : []),
    ].join('; ');
  });
  const corners = `from ${complexText(complex(left, bottom))} to ${complexText(complex(right, top))}`;
  return `${[`The view runs ${corners}`, ...sentences].join('. ')}.`;
}

/** A modulus, with enough digits to tell it from 1. */
const modulusText = (size: number) =>
  numberText(size, clamp(2 - Math.floor(Math.log10(Math.abs(size - 1))), 3, 12));

/** The verdict at the probe in one word, and the reason for it. */
export function describeProbe({ verdict, roots }: Probe, scalar: boolean): [string, string] {
  const largest = roots.length > 0 ? modulus(roots[0].w) : 0;
  const quantity = roots.length > 1 ? 'largest |w|' : '|w|';
  switch (verdict) {
    case 'stable':
    case 'unstable':
      return [verdict, `${quantity} = ${modulusText(largest)}`];
    case 'huge':
      return ['unstable', '|w| is huge or infinite'];
    case 'boundary':
      return ['stable', roots.length > 1 ? 'the roots with |w| = 1 are simple' : '|w| = 1'];
    case 'repeated':
      return scalar
        ? ['unstable', 'a root with |w| = 1 is repeated']
        : ['borderline', 'a repeated eigenvalue with |w| = 1 needs all its eigenvectors'];
  }
}

export const describeRoots = ({ roots }: Probe): string =>
  listed(
    roots.map(({ w, multiplicity, place }) => {
      const times = multiplicity > 1 ? `, ${multiplicity} times` : '';
      return `${complexText(w)} (${place} the circle${times})`;
    }),
  ) || 'none';
