import { expect, test } from 'vitest';
import { analyze, readMethod } from '../../src/core/index.ts';
import { readProblem } from '../../src/core/problems/problem.ts';
import { compileProblem } from '../../src/core/problems/system.ts';
import { solve } from '../../src/core/solvers/solve.ts';
import { convergence } from '../../src/core/studies/convergence.ts';
import { method, scalar } from '../core/solvers/systems.ts';

test('the explicit formula of order 3 gets worse with a shorter step', () => {
  const decay = compileProblem(
    readProblem({
      variables: ['y'],
      equations: ['-y'],
      initial: ['1'],
      interval: ['0', '1'],
      exact: ['exp(-t)'],
    }),
  );
  const end = (steps: number) =>
    solve(method('unstable-order-3-explicit'), decay, { steps, start: 'exact' }).y[0];
  expect(end(10)).toBeCloseTo(-6.68, 2);
  expect(end(20) / 1e6).toBeCloseTo(-4.7, 1);
});

test('a parasite at −1.05 looks sound at first, and turns upwards later', () => {
  const family = readMethod({
    form: 'multistep',
    alpha: [-1.05, 0.05, 1],
    beta: [0.025, 2.025, 0],
  });
  const { points } = convergence(family, scalar('-y', '1'), { steps: [8, 64, 256] });
  const [coarse, middle, fine] = points.map(({ error }) => error);
  expect(middle).toBeLessThan(coarse / 10);
  expect(fine).toBeGreaterThan(10 * middle);
});

test('two parasites obey the root condition for −3/2 < b ≤ 3/2', () => {
  const zeroStable = (b: string) =>
    analyze({
      form: 'multistep',
      alpha: ['-1/2', `1/2 - (${b})`, `${b} - 1`, 1],
      beta: [0, 0, 0, `3/2 + (${b})`],
    }).zeroStable;
  expect(['-3/2', '-149/100', '3/2', '151/100'].map(zeroStable)).toEqual([
    false,
    true,
    true,
    false,
  ]);
});
