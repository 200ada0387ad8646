import { expect, test } from 'vitest';
import { analyze } from '../../src/core/index.ts';
import type { Method } from '../../src/core/methods/method.ts';
import { solve } from '../../src/core/solvers/solve.ts';
import { convergence } from '../../src/core/studies/convergence.ts';
import { endError, method, scalar, system } from '../core/solvers/systems.ts';

const b = ['1.208496649176', '-0.644363170684', '0.435866521508'];
const sdirk: Method = {
  form: 'runge-kutta',
  A: [[b[2], '0', '0'], ['0.282066739246', b[2], '0'], b],
  b,
};
const twin = method('dimsim-type2-p3-refined');

test('the twins share their stability function', () => {
  for (const rule of [sdirk, twin])
    expect(analyze(rule)).toMatchObject({ order: 3, lStable: true });
  const [one, other] = [sdirk, twin].map((rule) => {
    const { y } = solve(rule, scalar('-y', '1', ['0', '100']), { steps: 20 }).trajectory;
    return y[0][20] / y[0][19];
  });
  expect(one).toBeCloseTo(other, 9);
});

test('stiffness parts them', () => {
  const study = (rule: Method, lambda: string) =>
    convergence(rule, system('prothero-robinson-sine', { parameters: { lambda } }), {
      steps: [32, 64, 128, 256, 512],
      tEnd: 3,
      measure: 'largest',
    });
  const slopes = (lambda: string) =>
    [sdirk, twin].map((rule) => Math.round(study(rule, lambda).slope?.value ?? NaN));
  expect(slopes('-1')).toEqual([3, 3]);
  expect(slopes('-10000')).toEqual([1, 3]);
  expect(
    study(sdirk, '-10000').points[4].error / study(twin, '-10000').points[4].error,
  ).toBeGreaterThan(1000);
});

test.each([
  [20, '1.6e-5', '9.8e-7'],
  [80, '9.7e-7', '4.8e-9'],
  [320, '6.0e-8', '2.0e-11'],
])('advection on %d cells', (N, ...listed) => {
  const problem = system('advection-moving-data', { parameters: { N: `${N}` } });
  const error = (id: string) =>
    endError(solve(method(id), problem, { steps: N }), problem).toExponential(1);
  expect(['rk4', 'dimsim-type1-p4-midpoints-refined'].map(error)).toEqual(listed);
});

test('the nested methods are stable, and the third has order 1', () => {
  const reports = ['nested-2a', 'nested-2b', 'nested-3-as-published'].map((id) =>
    analyze(method(id)),
  );
  expect(reports.map(({ order }) => order)).toEqual([2, 2, 1]);
  for (const report of reports)
    expect(report).toMatchObject({ aStable: true, algebraicallyStable: true });
  const [third, second] = ['nested-3-as-published', 'nested-2a'].map((id) =>
    convergence(method(id), system('quadratic-decay'), {
      steps: [1024, 2048, 4096, 8192, 16384],
      tEnd: 1,
    }),
  );
  expect(third.slope?.value).toBeCloseTo(1, 0);
  expect(second.points[4].error).toBeLessThan(third.points[4].error / 100);
});
