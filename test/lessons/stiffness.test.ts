import { expect, test } from 'vitest';
import { readProblem } from '../../src/core/problems/problem.ts';
import { compileProblem } from '../../src/core/problems/system.ts';
import { solve } from '../../src/core/solvers/solve.ts';
import { convergence } from '../../src/core/studies/convergence.ts';
import { method, scalar, system } from '../core/solvers/systems.ts';

const euler = method('forward-euler');

test('rounding errors explode, sooner at half the step, and not at all at h = 0.02', () => {
  const gentle = system('stiff-triangular');
  const error = (h: number, tEnd: number) =>
    Math.abs(solve(euler, gentle, { h, tEnd }).y[0] - Math.exp(-tEnd / 10));
  expect(error(0.1, 1.5)).toBeLessThan(0.05);
  expect(Math.floor(Math.log10(error(0.1, 2.5)))).toBe(7);
  expect(error(0.05, 1.5)).toBeGreaterThan(1);
  expect(error(0.02, 2.5)).toBeLessThan(0.001);
});

test.each([
  ['forward-euler', 240, '3.67e+3'],
  ['forward-euler', 260, '3.93e-4'],
  ['trapezoidal', 20, '6.53e-4'],
])('%s with %d steps errs by %s', (id, steps, error) => {
  const { points } = convergence(method(id), system('curtiss-hirschfelder'), {
    steps: [steps],
    measure: 'largest',
  });
  expect(points[0].error.toExponential(2)).toBe(error);
});

test('on the oscillator a looser tolerance hardly helps, and an implicit method does', () => {
  const oscillator = system('van-der-pol', { parameters: { mu: '30' }, interval: ['0', '60'] });
  const steps = (id: string, tol: number) => solve(method(id), oscillator, { tol }).stats.steps;
  const explicit = steps('dormand-prince-5-4', 1e-4);
  expect(explicit).toBeGreaterThan(1000);
  expect(steps('dormand-prince-5-4', 1e-2)).toBeGreaterThan(0.95 * explicit);
  expect(steps('radau-iia-3', 1e-4)).toBeLessThan(explicit / 5);
});

test('the damped spring decays only below h = 6/409', () => {
  const spring = compileProblem(
    readProblem({
      variables: ['x', 'v'],
      equations: ['v', '-6*v - 409*x'],
      initial: ['1', '0'],
      interval: ['0', '300'],
    }),
  );
  const size = (h: number) => Math.hypot(...solve(euler, spring, { h }).y);
  expect(size((0.99 * 6) / 409)).toBeLessThan(0.01);
  expect(size((1.01 * 6) / 409)).toBeGreaterThan(100);
});

test('RK4 holds the flame at 1 with 3600 steps, but not with 3580', () => {
  const gap = (steps: number) =>
    Math.abs(
      solve(method('rk4'), scalar('y^2 - y^3', '0.9999', ['0', '10000']), { steps }).y[0] - 1,
    );
  expect(gap(3600)).toBeLessThan(1e-10);
  expect(gap(3580)).toBeGreaterThan(1e-4);
});
