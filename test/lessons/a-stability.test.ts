import { expect, test } from 'vitest';
import { analyze } from '../../src/core/index.ts';
import { solve } from '../../src/core/solvers/solve.ts';
import { method, scalar } from '../core/solvers/systems.ts';

test('RK4 falls off a cliff between h = 0.125 and h = 0.15', () => {
  const tracking = scalar('-20*(y - sin(t)) + cos(t)', '0', ['0', '9']);
  const error = (steps: number) => {
    const { t, y } = solve(method('rk4'), tracking, { steps }).trajectory;
    return Math.max(...y[0].map((value, n) => Math.abs(value - Math.sin(t[n]))));
  };
  expect(error(72)).toBeLessThan(0.01);
  expect(error(60)).toBeGreaterThan(1000);
});

test('the trapezoidal rule needs 1727 steps to damp z = −1000 a thousandfold', () => {
  const run = solve(method('trapezoidal'), scalar('-1000*y', '1', ['0', '1800']), { steps: 1800 });
  expect(run.trajectory.y[0].findIndex((y) => Math.abs(y) < 1e-3)).toBe(1727);
});

test('the two-step family is A-stable from b = 1/2, and has order 3 at 5/12', () => {
  const report = (b: string) =>
    analyze({ form: 'multistep', alpha: [0, -1, 1], beta: [`${b} - 1/2`, `3/2 - 2*${b}`, b] });
  expect(['49/100', '1/2', '51/100', '100'].map((b) => report(b).aStable)).toEqual([false, true, true, true]);
  expect(report('5/12').order).toBe(3);
});
