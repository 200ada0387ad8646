import { expect, test } from 'vitest';
import { rootLayers } from '../../src/cells/stability/root-layers.ts';
import { boxAround } from '../../src/core/algebra/box.ts';
import { complex } from '../../src/core/algebra/complex.ts';
import type { Root } from '../../src/core/stability/region/distinct-roots.ts';
import { withFaintCrossings } from '../../src/figure/chart/crossings.ts';
import { labelBox, overlap } from '../../src/figure/plane/labels.ts';
import { fit } from '../../src/figure/plane/viewport.ts';

test('multiple and far roots have labels that are in the picture and clear of each other', () => {
  const view = fit(boxAround(complex(0), 1.6), { width: 220, height: 168 });
  const set = (...roots: [number, number][]) => ({
    roots: roots.map(([w, multiplicity]): Root => ({
      w: complex(w),
      multiplicity,
      place: 'outside',
    })),
    colour: 'ink' as const,
    shape: 'dot' as const,
  });
  const sets = [set([-5, 1], [1, 2], [0, 3]), set([-70, 2], [1, 3])];
  const labels = rootLayers(sets, view).filter((layer) => layer.kind === 'label');
  expect(labels.map(({ text }) => text)).toEqual(
    expect.arrayContaining(['5', '70 (×2)', '×2', '×3', '1', '−1']),
  );
  const boxes = labels.map((label) => labelBox(label, view));
  for (const [k, box] of boxes.entries()) {
    expect(box.left >= 0 && box.right <= view.width).toBe(true);
    for (const other of boxes.slice(k + 1)) expect(overlap(box, other)).toBe(0);
  }
});

test('the steps of an exploded run that jump the whole frame are faint', () => {
  const x = [0, 1, 2, 3, 4, 5, 6];
  const drawn = (y: number[]) =>
    withFaintCrossings({ name: 'run', x, y, colour: 'ink' }, { title: 'y' }, [-3, 3]);
  const [run, faint] = drawn(x.map((n) => (-2) ** n));
  expect(Array.from(run.y).slice(0, 5)).toEqual([1, -2, 4, NaN, -8]);
  expect(Array.from(faint.y).slice(0, 3)).toEqual([4, -8, NaN]);
  expect(faint.opacity).toBeLessThan(0.5);
  expect(drawn(x.map((n) => 2 ** n))).toHaveLength(1);
});
