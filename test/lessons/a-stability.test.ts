import { expect, test } from 'vitest';
import { analyze } from '../../src/core/index.ts';
import { readProblem } from '../../src/core/problems/problem.ts';
import { compileProblem } from '../../src/core/problems/system.ts';
import { solve } from '../../src/core/solvers/solve.ts';
import { method, scalar } from '../core/solvers/systems.ts';

test('BDF4 quietens the bell with short steps and with long ones, but not in between', () => {
  const bell = compileProblem(
    readProblem({
      variables: ['u', 'v'],
      equations: ['-u + 10*v', '-10*u - v'],
      initial: ['0', '1'],
      interval: ['0', '20'],
      exact: ['exp(-t)*sin(10*t)', 'exp(-t)*cos(10*t)'],
    }),
  );
  const amplitude = (steps: number) =>
    Math.hypot(...solve(method('bdf-4'), bell, { steps, start: 'exact' }).y);
  expect(amplitude(400)).toBeLessThan(1e-8);
  expect(amplitude(100).toPrecision(2)).toBe('4.4e+4');
  expect(amplitude(40)).toBeCloseTo(0.004, 3);
});

test('leapfrog explodes on a plain decay', () => {
  const [y] = solve(method('leapfrog'), scalar('-y', '1', ['0', '20']), {
    steps: 200,
    start: 'euler',
  }).trajectory.y;
  expect([50, 100, 200].map((n) => y[n].toPrecision(2))).toEqual(['0.37', '54', '1.2e+6']);
});

test('three-stage SDIRK tableaux of order 3 are A-stable from 1/3 to 1.068579', () => {
  const reports = ['3333/10^4', '1/3', '1068579/10^6', '1068580/10^6'].map((g) => {
    const outer = `1/(6*(2*${g} - 1)^2)`;
    const a32 = `24*(1/2 - ${g})*((${g})^2 - ${g} + 1/6)`;
    const A = [
      [g, 0, 0],
      [`1/2 - ${g}`, g, 0],
      [`1 - 2*${g} - ${a32}`, a32, g],
    ];
    return analyze({ form: 'runge-kutta', A, b: [outer, `1 - 2*${outer}`, outer] });
  });
  expect(reports.map(({ aStable }) => aStable)).toEqual([false, true, true, false]);
  expect(reports[1].order).toBe(3);
});

test('the trapezoidal rule needs 1727 steps to damp z = −1000 a thousandfold', () => {
  const run = solve(method('trapezoidal'), scalar('-1000*y', '1', ['0', '1800']), { steps: 1800 });
  expect(run.trajectory.y[0].findIndex((y) => Math.abs(y) < 1e-3)).toBe(1727);
});

test('the two-step family is A-stable from b = 1/2, and has order 3 at 5/12', () => {
  const report = (b: string) =>
    analyze({ form: 'multistep', alpha: [0, -1, 1], beta: [`${b} - 1/2`, `3/2 - 2*${b}`, b] });
  expect(['49/100', '1/2', '51/100', '100'].map((b) => report(b).aStable)).toEqual([
    false,
    true,
    true,
    true,
  ]);
  expect(report('5/12').order).toBe(3);
});
