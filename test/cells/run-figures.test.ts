import { expect, test } from 'vitest';
import { orderChart } from '../../src/cells/solution/panels/steps.tsx';
import { spectraOf, describeSpectrum } from '../../src/cells/solution/spectrum.ts';
import { run as solution } from '../../src/compute/tasks/solution.ts';
import { run as spectrum } from '../../src/compute/tasks/spectrum.ts';
import { requireProblem } from '../../src/core/problems/catalogue.ts';
import { method } from '../core/solvers/systems.ts';

const NAMED = [{ name: 'It', colour: 0 }];
const quietly = () => {};

test('the order is drawn as a staircase, with no slope between two orders', () => {
  const input = {
    methods: ['irks'],
    problem: requireProblem('logistic'),
    changes: {},
    options: { tol: 1e-6 },
  };
  const [{ x, y }] = orderChart(solution(input, quietly), NAMED).series;
  expect(new Set(Array.from(y)).size).toBeGreaterThan(1);
  for (let k = 1; k < x.length; k++) expect(x[k] === x[k - 1] || y[k] === y[k - 1]).toBe(true);
});

test.each([
  [0.1, '2 of 2 modes are unstable, growing by up to 50% a step'],
  [1, '2 of 2 modes are unstable, growing by up to a factor of 17.5 a step'],
])('Euler at h = %d on the eigenvalues −10 ± 15i: %s', (h, words) => {
  const input = {
    methods: [method('forward-euler')],
    problem: requireProblem('damped-rotation'),
    changes: {},
    options: { h },
  };
  const [modes] = spectraOf(spectrum({ ...input, powers: false }, quietly), NAMED);
  expect(describeSpectrum(modes)).toContain(words);
});
