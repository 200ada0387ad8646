import { expect, test } from 'vitest';
import { analyze } from '../../src/core/index.ts';
import { readMethod } from '../../src/core/methods/schema.ts';
import { valueToNumber } from '../../src/core/properties/properties.ts';
import { convergence } from '../../src/core/studies/convergence.ts';
import { method, system } from '../core/solvers/systems.ts';

const decay = system('quadratic-decay');

/** The explicit method of order 2 with ρ = (w − 1)(w − a). */
const twoStep = (a: string) =>
  readMethod({
    form: 'multistep',
    alpha: [a, `-1 - (${a})`, 1],
    beta: [`-(1 + (${a}))/2`, `(3 - (${a}))/2`, 0],
  });

test('two Euler steps cost the three-step Adams–Bashforth method an order', () => {
  const run = (start: 'euler' | 'exact' | 'automatic') =>
    convergence(method('adams-bashforth-3'), decay, {
      steps: [200, 400, 800, 1600],
      measure: 'end',
      start,
    });
  const { points, slope } = run('euler');
  expect(points.slice(0, 2).map(({ error }) => error.toExponential(1))).toEqual([
    '4.7e-5',
    '1.1e-5',
  ]);
  expect(slope?.value).toBeCloseTo(2, 0);
  expect(run('exact').slope?.value).toBeCloseTo(3, 1);
  expect(run('automatic').slope?.value).toBeCloseTo(3, 1);
});

test.each([
  ['0', 5 / 12],
  ['-5/7', 5 / 24],
  ['-1', 1 / 6],
])('the root %s gives C₃/σ(1) = %d', (a, constant) => {
  expect(valueToNumber(analyze(twoStep(a)).scaledErrorConstant ?? NaN)).toBeCloseTo(constant, 12);
});

test('the root −5/7 halves the global error', () => {
  const error = (a: string) =>
    convergence(twoStep(a), decay, { steps: [3200], measure: 'end' }).points[0].error;
  expect(error('-5/7') / error('0')).toBeCloseTo(1 / 2, 2);
});
