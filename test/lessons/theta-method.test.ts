import { expect, test } from 'vitest';
import { readMethod } from '../../src/core/methods/schema.ts';
import { readProblem } from '../../src/core/problems/problem.ts';
import { compileProblem } from '../../src/core/problems/system.ts';
import { solve } from '../../src/core/solvers/solve.ts';
import { convergence } from '../../src/core/studies/convergence.ts';
import { method, scalar, system } from '../core/solvers/systems.ts';

test('the spring gains sevenfold, loses sevenfold, or holds', () => {
  const spring = compileProblem(
    readProblem({
      variables: ['x', 'v'],
      equations: ['v', '-x'],
      initial: ['1', '0'],
      interval: ['0', '20'],
    }),
  );
  const amplitude = (id: string) => Math.hypot(...solve(method(id), spring, { steps: 100 }).y);
  expect(amplitude('forward-euler')).toBeCloseTo(7.1, 1);
  expect(amplitude('forward-euler') * amplitude('backward-euler')).toBeCloseTo(1, 8);
  expect(amplitude('trapezoidal')).toBeCloseTo(1, 8);
});

test.each([
  ['forward-euler', '0.016'],
  ['trapezoidal', '0.000089'],
])('%s errs by %s with h = 0.02', (id, error) => {
  const { points } = convergence(method(id), system('forced-decay'), {
    steps: [500],
    measure: 'largest',
  });
  expect(points[0].error.toPrecision(2)).toBe(error);
});

test('the answers give an exact step, and a step that lands on zero', () => {
  const step = (theta: number, equation: string, h: string) => {
    const b = [1 - theta, theta];
    const rule = readMethod({ form: 'runge-kutta', A: [[0, 0], b], b });
    return solve(rule, scalar(equation, '1', ['0', h]), { steps: 1 }).y[0];
  };
  expect(step(1 / (Math.E - 1), '-y', '1')).toBeCloseTo(1 / Math.E, 10);
  expect(step(3 / 4, '-50*y', '2/25')).toBeCloseTo(0, 10);
});

test.each(['forward-euler', 'trapezoidal'])('%s has only order 1 on the sawtooth', (id) => {
  const { points } = convergence(method(id), system('sawtooth'), {
    steps: [800, 8000],
    measure: 'largest',
  });
  expect(Math.abs(points[0].error - 0.07)).toBeLessThan(0.007);
  expect(points[1].error).toBeCloseTo(0.01, 2);
});
