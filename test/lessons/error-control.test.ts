import { expect, test } from 'vitest';
import { analyze } from '../../src/core/index.ts';
import { solve } from '../../src/core/solvers/solve.ts';
import { convergence } from '../../src/core/studies/convergence.ts';
import { localErrors } from '../../src/core/studies/local-errors.ts';
import { method, system } from '../core/solvers/systems.ts';

const pair = method('ralston-nystrom-2-3');
const steps = (id: string, tol: number) => solve(pair, system(id), { tol }).stats.steps;

test('a thousandth of the tolerance gives a hundredth of the error', () => {
  const { points } = convergence(pair, system('mathieu'), {
    tolerances: [1e-4, 1e-7],
    measure: 'largest',
  });
  expect(points.map(({ error }) => error.toPrecision(1))).toEqual(['0.09', '0.0009']);
  expect(steps('mathieu', 1e-4) / 450).toBeCloseTo(1, 1);
});

test('the devices estimate one trapezoidal step', () => {
  const [{ error, estimates }] = localErrors(method('trapezoidal'), system('quadratic-decay'), {
    h: 0.05,
    t: 1,
  }).steps;
  const { doubling, milne, deferred, zadunaisky } = estimates;
  const millionths = [error, doubling, milne, deferred, zadunaisky].map(
    (x) => x && (1e6 * x[0]).toFixed(2),
  );
  expect(millionths).toEqual(['3.63', '3.63', '3.90', '3.90', '4.45']);
});

test('stability sets a floor of 250 steps on the stiff problem', () => {
  for (const tol of [0.1, 0.01]) expect(steps('curtiss-hirschfelder', tol) / 250).toBeCloseTo(1, 1);
});

test('the extrapolated trapezoidal rule magnifies very stiff modes by 5/3', () => {
  expect(analyze(method('extrapolated-trapezoidal')).radiusAtInfinity).toBe('5/3');
});
