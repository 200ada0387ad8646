import { describe, expect, it } from 'vitest';
import type { Method } from '../../../src/core/methods/method.ts';
import type { OdeSystem } from '../../../src/core/problems/system.ts';
import type { SolveOptions } from '../../../src/core/solvers/options.ts';
import { findSolver } from '../../../src/core/solvers/schemes/table.ts';
import { solve } from '../../../src/core/solvers/solve.ts';
import { referenceSolution } from '../../../src/core/studies/reference.ts';
import { expectNear } from '../../fixtures/near.ts';
import { distance, endError, exactAt, method, system } from './systems.ts';
import TABLES from '../../fixtures/tables/course-runs.json' with { type: 'json' };

const errorAtEnd = (solver: Method, problem: OdeSystem, options: SolveOptions) =>
  endError(solve(solver, problem, options), problem);

function largestError(solver: Method, problem: OdeSystem, options: SolveOptions) {
  let largest = 0;
  const observe = (t: number, y: Float64Array) =>
    (largest = Math.max(largest, distance(y, exactAt(problem, t))));
  solve(solver, problem, options, { observe });
  return largest;
}

const euler = method('forward-euler');
const THETA = {
  euler,
  backwardEuler: method('backward-euler'),
  trapezoidal: method('trapezoidal'),
};
const entries = <K extends string>(methods: Record<K, Method>) =>
  Object.entries(methods) as [K, Method][];

describe('the experiments of the course', () => {
  it.each(TABLES['euler-error-and-bound'])('Euler on y′ = y, h = $h', ({ h, error, bound }) => {
    const found = errorAtEnd(euler, system('exponential', { parameters: { a: 1 } }), { h });
    expectNear([found, (h * Math.E * (Math.E - 1)) / 2], [error, bound], 5e-4);
    expect(found).toBeLessThan(bound);
  });

  it.each(TABLES['theta-forced-decay'])('theta methods, h = $h', (row) => {
    for (const [key, solver] of entries(THETA)) {
      expectNear(largestError(solver, system('forced-decay'), { h: row.h }), row[key], 5e-4);
    }
  });

  it.each(TABLES['curtiss-hirschfelder-fixed-step'])('a stiff problem in $steps steps', (row) => {
    const problem = system('curtiss-hirschfelder');
    for (const [key, solver] of entries(THETA)) {
      expectNear(largestError(solver, problem, { steps: row.steps }), row[key]);
    }
  });

  it.each(TABLES['adams-bashforth-convergence'])('Adams–Bashforth, h = $h', (row) => {
    const error = (id: string, start: SolveOptions['start']) =>
      errorAtEnd(method(id), system('quadratic-decay'), { h: row.h, start });
    expectNear(error('forward-euler', 'exact'), row.ab1, 5e-4);
    expectNear(error('adams-bashforth-2', 'exact'), row.ab2, 5e-4);
    expectNear(error('adams-bashforth-3', 'exact'), row.ab3, 5e-4);
    expectNear(error('adams-bashforth-3', 'automatic'), row.ab3);
    expectNear(error('adams-bashforth-3', 'euler'), row.ab3EulerStart, 5e-4);
  });

  it.each(TABLES['zero-instability'])('zero-unstable methods, h = $h', (row) => {
    const error = (id: string, tEnd: number) =>
      solve(method(id), system('exponential'), { h: row.h, tEnd, start: 'exact' }).y[0] -
      Math.exp(-tEnd);
    expectNear(error('unstable-order-3-explicit', 1), row.order3At1);
    // At the finest step the seed of the growth is partly rounding.
    expectNear(error('unstable-order-6-3-step', 1), row.order6At1, row.h < 0.05 ? 0.2 : 5e-3);
    expectNear(error('unstable-order-2-root-1-01', 15), row.root101At15);
    expectNear(error('unstable-order-2-root-1-01', 40), row.root101At40);
  });

  it.each(TABLES['ab2-tridiagonal'])('near the stability limit, h = $h', ({ h, norm }) => {
    const { y } = solve(method('adams-bashforth-2'), system('tridiagonal-10'), { h });
    // At h = 0.0275 a mode that only rounding errors excite has grown to a fifth of the norm.
    expectNear(Math.hypot(...y), norm, h === 0.0275 ? 0.02 : 5e-3);
  });

  it.each(TABLES['runge-kutta-logistic'])('Runge–Kutta methods, h = $h', (row) => {
    const A = [
      ['0', '0', '0', '0'],
      ['1/4', '0', '0', '0'],
      ['0', '1/3', '0', '0'],
      ['0', '0', '1/2', '0'],
    ];
    const methods = entries({
      ralston2: method('ralston-2'),
      nystrom3: method('nystrom-rk-3'),
      rk4: method('rk4'),
      nested4: { form: 'runge-kutta', A, b: ['0', '0', '0', '1'] },
      gauss1: method('implicit-midpoint'),
      radauIIA2: method('radau-iia-2'),
      gauss2: method('gauss-2'),
      gauss3: method('gauss-3'),
    });
    for (const [key, solver] of methods) {
      const rounding = 1e-15 / row[key];
      expectNear(errorAtEnd(solver, system('logistic'), { h: row.h }), row[key], 5e-3 + rounding);
    }
  });

  it.each(TABLES['order-reduction'])('order reduction, h = $h', ({ h, gauss2, radauIIA2 }) => {
    const problem = system('prothero-robinson-very-stiff');
    expectNear(errorAtEnd(method('gauss-2'), problem, { h }), gauss2);
    expectNear(errorAtEnd(method('radau-iia-2'), problem, { h }), radauIIA2);
  });

  it('rounding errors wake a fast mode', () => {
    const [{ slopeBefore, slopeAfter, lastGoodStep }] = TABLES['euler-rounding-instability'];
    const { y } = solve(euler, system('stiff-triangular'), { h: 0.1 }).trajectory;
    const log = (n: number) => Math.log(Math.hypot(y[0][n], y[1][n]));
    expectNear(log(10) - log(9), slopeBefore);
    expectNear(log(25) - log(24), slopeAfter);
    expect(log(lastGoodStep) - log(0)).toBeCloseTo(lastGoodStep * slopeBefore, 2);
    expect(log(lastGoodStep + 2)).toBeGreaterThan(log(lastGoodStep + 1));
  });

  it.each(TABLES['heat-euler'])('Euler on the heat equation, μ = $mu', (row) => {
    const heat = system('heat', { parameters: { N: 19 }, initial: { u: '1 - abs(2*x - 1)' } });
    const after = (steps: number) =>
      Math.max(...solve(euler, heat, { steps, tEnd: (steps * row.mu) / 400 }).y.map(Math.abs));
    expectNear(after(400), row.maxNormAfter400);
    expectNear(after(1000), row.maxNormAfter1000);
  });

  it.each([
    ['gauss1', 'implicit-midpoint'],
    ['nystrom3', 'nystrom-rk-3'],
    ['rk4', 'rk4'],
    ['verlet', 'stormer-verlet'],
  ])('%s on the pendulum over a long time', (key, id) => {
    const [row] = TABLES['pendulum-long-time'].filter((entry) => entry.method === key);
    const pendulum = system('pendulum', { interval: [0, 1000] });
    const [energy] = pendulum.invariants;
    let [early, drift] = [0, 0];
    const observe = (t: number, y: Float64Array) => {
      drift = Math.max(drift, Math.abs(energy.value(t, y) - energy.value(0, pendulum.y0)));
      if (t < 100.05) early = drift;
    };
    const times = [250, 500, 1000];
    const y =
      solve(findSolver(id)?.id ?? method(id), pendulum, { h: 0.1, times }, { observe }).samples
        ?.y ?? [];
    const truth = referenceSolution(pendulum, times).y;
    expectNear([early, drift], [row.maxEnergyErrorTo100, row.maxEnergyErrorTo1000]);
    row.errorAt250_500_1000.forEach((error, i) =>
      expectNear(Math.hypot(y[0][i] - truth[0][i], y[1][i] - truth[1][i]), error),
    );
  });

  it.each(TABLES['embedded-halve-double'])(
    'halving and doubling on $problem at $tolerance',
    (row) => {
      const problem = system(row.problem);
      const { stats, y, t } = solve(method('ralston-nystrom-2-3'), problem, {
        controller: 'halve-double',
        perUnitStep: true,
        norm: 'euclidean',
        firstStep: 1 / 16,
        atol: row.tolerance,
        rtol: 0,
      });
      expect([stats.steps, stats.rejected]).toEqual([row.accepted, row.rejected]);
      const errors = referenceSolution(problem, [t]).y.map(([x], k) => y[k] - x);
      expectNear(Math.hypot(...errors), row.finalError);
    },
  );

  it.each(TABLES['nonlinear-iterations'])('the three iterations, h = $h', (row) => {
    const cubic = system('cubic-decay');
    const updates = (iteration: SolveOptions['iteration']) => {
      const iterates: number[] = [];
      const f: OdeSystem['f'] = (t, y, out) => {
        iterates.push(y[0]);
        cubic.f(t, y, out);
      };
      const run = solve(THETA.backwardEuler, { ...cubic, f }, { steps: 1, tEnd: row.h, iteration });
      if (run.failure) return null;
      expect(run.y[0]).toBeCloseTo(row.root, 5);
      // Newton's method can foresee that its next update is negligible, and then stops one short.
      return [...iterates, run.y[0], run.y[0]].findIndex(
        (u, i, all) => Math.abs(u - all[i - 1]) < 1e-10,
      );
    };
    expect(updates('functional')).toBe(row.functional);
    expect(updates('modified-newton')).toBe(row.modifiedNewton);
    expect(updates('newton')).toBe(row.newton);
  });
});
