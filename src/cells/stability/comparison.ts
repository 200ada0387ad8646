import { contains } from '../../core/algebra/box.ts';
import { windingNumber } from '../../core/stability/region/geometry.ts';
import type { Region } from '../../core/stability/region/region.ts';
import type { DataLayer } from '../../figure/export/figure-data.ts';
import type { Colour } from '../../figure/plane/layers.ts';
import type { LegendEntry } from '../../figure/plane/Legend.tsx';
import { fromScreen, onScreen, type Viewport } from '../../figure/plane/viewport.ts';

/** In pixels: the distance between ticks, their length, and where stability is tested beside a curve. */
const [SPACING, LENGTH, BESIDE] = [13, 7, 1.5];
const COMMON = { colour: 'muted', opacity: 0.16 } as const;

/** Short strokes from the boundary of a region into it. `phase`, from 0 to 1, shifts them along it. */
export function stableSideTicks({ boundary, unstable }: Region, view: Viewport, phase = 0.5) {
  const ticks: number[][] = [];
  function addTick(x: number, y: number, normalX: number, normalY: number): void {
    const at = (distance: number) =>
      fromScreen(view, x + distance * normalX, y + distance * normalY);
    const foot = at(0);
    if (!contains(view, foot)) return;
    const isStable = (distance: number) => windingNumber(unstable, at(distance)) === 0;
    const side = [1, -1].find((sign) => isStable(sign * BESIDE));
    // In a thin region a whole tick would end on unstable ground.
    const length = side && [LENGTH, LENGTH / 2].find((whole) => isStable(side * (whole + BESIDE)));
    if (!side || !length) return;
    const tip = at(side * length);
    ticks.push([foot.re, foot.im, tip.re, tip.im]);
  }
  let ahead = phase * SPACING;
  for (const arc of boundary) {
    const points = onScreen(view, arc, false);
    for (let k = 0; k + 3 < points.length; k += 2) {
      const [x, y] = [points[k], points[k + 1]];
      const [dx, dy] = [points[k + 2] - x, points[k + 3] - y];
      const length = Math.hypot(dx, dy);
      if (!Number.isFinite(length)) continue;
      for (; ahead < length; ahead += SPACING) {
        const [u, v] = [dx / length, dy / length];
        addTick(x + ahead * u, y + ahead * v, -v, u);
      }
      ahead -= length;
    }
  }
  return ticks;
}

interface Compared {
  region: Region;
  colour: Colour;
  embedded: boolean;
}

/**
 * What tells stable from unstable among several regions, whose own shades would mix: ticks on the
 * stable side of each boundary, and one shade where all are stable. Winding numbers count unstable
 * roots, so their sum is 0 exactly there.
 */
export function comparisonLayers(regions: readonly Compared[], view: Viewport): DataLayer[] {
  const main = regions.filter(({ embedded }) => !embedded);
  if (main.length < 2) return [];
  const curves = main.flatMap(({ region }) => region.unstable);
  return [
    { kind: 'fill', curves, rule: 'zero', ...COMMON, guide: true },
    ...main.map(({ region, colour }, k): DataLayer => {
      const ticks = stableSideTicks(region, view, (k + 0.5) / main.length);
      return { kind: 'line', curves: ticks, colour, width: 1.25, guide: true };
    }),
  ];
}

export const COMPARISON_LEGEND: LegendEntry[] = [
  { colour: COMMON.colour, fill: COMMON.opacity, label: 'stable for all' },
  { colour: 'ink', label: 'Each method is stable on the side of its ticks.' },
];
