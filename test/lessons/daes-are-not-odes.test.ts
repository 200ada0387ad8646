import { expect, test } from 'vitest';
import { compileProblem } from '../../src/core/problems/system.ts';
import { readEquations } from '../../src/core/problems/typed/read.ts';
import { solve } from '../../src/core/solvers/solve.ts';
import { convergence } from '../../src/core/studies/convergence.ts';
import { referenceSolution } from '../../src/core/studies/reference.ts';
import { method, system } from '../core/solvers/systems.ts';

const tension = (id: string, index: number, steps: number[]) =>
  convergence(method(id), system(`pendulum-index${index}`), { steps }).parts?.at(-1);

test('the tension does not converge', () => {
  expect(
    tension('sdirk-4-hairer-wanner', 3, [20, 40])?.points.map(({ error }) => error.toFixed(1)),
  ).toEqual(['3.3', '3.2']);
  expect(referenceSolution(system('pendulum-index3'), [1]).y[4][0].toFixed(2)).toBe('1.43');
});

test.each([
  ['sdirk-4-hairer-wanner', [4, 1, 0]],
  ['lobatto-iiic-3', [4, 2, 1]],
  ['radau-iia-3', [5, 3, 2]],
  ['bdf-2', [2, 2, 2]],
])('the orders of %s in the tension are %j', (id, orders) => {
  orders.forEach((order, k) =>
    expect(tension(id, k + 1, [20, 40])?.slope?.value).toBeCloseTo(order, 0),
  );
});

test('TR-BDF2 wins back an order at index 2', () => {
  const slopes = ['composite-theta-bdf2', 'tr-bdf2'].map(
    (id) => tension(id, 2, [40, 80])?.slope?.value ?? NaN,
  );
  expect(slopes.map(Math.round)).toEqual([1, 2]);
});

test('the consistent tension is 4.8', () => {
  const { y0 } = system('pendulum-index3', { initial: { x: 0.6, y: -0.8, u: 1.6, v: 1.2 } });
  expect(y0[4]).toBeCloseTo(4.8, 12);
});

test.each([0.8, 1.2, 2])('after a step %d times as long, backward Euler gives z = 1 + r', (r) => {
  const chain = compileProblem(readEquations("x' = y; y' = z; 0 = x - t^2").problem);
  const first = solve(method('backward-euler'), chain, { steps: 3, tEnd: 0.3 * r });
  const { y } = solve(
    method('backward-euler'),
    { ...chain, t0: first.t, y0: first.y },
    { steps: 1, tEnd: first.t + 0.1 },
  );
  expect(y[2]).toBeCloseTo(1 + r, 10);
});
