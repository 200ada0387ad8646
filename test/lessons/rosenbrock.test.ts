import { expect, test } from 'vitest';
import { analyze, loadMethod, loadProblem, readProblem } from '../../src/core/index.ts';
import type { Method } from '../../src/core/methods/method.ts';
import { compileProblem } from '../../src/core/problems/system.ts';
import { solve } from '../../src/core/solvers/solve.ts';
import { convergence } from '../../src/core/studies/convergence.ts';

const STUDY = { steps: [16, 32, 64, 128, 256, 512], measure: 'largest' } as const;

test('on the circle GRK4T loses two orders in z, unless the constraint is eliminated', () => {
  const circle = compileProblem(loadProblem('circle-dae'));
  const slopes = (id: string) =>
    convergence(loadMethod(id), circle, STUDY).parts?.map(({ slope }) =>
      Math.round(slope?.value ?? NaN),
    );
  expect([slopes('grk4t'), slopes('dae4sf')]).toEqual([
    [4, 2],
    [4, 4],
  ]);
  const eliminated = compileProblem(readProblem("y' = sqrt(1 - y^2)\ny(0) = 0\nt in [0, 1]"));
  expect(convergence(loadMethod('grk4t'), eliminated, STUDY).slope?.value).toBeCloseTo(4, 1);
});

test.each([20, 200])('with γ = 1/2 the first error is still there after %i steps', (steps) => {
  const fast = compileProblem(readProblem("z' = 10^8 (cos(t) - z)\nz(0) = 2\nt in [0, 2]"));
  const { y } = solve(loadMethod('linearly-implicit-midpoint'), fast, { steps });
  expect(y[0] - Math.cos(2)).toBeCloseTo(1, 1);
});

test('two stages of order 2 damp a constraint from γ = 1/4 on, except at 1/2', () => {
  const reports = ['1/5', '1/4', '1/3', '1/2', '5'].map((g) =>
    analyze({
      form: 'rosenbrock',
      alpha: [
        [0, 0],
        [1, 0],
      ],
      gamma: [
        [g, 0],
        [`-1/2 - ${g}`, g],
      ],
      b: [0, 1],
    }),
  );
  expect(reports.map(({ order }) => order)).toEqual([2, 2, 2, 2, 2]);
  expect(reports.map(({ contraction }) => contraction)).toEqual(['7/2', 1, '-1/2', -1, '31/50']);
});

test('the repair gains an order on DAEs, and leaves R as it is', () => {
  const member = (g21: string, g31: string, g32: string): Method => ({
    form: 'rosenbrock',
    alpha: [
      ['0', '0', '0'],
      ['1', '0', '0'],
      ['1', '0', '0'],
    ],
    gamma: [
      ['1/2', '0', '0'],
      [g21, '1/2', '0'],
      [g31, g32, '1/2'],
    ],
    b: ['2/3', '1/6', '1/6'],
  });
  const { order, daeOrder, stabilityNumerator } = analyze(member('-1/2', '-1/2', '-1'));
  expect([order, daeOrder]).toEqual([3, 2]);
  expect(analyze(member('0', '-3/2', '-1/2'))).toMatchObject({ daeOrder: 3, stabilityNumerator });
});
