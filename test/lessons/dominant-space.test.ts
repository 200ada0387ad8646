import { expect, test } from 'vitest';
import { loadMethod } from '../../src/core/index.ts';
import { solve } from '../../src/core/solvers/solve.ts';
import { errorParts } from '../../src/core/studies/error-parts.ts';
import { endError, method, system } from '../core/solvers/systems.ts';

const largest = (part: string, correction: string, steps: number) =>
  Math.max(
    ...errorParts(method('adams-bashforth-4'), system('cds-linear'), {
      steps,
      start: 'exact',
      correction,
    }).map((point) => point[part]),
  );

test('the correction brings the error from beyond 1e40 to 2e-8', () => {
  expect(largest('dominant', 'none', 21)).toBeGreaterThan(1e40);
  expect(largest('subdominant', 'inverse', 21) / 1e-8).toBeCloseTo(2, 0);
});

test.each([
  ['gradient-projection', 0],
  ['scalar', 2],
  ['inverse', 3],
])('the dominant error of %s falls like h^%s', (correction, power) => {
  expect(
    Math.log2(largest('dominant', correction, 21) / largest('dominant', correction, 42)),
  ).toBeCloseTo(power, 0);
});

test('the inverse method errs like h² until h = 0.0008', () => {
  const cosine = system('ilmm-cosine', { interval: [0, 1] });
  const error = (h: number) =>
    endError(solve(loadMethod('ilmm-3'), cosine, { h, start: 'exact' }), cosine);
  expect(Math.log10(error(0.01) / error(0.001))).toBeCloseTo(2, 1);
  expect(error(0.00081)).toBeLessThan(1e-9);
  expect(error(0.00076)).toBeGreaterThan(1);
});
