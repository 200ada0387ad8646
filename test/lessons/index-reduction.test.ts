import { expect, test } from 'vitest';
import { measureDrift } from '../../src/core/dae/drift/measure.ts';
import type { Cure } from '../../src/core/dae/drift/names.ts';
import { structureOf } from '../../src/core/dae/reduction/pantelides.ts';
import { reduce } from '../../src/core/dae/reduction/reduce.ts';
import { residualsOf } from '../../src/core/problems/implicit/residuals.ts';
import { changeProblem } from '../../src/core/problems/problem.ts';
import { PENDULUM, typed } from '../core/dae/models.ts';
import { method } from '../core/solvers/systems.ts';

function run(cure: Cure, id: string, end: number, { speed = 1, h = 0.1, a = 10 } = {}) {
  const problem = changeProblem(typed(PENDULUM), { interval: [0, end], initial: { "y'": -speed } });
  return measureDrift(cure, method(id), reduce(problem), {
    h,
    baumgarte: [a, a ** 2 / 4],
    weight: 100,
  });
}

test('the rod shrinks quadratically under RK4, and drifts under Radau IIA too', () => {
  const { points } = run('index-1', 'rk4', 200);
  expect([500, 1000].map((n) => points[n].violation.toPrecision(2))).toEqual(['0.034', '0.14']);
  const [x, , y] = points[2000].y;
  expect(Math.hypot(x, y)).toBeCloseTo(2 / 3, 1);
  expect(run('index-1', 'radau-iia-2', 100).points[1000].violation).toBeCloseTo(0.013, 3);
});

test('full turns take four pivots each, and fail without them', () => {
  const { points, pivots } = run('dummy', 'radau-iia-2', 10, { speed: 2, h: 0.05 });
  const turn = points.find(({ y }, n) => n > 1 && y[2] < 0 && points[n - 1].y[2] > 0)?.t ?? 0;
  expect(pivots.filter(({ t }) => t > 0 && t < turn)).toHaveLength(4);
  const locked = run('dummy-locked', 'radau-iia-2', 10, { speed: 2, h: 0.05 });
  expect(locked.failure).toBeDefined();
  expect(locked.points.at(-1)?.y[2]).toBeLessThan(-0.95);
});

test('Baumgarte’s spring is too stiff for RK4 beyond a = 55.7', () => {
  const linear = reduce(typed("x'' = f; 0 = x - sin(t); t in [0, 100]"));
  const violation = (a: number) =>
    measureDrift('baumgarte', method('rk4'), linear, {
      h: 0.1,
      baumgarte: [a, a ** 2 / 4],
      weight: 1,
    }).points.at(-1)?.violation;
  // Near the limit the errors add up for many steps, but they stay bounded.
  expect(violation(55)).toBeLessThan(2);
  expect(violation(56.5)).toBeGreaterThan(1e6);
  expect(run('baumgarte', 'rk4', 10, { a: 50 }).failure).toBeDefined();
});

test('two capacitors in parallel have one degree of freedom', () => {
  const problem = typed("u' = i; 2v' = j; i + j = sin(t); u = v");
  expect(structureOf(residualsOf(problem))).toMatchObject({
    nu: [0, 0, 0, 1],
    freedom: 1,
    index: 2,
  });
});
