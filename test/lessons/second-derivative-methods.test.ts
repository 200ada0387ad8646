import { expect, test } from 'vitest';
import { characteristicOf } from '../../src/core/methods/region.ts';
import { analyze } from '../../src/core/report/analyze.ts';
import { solve } from '../../src/core/solvers/solve.ts';
import { radiusOnAxis } from '../../src/core/stability/region/radius.ts';
import { convergence } from '../../src/core/studies/convergence.ts';
import { method, system } from '../core/solvers/systems.ts';

test('BDF4 lets the damped rotation grow at h = 0.1, but not at 0.02', () => {
  const spin = system('damped-rotation', { parameters: { a: 1, b: 15 }, interval: [0, 5] });
  const size = (h: number) => Math.hypot(...solve(method('bdf-4'), spin, { h }).y);
  expect(size(0.1)).toBeGreaterThan(3);
  expect(size(0.02)).toBeLessThan(0.01);
});

test('the one-step family is A-stable from b = 1/2, where it has order 4', () => {
  const reports = ['49/100', '1/2', '2/3', '5'].map((b) =>
    analyze({
      form: 'multistep',
      alpha: ['-1', '1'],
      beta: [`1 - ${b}`, b],
      gamma: [`1/3 - ${b}/2`, `1/6 - ${b}/2`],
    }),
  );
  expect(reports.map(({ order }) => order)).toEqual([3, 4, 3, 3]);
  expect(reports.map(({ aStable }) => aStable)).toEqual([false, true, true, true]);
});

test('only the method of high stage order keeps its slope', () => {
  const slope = (id: string) =>
    convergence(method(id), system('kaps-quartic-stiff'), {
      steps: [16, 32, 64, 128, 256],
      measure: 'end',
    }).slope.value;
  expect(slope('sglm-aav-4')).toBeCloseTo(4, 0);
  expect(slope('sdirk-4-hairer-wanner')).toBeLessThan(2.5);
});

test('the printed method of order 6 has the radius 1.27 near 6i, and a run grows by that', () => {
  const published = method('sdimsim-implicit-6');
  const { y, radius } = radiusOnAxis(characteristicOf(published), 40);
  const largest = Math.max(...radius);
  expect(largest).toBeCloseTo(1.27, 2);
  expect(y[radius.indexOf(largest)]).toBeCloseTo(6, 0);
  const rotation = system('damped-rotation', { parameters: { a: 0, b: 6 } });
  const size = (tEnd: number) => Math.hypot(...solve(published, rotation, { h: 1, tEnd }).y);
  expect(size(61) / size(60)).toBeCloseTo(1.27, 2);
});
