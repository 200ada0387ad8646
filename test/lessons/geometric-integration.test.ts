import { expect, test } from 'vitest';
import { readMethod } from '../../src/core/index.ts';
import { solve } from '../../src/core/solvers/solve.ts';
import { carryPatch } from '../../src/core/studies/patch.ts';
import { distance, method, system } from '../core/solvers/systems.ts';

const pendulum = system('pendulum');
const spring = system('harmonic-oscillator');

test.each([
  ['nystrom-rk-3', 100, '2.4e-3'],
  ['nystrom-rk-3', 1000, '2.4e-2'],
  ['implicit-midpoint', 100, '8.8e-5'],
  ['implicit-midpoint', 1000, '8.8e-5'],
])('%s to t = %d errs in the energy by %s', (id, tEnd, error) => {
  let largest = 0;
  solve(
    method(id),
    pendulum,
    { h: 0.1, tEnd },
    {
      observe(_, [q, p]) {
        largest = Math.max(largest, Math.abs(p ** 2 / 2 - Math.cos(q) + Math.cos(1)));
      },
    },
  );
  expect(largest.toExponential(1)).toBe(error);
});

test('the midpoint rule has lost the phase at t = 1000, and RK4 has not', () => {
  const { y } = solve(method('dormand-prince-5-4'), pendulum, { tol: 1e-11, tEnd: 1000 });
  const error = (id: string) => distance(solve(method(id), pendulum, { h: 0.1, tEnd: 1000 }).y, y);
  expect(error('implicit-midpoint')).toBeGreaterThan(0.5);
  expect(error('rk4')).toBeCloseTo(0.003, 3);
});

test('the midpoint rule keeps the area of the disc', () => {
  expect(
    carryPatch(method('implicit-midpoint'), pendulum, { h: 0.2, tEnd: 5, times: [0, 5] }, 0.25)
      .areas[1],
  ).toBeCloseTo(1, 10);
});

test('a step with θ = 1/4 multiplies areas by 25/17', () => {
  const theta = readMethod({
    form: 'runge-kutta',
    A: [
      ['0', '0'],
      ['3/4', '1/4'],
    ],
    b: ['3/4', '1/4'],
  });
  expect(carryPatch(theta, spring, { h: 1, tEnd: 1, times: [0, 1] }, 0.25).areas[1]).toBeCloseTo(
    25 / 17,
    10,
  );
});

test('Störmer–Verlet conserves p² + (1 − h²/4) q² on the spring', () => {
  const [q, p] = solve('stormer-verlet', spring, { h: 0.5 }).y;
  expect(p ** 2 + (15 / 16) * q ** 2).toBeCloseTo(15 / 16, 13);
});
