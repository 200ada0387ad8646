import { expect, test } from 'vitest';
import { readProblem } from '../../src/core/problems/problem.ts';
import { compileProblem } from '../../src/core/problems/system.ts';
import { Jacobian } from '../../src/core/solvers/newton/jacobian.ts';
import { solve } from '../../src/core/solvers/solve.ts';
import { convergence } from '../../src/core/studies/convergence.ts';
import { powerNorms } from '../../src/core/studies/linearised.ts';
import { distance, method, system } from '../core/solvers/systems.ts';

const euler = method('forward-euler');

test('one more point turns the cooling rod into a zigzag', () => {
  const temperatures = (points: string) => {
    const rod = readProblem({
      variables: ['u'],
      equations: ['(u_left - 2*u + u_right)/dx^2'],
      initial: ['min(2*x, 2 - 2*x)'],
      interval: ['0', '0.1'],
      grid: { points, domain: ['0', '1'], boundary: [['0', '0']] },
    });
    return solve(euler, compileProblem(rod), { h: 0.00125 }).y;
  };
  expect(Math.max(...temperatures('19'))).toBeCloseTo(0.3, 2);
  expect(Math.max(...temperatures('20').map(Math.abs))).toBeCloseTo(75, 0);
});

test('at Courant number 1 the pulse returns whole', () => {
  const ring = system('advection-upwind');
  expect(distance(solve(euler, ring, { h: 0.02 }).y, ring.y0)).toBeLessThan(1e-13);
});

test.each([
  [10, '4e+3'],
  [20, '2e+8'],
  [40, '4e+17'],
])('at Courant number 1.5 the powers on %d points climb to %s', (N, peak) => {
  const cut = system('advection-upwind-inflow', { parameters: { N: String(N) } });
  const jacobian = new Jacobian(cut);
  jacobian.update(0, cut.y0);
  const { norms } = powerNorms(euler, cut, { J: jacobian.powers[0], h: 1.5 / (N + 1) }, 3 * N);
  expect(Math.max(...norms).toExponential(0)).toBe(peak);
});

test.each([
  ['lie-splitting', 1],
  ['strang-splitting', 2],
])('%s has slope %d on Fisher’s equation', (id, slope) => {
  expect(
    convergence(id, system('fisher'), { steps: [8, 16, 32, 64, 128] }).slope?.value,
  ).toBeCloseTo(slope, 1);
});
