import { expect, test } from 'vitest';
import { solve } from '../../src/core/solvers/solve.ts';
import { exactAt, method, scalar, system } from '../core/solvers/systems.ts';

const euler = method('forward-euler');
const ends = (equation: string) =>
  [10, 100, 1000].map((steps) => solve(euler, scalar(equation, '1'), { steps }).y[0]);

function largestDecayError(rate: number, steps: number): number {
  const { t, y } = solve(euler, scalar(`-${rate}*y`, '1'), { steps }).trajectory;
  return Math.max(...y[0].map((value, n) => Math.abs(value - Math.exp(-rate * t[n]))));
}

test('the logistic forecast falls behind', () => {
  const [y] = solve(euler, system('logistic'), { steps: 4 }).trajectory.y;
  expect(y[1]).toBeCloseTo(0.19, 12);
  expect(y[3]).toBeCloseTo(0.57, 2);
  expect(exactAt(system('logistic'), 3)[0]).toBeCloseTo(0.691, 3);
});

test('a digit costs ten times the work, and a pole goes unnoticed', () => {
  expect(ends('y').map((y) => (Math.E - y).toPrecision(3))).toEqual(['0.125', '0.0135', '0.00136']);
  expect(ends('y^2').map((y) => y.toPrecision(3))).toEqual(['6.13', '30.4', '193']);
});

test('the error of a decay peaks at h/(2e) times its rate', () => {
  expect(largestDecayError(100, 1000)).toBeCloseTo(0.019, 3);
  expect(1000 * largestDecayError(1, 1000)).toBeCloseTo(1 / (2 * Math.E), 3);
});
