import { expect, test } from 'vitest';
import { iteratesOfStep, type IterationOptions } from '../../src/core/studies/stages.ts';
import { method, scalar, system } from '../core/solvers/systems.ts';

const cubic = (options: IterationOptions) =>
  iteratesOfStep(method('backward-euler'), system('cubic-decay'), options);

test.each([
  [0.1, [17, 7, 4]],
  [0.5, [193, 16, 5]],
  [1, ['fails', 24, 6]],
  [10, ['fails', 99, 7]],
])('with h = %d the three iterations need %j rounds', (h, rounds) => {
  const runs = (['functional', 'modified-newton', 'newton'] as const).map((iteration) =>
    cubic({ h, iteration }),
  );
  expect(runs.map(({ converged, updates }) => (converged ? updates.length : 'fails'))).toEqual(
    rounds,
  );
});

test('with h = 1 the guesses jump over the solution', () => {
  expect(cubic({ h: 1, iteration: 'functional' }).iterates.slice(0, 4).flat()).toEqual([
    1, 0, 1, 0,
  ]);
  expect(cubic({ h: 1, iteration: 'newton' }).iterates.at(-1)?.[0]).toBeCloseTo(0.6823, 4);
});

test('at h = 16/27 the updates near the solution neither shrink nor grow', () => {
  const { updates } = cubic({ h: 16 / 27, iteration: 'functional', guess: [0.750001] });
  expect(updates[10] / updates[0]).toBeCloseTo(1, 4);
});

test('functional iteration on the Gauss stages converges for |z| < √12', () => {
  const converges = (h: number) =>
    iteratesOfStep(method('gauss-2'), scalar('-y', '1', ['0', '10']), {
      h,
      iteration: 'functional',
    }).converged;
  expect([0.95, 1.01].map((share) => converges(share * Math.sqrt(12)))).toEqual([true, false]);
});
