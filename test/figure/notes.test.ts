import { expect, test } from 'vitest';
import type { Note } from '../../src/figure/chart/data.ts';
import { notePosition, type Range } from '../../src/figure/chart/ranges.ts';

const AXES = { x: { title: 'h', log: true }, y: { title: 'error', log: true } };
const FIXED: Note = { x: 1e-3, y: 1e-6, text: 'h²', colour: 'muted', side: 'left' };
const GUIDE: Note = { ...FIXED, towards: { x: 0.1, y: 0.01 } };

test.each<[Range, Range]>([
  [
    [-4, 0],
    [-5, 0],
  ],
  [
    [-2, 0],
    [-8, 0],
  ],
])('the label of a guide slides along it into the frame %j by %j', (across, up) => {
  const { x, y } = notePosition(GUIDE, AXES, { x: across, y: up });
  expect(y).toBeCloseTo(2 * x, 12);
  expect(x).toBeGreaterThan(across[0]);
  expect(y).toBeGreaterThan(up[0]);
});

test('a label that is in the frame, or names no line, stays where it is', () => {
  expect(notePosition(GUIDE, AXES, { x: [-4, 0], y: [-8, 0] })).toEqual({ x: -3, y: -6 });
  expect(notePosition(FIXED, AXES, { x: [-2, 0], y: [-5, 0] })).toEqual({ x: -3, y: -6 });
});
