import { expect, test } from 'vitest';
import { tearingFrames } from '../../src/core/dae/display/tearing-frames.ts';
import { compileProblem } from '../../src/core/problems/system.ts';
import { solve } from '../../src/core/solvers/solve.ts';
import { typed } from '../core/dae/models.ts';
import { method } from '../core/solvers/systems.ts';

const CIRCUIT = typed(`u_1 = 2 i_1; u_2 = 3 i_2; i_C = 0.001 u_C'; u_1 + u_C = 10
u_2 = u_C; i_1 = i_2 + i_C; u_C(0) = 0`);

function voltage(id: string, h: number, steps: number): number {
  const system = compileProblem(CIRCUIT);
  return solve(method(id), system, { steps, tEnd: h * steps }).y[system.names.indexOf('u_C')];
}

test('the trapezoidal rule overshoots, and needs 96 steps to lose 99% of its error', () => {
  const error = (steps: number) => Math.abs(voltage('trapezoidal', 0.1, steps) - 6) / 6;
  expect(voltage('trapezoidal', 0.1, 1)).toBeCloseTo(11.7, 1);
  expect(-Math.log(error(1))).toBeCloseTo(0.048, 3);
  expect([95, 96].map((steps) => error(steps) < 0.01)).toEqual([false, true]);
});

test('the short step of backward Euler gives 30/11', () => {
  expect(voltage('backward-euler', 0.001, 1)).toBeCloseTo(30 / 11, 12);
});

test.each([
  ['backward-euler', [7, 7, 1]],
  ['radau-iia-2', [14, 14, 2]],
  ['dirk22', [14, 7, 1]],
])('Newton’s system for %s, whole, sorted and torn', (id, sizes) => {
  expect(tearingFrames(CIRCUIT, method(id), 0.1).sizes).toEqual(sizes);
});
