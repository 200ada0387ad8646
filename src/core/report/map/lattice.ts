import { clamp } from '../../algebra/clamp.ts';
import type { Complex } from '../../algebra/complex.ts';
import { range } from '../../algebra/field.ts';
import { followContours } from '../../stability/star/contour.ts';
import type { Axis } from './family.ts';

/** The offsets differ, so that nodes miss lines such as x = y, where methods often degenerate. */
const OFFSETS = [0.53, 0.41];

/** n nodes across each axis, and its two ends. */
export function latticeOf(axes: Axis[], n: number): number[][] {
  return axes.map(({ min, max }, axis) => {
    const step = (max - min) / n;
    const decimals = clamp(Math.ceil(-Math.log10(step)) + 1, 0, 100);
    const nodes = range(n).map((k) => Number((min + (k + OFFSETS[axis]) * step).toFixed(decimals)));
    return [min, ...nodes, max];
  });
}

/** f on the nodes, computed once for each. The ends take the values of their neighbours. */
export function onLattice<T>([xs, ys]: number[][], f: (x: number, y: number) => T) {
  const known = new Map<number, { value: T }>();
  const inner = (k: number, nodes: number[]) => clamp(k, 1, nodes.length - 2);
  return (column: number, row: number): T => {
    const [i, j] = [inner(column, xs), inner(row, ys)];
    const entry = known.get(j * xs.length + i) ?? { value: f(xs[i], ys[j]) };
    known.set(j * xs.length + i, entry);
    return entry.value;
  };
}

/** Contours round the positive values, found from every `stride`-th node and then followed. */
export function ringsOf(
  [xs, ys]: number[][],
  stride: number,
  value: (i: number, j: number) => number,
): Complex[][] {
  const scans = range(Math.ceil((ys.length - 2) / stride)).map((k) => ({
    row: 1 + k * stride,
    from: 1,
    to: xs.length - 2,
    stride,
  }));
  return followContours({ xs, ys, value }, scans);
}
