import { expect, test } from 'vitest';
import { analyze, readMethod } from '../../src/core/index.ts';
import type { Method } from '../../src/core/methods/method.ts';
import { treesOfOrder } from '../../src/core/order/trees.ts';
import { readProblem } from '../../src/core/problems/problem.ts';
import { compileProblem } from '../../src/core/problems/system.ts';
import { solve } from '../../src/core/solvers/solve.ts';
import { convergence } from '../../src/core/studies/convergence.ts';
import { method, scalar, system } from '../core/solvers/systems.ts';

const nested = readMethod({
  form: 'runge-kutta',
  A: [
    [0, 0, 0, 0],
    ['1/4', 0, 0, 0],
    [0, '1/3', 0, 0],
    [0, 0, '1/2', 0],
  ],
  b: [0, 0, 0, 1],
});

test('the nested method has the R(z) of RK4, and order 2', () => {
  const { order, stabilityNumerator } = analyze(nested);
  expect(order).toBe(2);
  expect(stabilityNumerator).toEqual(analyze(method('rk4')).stabilityNumerator);
});

test('its error is 500 times that of RK4, and 2000 times at half the step', () => {
  const error = (rule: Method, steps: number) =>
    convergence(rule, system('logistic'), { steps: [steps], measure: 'end' }).points[0].error;
  const ratios = [32, 64].map((steps) => error(nested, steps) / error(method('rk4'), steps));
  expect(ratios.map((ratio) => ratio.toPrecision(1))).toEqual(['5e+2', '2e+3']);
});

test('the system of the tree in the exercise reaches 1/42 at t = 1', () => {
  const tree = readProblem({
    variables: ['root', 'j', 'k'],
    equations: ['t*j*k', 't^2', 't'],
    initial: ['0', '0', '0'],
    interval: ['0', '1'],
  });
  expect(solve(method('prince-dormand-8-7'), compileProblem(tree), { steps: 1 }).y[0]).toBeCloseTo(
    1 / 42,
    12,
  );
});

test.each([
  [2, 3],
  [2 / 3, 2],
])('two stages with c₂ = %d show order %d on y′ = y²', (c, order) => {
  const rule = readMethod({
    form: 'runge-kutta',
    A: [
      [0, 0],
      [c, 0],
    ],
    b: [1 - 1 / (2 * c), 1 / (2 * c)],
  });
  const { slope } = convergence(rule, scalar('y^2', '1', ['0', '1/2']), { steps: [100, 200, 400] });
  expect(slope?.value).toBeCloseTo(order, 1);
});

test('the table counts the conditions of orders 3 to 8', () => {
  const conditions = (p: number): number =>
    p === 0 ? 0 : conditions(p - 1) + treesOfOrder(p).length;
  expect([3, 4, 5, 6, 7, 8].map(conditions)).toEqual([4, 8, 17, 37, 85, 200]);
});
