import { expect, test } from 'vitest';
import { analyze } from '../../src/core/index.ts';
import { collocation } from '../../src/core/methods/families/collocation.ts';
import type { Method } from '../../src/core/methods/method.ts';
import { valueToNumber } from '../../src/core/properties/properties.ts';
import { solve } from '../../src/core/solvers/solve.ts';
import { convergence } from '../../src/core/studies/convergence.ts';
import { method, scalar, system } from '../core/solvers/systems.ts';

const error = (rule: Method, problem: string, steps: number) =>
  convergence(rule, system(problem), {
    steps: [steps],
    measure: 'end',
  }).points[0].error.toExponential(1);

test('even spacing gives order 2, and the Gauss nodes far more', () => {
  const even = collocation(['1/3', '2/3']);
  expect([8, 16].map((steps) => error(even, 'logistic', steps))).toEqual(['4.6e-4', '1.2e-4']);
  const gauss = ['implicit-midpoint', 'gauss-2', 'gauss-3'].map((id) =>
    error(method(id), 'logistic', 16),
  );
  expect(gauss).toEqual(['1.1e-3', '1.4e-7', '2.2e-10']);
});

test('two nodes are A-stable when their sum is at least 1', () => {
  const reports = ['0.74', '3/4', '1'].map((c) => analyze(collocation(['1/4', c])));
  expect(reports.map(({ aStable }) => aStable)).toEqual([false, true, true]);
  expect(valueToNumber(reports[0].radiusAtInfinity ?? NaN)).toBeCloseTo(
    (0.75 * 0.26) / (0.25 * 0.74),
    10,
  );
});

test.each([
  ['gauss-2', 4, '2.3e-4'],
  ['radau-iia-2', 3, '6.4e-10'],
])('a strong pull reduces %s from order %d to 2', (id, order, stiffError) => {
  const slope = (a: string) =>
    convergence(method(id), system('prothero-robinson-very-stiff', { parameters: { a } }), {
      steps: [10, 20, 40],
      measure: 'end',
    }).slope?.value;
  expect(slope('-1')).toBeCloseTo(order, 0);
  expect(slope('-1000000')).toBeCloseTo(2, 0);
  expect(error(method(id), 'prothero-robinson-very-stiff', 10)).toBe(stiffError);
});

test('beside 0 and 1/3, the node 5/6 gives order 4', () => {
  expect(['2/3', '5/6', '1'].map((c) => analyze(collocation(['0', '1/3', c])).order)).toEqual([
    3, 4, 3,
  ]);
});

test('the middle weight changes sign at d = 1/√12', () => {
  // This f is positive at the middle node and zero at the others.
  const sign = (d: number) =>
    Math.sign(
      solve(collocation([`1/2 - ${d}`, '1/2', `1/2 + ${d}`]), scalar(`${d}^2 - (t - 1/2)^2`, '0'), {
        steps: 1,
      }).y[0],
    );
  expect([0.2886, 0.2887, 0.5].map(sign)).toEqual([-1, 1, 1]);
});
