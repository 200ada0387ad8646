import { complex, type Complex } from '../../algebra/complex.ts';
import { range } from '../../algebra/field.ts';
import { crossings } from './geometry.ts';
import type { Region } from './region.ts';
import type { Window } from './window.ts';

/** The side of a cell of the grid on which components are told apart, in pixels. */
const CELL = 5;

/** One of the connected components into which the locus cuts the window. */
export interface Component {
  /** A point deep inside the component. */
  at: Complex;
  /** The number of roots outside the unit circle. */
  count: number;
}

/** The components that have room for a label. */
export function components(
  { unstable }: Region,
  { left, right, bottom, top, pixel }: Window,
): Component[] {
  const side = CELL * pixel;
  const columns = Math.ceil((right - left) / side);
  const point = (k: number) =>
    complex(left + ((k % columns) + 0.5) * side, bottom + (Math.floor(k / columns) + 0.5) * side);
  const counts = range(Math.ceil((top - bottom) / side)).flatMap((i) => {
    const row = new Array<number>(columns).fill(0);
    for (const { x, sense } of crossings(unstable, point(i * columns).im)) {
      for (let j = 0; j < columns && left + (j + 0.5) * side < x; j++) row[j] -= sense;
    }
    return row;
  });
  const neighbours = (k: number) =>
    [k - columns, k + columns, k % columns ? k - 1 : -1, (k + 1) % columns ? k + 1 : -1].filter(
      (next) => counts[next] === counts[k],
    );

  // The search runs breadth first from the edges, so that `order` ends with the deepest cells.
  const order = range(counts.length).filter((k) => neighbours(k).length < 4);
  const depth = new Map(order.map((k) => [k, 0]));
  for (const k of order) {
    for (const next of neighbours(k).filter((cell) => !depth.has(cell))) {
      depth.set(next, (depth.get(k) ?? 0) + 1);
      order.push(next);
    }
  }

  // The numbers of the axes stand below the real axis and to the left of the imaginary one.
  const isFree = ({ re, im }: Complex) =>
    Math.abs(im / pixel + 6) > 20 && Math.abs(re / pixel + 12) > 22;
  const roomy = order.filter((k) => depth.get(k) !== 0).reverse();
  const labelled = new Set<number>();
  const found = [];
  for (const k of [...roomy.filter((cell) => isFree(point(cell))), ...roomy]) {
    if (labelled.has(k)) continue;
    found.push({ at: point(k), count: counts[k] });
    const component = new Set([k]);
    for (const cell of component) {
      labelled.add(cell);
      neighbours(cell).forEach((next) => component.add(next));
    }
  }
  return found;
}
