import { expect, test } from 'vitest';
import { modulus } from '../../src/core/algebra/complex.ts';
import { polesOf } from '../../src/core/solvers/control/filters.ts';
import type { Gains } from '../../src/core/solvers/options.ts';
import { solve, type Run } from '../../src/core/solvers/solve.ts';
import { adamsResiduals } from '../../src/core/studies/nordsieck.ts';
import { method, scalar, system } from '../core/solvers/systems.ts';

const PAIR = method('dormand-prince-5-4');

/** The root mean square of the second differences of log h, away from both ends. */
function roughness({ trajectory }: Run): number {
  const x = [...trajectory.h].slice(20, -3).map(Math.log);
  return (
    Math.hypot(...x.slice(2).map((next, n) => next - 2 * x[n + 1] + x[n])) / Math.sqrt(x.length)
  );
}

test('at the stability limit the classic rule swings, and PI3040 does not', () => {
  const placid = scalar('-100*(y - cos(t)) - sin(t)', '1', ['0', '5']);
  const [classic, pi] = ['classic', 'pi3040'].map((controller) =>
    solve(PAIR, placid, { tol: 1e-3, controller }),
  );
  expect(classic.stats.rejected).toBeGreaterThan(5);
  expect(pi.stats.rejected).toBe(0);
  expect(roughness(classic)).toBeGreaterThan(10 * roughness(pi));
});

test('the staircase goes from 2⁻⁸ to 2⁻³³', () => {
  const { trajectory, stats } = solve('nordsieck', system('nordsieck-spike'), {
    tol: 2.33e-10,
    maxStep: 2 ** -8,
  });
  const powers = trajectory.h.slice(1, -1).map(Math.log2);
  expect([Math.max(...powers), Math.min(...powers), stats.steps]).toEqual([-8, -33, 453]);
});

test('the Adams–Moulton formula fails only just after a change of step', () => {
  const [problem, options] = [system('nordsieck-power'), { tol: 1e-8 }];
  const { h } = solve('nordsieck', problem, options).trajectory;
  const { moulton } = adamsResiduals('nordsieck', problem, options);
  const isSteady = (_: number, j: number) => h.slice(j + 2, j + 7).every((x) => x === h[j + 2]);
  expect(Math.max(...moulton.filter(isSteady))).toBeLessThan(1e-14);
  expect(Math.max(...moulton)).toBeGreaterThan(1e-10);
});

test('a pole outside the circle makes a zigzag', () => {
  const run = (b1: number) =>
    solve(PAIR, system('arevalo-soderlind-p1'), { tol: 1e-11, gains: [b1, 0, 0] });
  expect(roughness(run(2.2))).toBeGreaterThan(100 * roughness(run(1.5)));
});

test('H211b smooths a rough estimate at no cost in steps', () => {
  const rough = scalar('-y + cos(t) + sin(1000*t^2)/1000', '1', ['0', '10']);
  const [classic, filter] = ['classic', 'h211b'].map((controller) =>
    solve(method('gi-bdf2'), rough, { tol: 1e-4, controller }),
  );
  expect(roughness(filter)).toBeLessThan(0.8 * roughness(classic));
  expect(Math.abs(filter.stats.steps / classic.stats.steps - 1)).toBeLessThan(0.15);
});

test('the poles of the exercises', () => {
  const radius = (...gains: Gains) => Math.max(...polesOf(gains).map(modulus));
  expect([0.39, 0.41, 1.59, 1.61].map((b1) => radius(b1, -0.4, 0) < 1)).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expect(radius(0.5, 0.5, 0.5)).toBe(0);
});
