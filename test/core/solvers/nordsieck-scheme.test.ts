import { describe, expect, test } from 'vitest';
import { readProblem, readMethod, analyze } from '../../../src/core/index.ts';
import { compileProblem } from '../../../src/core/problems/system.ts';
import { solve } from '../../../src/core/solvers/solve.ts';
import { adamsResiduals, selfStartErrors } from '../../../src/core/studies/nordsieck.ts';
import { distance, endError, GENERAL, scalar, system } from './systems.ts';
import tables from '../../fixtures/tables/multistep.json';

const run = (problem: string, tol: number, maxStep: number, id = 'nordsieck-1965') =>
  solve(id, system(`nordsieck-${problem}`), { tol, maxStep });

describe('the tables of Lewis and Stovall', () => {
  test.each(tables['nordsieck-oscillator-endpoint'])('oscillator at %s', (tol, y1, y2, steps) => {
    const { y, stats } = run('oscillator', tol, 1);
    expect(stats.steps).toBe(steps);
    expect(y[0]).toBeCloseTo(y1, 11);
    expect(y[1]).toBeCloseTo(y2, 9);
  });

  test.each(tables['nordsieck-legendre-endpoint'])('Legendre at %s', (tol, y1, y2, steps) => {
    const { y, stats } = run('legendre', tol, 1 / 8);
    expect(stats.steps).toBe(steps);
    expect(distance(y, [y1, y2])).toBeLessThan(1e-9);
  });

  test.each(tables['nordsieck-pulse-steps'])('pulse at 2^%s', (power, steps, least, end) => {
    const { y, stats, trajectory } = run('pulse', 2 ** power, 2 ** -8);
    expect(stats.steps).toBe(steps);
    expect(Math.log2(Math.min(...trajectory.h.slice(1, -1)))).toBe(least);
    expect(2 ** 20 * y[0]).toBeCloseTo(end, 7);
  });

  test.each(tables['nordsieck-spike-steps'])('spike at 2^%s', (power, steps, end) => {
    for (const id of ['nordsieck', 'nordsieck-1965']) {
      const { y, stats } = run('spike', 2 ** power, 2 ** -8, id);
      expect(stats.steps).toBe(steps);
      expect(2 ** 20 * y[0]).toBeCloseTo(end, 8);
    }
  });

  test.each(tables['nordsieck-power-endpoint'])('power at 2^%s', (power, ...row) => {
    ['nordsieck-1965', 'nordsieck'].forEach((id, j) => {
      const { y, stats } = run('power', 2 ** power, 1 / 16, id);
      expect(stats.steps).toBe(row[2 * j]);
      expect(y[0]).toBeCloseTo(row[2 * j + 1], 7);
    });
  });

  test.each(tables['nordsieck-bessel-endpoint'])('Bessel at 2^%s', (power, steps, y1, y2) => {
    const { y, stats } = run('bessel', 2 ** power, 1);
    expect(stats.steps).toBe(steps);
    expect(distance(y, [y1, y2])).toBeLessThan(6e-9);
  });
});

test('at a fixed step it has order 6, and meets the Adams–Moulton formula to rounding', () => {
  const [coarse, fine] = [200, 400].map((steps) =>
    endError(solve('nordsieck', GENERAL, { steps }), GENERAL),
  );
  expect(Math.log2(coarse / fine)).toBeCloseTo(6, 0);
  const { moulton, bashforth } = adamsResiduals('nordsieck', GENERAL, { steps: 40 });
  expect(moulton).toHaveLength(35);
  // The formula's coefficients are themselves computed in doubles.
  expect(Math.max(...moulton)).toBeLessThan(1e-14);
  expect(Math.min(...bashforth)).toBeGreaterThan(1e-8);
});

test('the start learns the higher terms', () => {
  for (const { values } of selfStartErrors('nordsieck', system('nordsieck-oscillator'), {
    tol: 1e-8,
  }).errors) {
    expect(values).toHaveLength(25);
    expect(values[24]).toBeLessThan(values[0] / 10);
  }
});

test.each([
  [1, 0.088],
  [2, 0.698],
  [3, 0.676],
])('with %s evaluations the real interval is %s', (m, interval) => {
  const l = ['95/288', '1', '25/24', '35/72', '5/48', '1/120'];
  const P = [
    [1, 1, 1, 1, 1, 1],
    [0, 1, 2, 3, 4, 5],
    [0, 0, 1, 3, 6, 10],
    [0, 0, 0, 1, 4, 10],
    [0, 0, 0, 0, 1, 5],
    [0, 0, 0, 0, 0, 1],
  ];
  const V = P.map((row, i) => row.map((x, j) => `${x} - ${j}*${l[i]}`));
  const stages = Array.from({ length: m }, (_, i) => i);
  const method = readMethod({
    form: 'general-linear',
    c: stages.map(() => 1),
    A: stages.map((i) => stages.map((j) => (j === i - 1 ? l[0] : 0))),
    U: stages.map((i) => (i === 0 ? P[0] : V[0])),
    B: l.map((x) => stages.map((j) => (j === m - 1 ? x : 0))),
    V,
  });
  expect(analyze(method).realStabilityInterval).toBeCloseTo(interval, 3);
});

test('a typed problem runs either way, with its own bound or the norm of its Jacobian', () => {
  const typed = (more: string) =>
    compileProblem(readProblem(`y' = -100(y - cos(t))\ny(0) = 1\nt in [0, 1]\n${more}`));
  const [own, bound] = ['', 'spectral bound = 400'].map((more) =>
    solve('nordsieck', typed(more), { tol: 1e-3 }),
  );
  expect(Math.max(...own.trajectory.h.slice(1))).toBe(2 ** -9);
  expect(Math.max(...bound.trajectory.h.slice(1))).toBe(2 ** -11);
  const back = solve('nordsieck', scalar('y', '1', ['0', '-3']), { tol: 1e-10, times: [-1.234] });
  expect(
    distance([back.y[0], back.samples.y[0][0]], [Math.exp(-3), Math.exp(-1.234)]),
  ).toBeLessThan(1e-9);
});

test('a failure names its cause', () => {
  expect(solve('nordsieck', scalar('sqrt(1/2 - t)', '0'), { tol: 1e-6 }).failure?.cause).toBe(
    'nan',
  );
  expect(solve('nordsieck', scalar('sqrt(-1 - t)', '0'), { tol: 1e-6 }).failure?.cause).toBe('nan');
});
