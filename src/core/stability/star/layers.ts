import type { Box } from '../../algebra/box.ts';
import { complex, polar, type Complex } from '../../algebra/complex.ts';
import { range } from '../../algebra/field.ts';
import { pack, type Packed } from '../../algebra/roots.ts';
import { errorScale, sectors } from './centre.ts';
import { followContours, type Scan } from './contour.ts';
import { fibres } from './sheets.ts';
import type { Surface } from './surface.ts';

/** The part of the plane on show, and the length in it of one pixel. */
export type Frame = Box & { pixel: number };

/** The side of a lattice cell, in pixels. Crossings are interpolated to a small part of it. */
const CELL = 3;
/** The number of nodes between the samples that look for small closed contours. */
const STRIDE = 12;

/**
 * Lattice lines that cover [min, max] with a margin, placed symmetrically about 0. They crowd
 * towards 0 so that a sector is several cells wide to within a pixel of its tip.
 */
function latticeLines(min: number, max: number, pixel: number, order: number): number[] {
  const cell = CELL * pixel;
  const growth = 1 / Math.max(order + 1, 4);
  const crowded = [];
  let edge = (growth * pixel) / 2;
  for (; growth * edge < cell; edge += growth * Math.max(edge, pixel)) crowded.push(edge);
  const [low, high] = [min - 3 * cell, max + 3 * cell];
  const even = (from: number, to: number) => {
    const first = Math.max(0, Math.ceil((from - edge) / cell));
    return range((to - edge) / cell - first).map((n) => edge + (first + n) * cell);
  };
  const negative = [...crowded, ...even(-high, -low)].map((x) => -x).reverse();
  return [...negative, ...crowded, ...even(low, high)].filter((x) => x >= low && x <= high);
}

/** The rows to search: a coarse net, the real axis, and a short row through each point. */
function scansThrough(points: Complex[], xs: number[], ys: number[]): Scan[] {
  const last = xs.length - 1;
  const net = range(ys.length / STRIDE).map((n) => n * STRIDE);
  return [
    ...net.map((row) => ({ row, from: 0, to: last, stride: STRIDE })),
    { row: ys.findIndex((y) => y > 0), from: 0, to: last, stride: 2 },
    ...points.flatMap((z) => {
      const [i, row] = [xs.findIndex((x) => x >= z.re), ys.findIndex((y) => y >= z.im)];
      const [from, to] = [Math.max(i - STRIDE, 0), Math.min(i + STRIDE, last)];
      return i > 0 && row > 0 ? [{ row, from, to, stride: 1 }] : [];
    }),
  ];
}

/**
 * The star as one layer a sheet: layer j, counted from 0, is the set where more than j roots have
 * |w| > |e^z|. Laid over each other they make the count map; alone, each is the star on one sheet,
 * with the sheets sorted by modulus. A layer is a list of rings for the even–odd rule.
 */
export function starLayers(surface: Surface, frame: Frame): Packed[][] {
  const { centre, poles, zeros, phi } = surface;
  const xs = latticeLines(frame.left, frame.right, frame.pixel, centre?.order ?? 0);
  const ys = latticeLines(frame.bottom, frame.top, frame.pixel, centre?.order ?? 0);
  // The picture is symmetric about the real axis, so mirrored rows share their samples.
  const rows = ys.map((y, j) => (y < 0 && ys.includes(-y) ? ys.indexOf(-y) : j));
  const samples = ys.map(() => new Array<number[] | undefined>(xs.length));
  const fibreAt = fibres(surface);

  function heightsAt(i: number, j: number): number[] {
    const known = samples[rows[j]][i];
    if (known) return known;
    const z = complex(xs[i], Math.abs(ys[j]));
    // Without the factor |z|^(p+1) the height is nearly linear across a cell.
    const scale = centre ? 1 + 1 / errorScale(centre, z) : 1;
    const { heights } = fibreAt(z);
    // Insertion sort puts the largest height first, and is quick since there are only a few.
    for (let k = 0; k < heights.length; k++) {
      const height = heights[k] * scale;
      let place = k;
      for (; place > 0 && heights[place - 1] < height; place--) heights[place] = heights[place - 1];
      heights[place] = height;
    }
    return (samples[rows[j]][i] = heights);
  }

  const tips = centre ? sectors(centre).map(({ angle }) => polar(8 * frame.pixel, angle)) : [];
  const scans = scansThrough([...tips, ...[...poles, ...zeros].map(({ z }) => z)], xs, ys);
  return range(phi.length - 1).map((sheet) =>
    followContours({ xs, ys, value: (i, j) => heightsAt(i, j)[sheet] }, scans).map(pack),
  );
}
