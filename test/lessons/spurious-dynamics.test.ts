import { expect, test } from 'vitest';
import { solve } from '../../src/core/solvers/solve.ts';
import { method, scalar } from '../core/solvers/systems.ts';

const after = (id: string, y: number, h: number, steps = 2000) =>
  solve(method(id), scalar('y*(1-y)', String(y), ['0', String(h * steps)]), { steps }).y[0];
const swing = (id: string, y: number, h: number) =>
  Math.abs(after(id, y, h) - after(id, y, h, 2001));

test('the explicit midpoint method settles at 2/h and at 1 + 2/h', () => {
  expect(after('explicit-midpoint', 0.5, 2.5)).toBeCloseTo(0.8, 14);
  for (const h of [0.9, 1, 1.1])
    expect(after('explicit-midpoint', 2.9, h)).toBeCloseTo(1 + 2 / h, 13);
  expect(after('explicit-midpoint', 2.9, 0.25)).toBeCloseTo(1, 14);
});

test.each([
  [(h: number) => 2 / h, 1 + Math.sqrt(5)],
  [(h: number) => 1 + 2 / h, Math.sqrt(5) - 1],
])('spurious point %# stops attracting where the lesson says', (point, end) => {
  const [below, above] = [0.99 * end, 1.01 * end];
  expect(after('explicit-midpoint', point(below) + 1e-3, below)).toBeCloseTo(point(below), 10);
  expect(swing('explicit-midpoint', point(above) + 1e-3, above)).toBeGreaterThan(0.01);
});

test("Euler's method has cycles of two and of three", () => {
  expect([2000, 2001].map((n) => after('forward-euler', 0.5, 2.3, n).toFixed(3)).sort()).toEqual([
    '0.688',
    '1.182',
  ]);
  expect(after('forward-euler', 0.5, 2.84, 2003)).toBeCloseTo(after('forward-euler', 0.5, 2.84), 8);
  expect(swing('forward-euler', 0.5, 2.84)).toBeGreaterThan(0.1);
});

test("Heun's method rests at 0.6 and at 1.2", () => {
  for (const y of [0.6, 1.2]) expect(after('heun-2', y + 0.01, 2.5)).toBeCloseTo(y, 12);
});

test('three-step Adams–Bashforth leaves the steady state at h = 6/11', () => {
  expect(swing('adams-bashforth-3', 0.99, 0.54)).toBeLessThan(1e-8);
  expect(swing('adams-bashforth-3', 0.99, 0.55)).toBeGreaterThan(0.01);
});
