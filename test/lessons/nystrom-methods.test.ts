import { expect, test } from 'vitest';
import { readProblem } from '../../src/core/index.ts';
import { loadMethod } from '../../src/core/methods/catalogue.ts';
import { compileProblem } from '../../src/core/problems/system.ts';
import { analyze } from '../../src/core/report/analyze.ts';
import { solve } from '../../src/core/solvers/solve.ts';
import { endError, system } from '../core/solvers/systems.ts';

test.each([
  ['stormer', 0.0399, 0.041],
  ['numerov', 0.0485, 0.05],
  ['numerov-explicit', 0.069, 0.071],
])('on the Kramarz problem %s survives h = %f, but not %f', async (id, safe, unsafe) => {
  const [method, kramarz] = [await loadMethod(id), system('kramarz')];
  expect(endError(solve(method, kramarz, { h: safe }), kramarz)).toBeLessThan(0.01);
  expect(endError(solve(method, kramarz, { h: unsafe }), kramarz)).toBeGreaterThan(1000);
});

test('the two-step family is P-stable from a = 1/4, and has order 4 at 1/12', async () => {
  const numerov = await loadMethod('numerov');
  const reports = ['1/12', '249/1000', '1/4', '7'].map((a) => {
    const [b, none] = [
      [a, `1 - 2*${a}`, a],
      ['0', '0', '0'],
    ];
    return analyze({ ...numerov, A: [none, none, b], B: [b, none] });
  });
  expect(reports.map(({ order }) => order)).toEqual([4, 2, 2, 2]);
  expect(reports.map(({ pStable }) => pStable)).toEqual([false, false, true, true]);
});

test('with 20 steps a period, Störmer’s rule is half a period ahead after 120 periods', async () => {
  const oscillator = compileProblem(readProblem("y'' = -y; y(0) = 1; y'(0) = 0"));
  const { y } = solve(await loadMethod('stormer'), oscillator, {
    steps: 2400,
    tEnd: 240 * Math.PI,
  });
  expect(y[0]).toBeCloseTo(-1, 3);
});
