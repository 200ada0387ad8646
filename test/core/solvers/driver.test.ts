import { describe, expect, it } from 'vitest';
import type { Method } from '../../../src/core/methods/method.ts';
import type { SolveOptions } from '../../../src/core/solvers/options.ts';
import { solve } from '../../../src/core/solvers/solve.ts';
import { stagesOfStep } from '../../../src/core/studies/stages.ts';
import { distance, exactAt, GENERAL, method, scalar, system } from './systems.ts';

const [euler, rk4, pair] = ['forward-euler', 'rk4', 'dormand-prince-5-4'].map(method);
const backward = method('backward-euler');

describe('the driver', () => {
  it('counts the work, and reuses a last stage that is the next first', () => {
    const work = { steps: 10, rejected: 0, jacobians: 0, factorizations: 0 };
    expect(solve(rk4, GENERAL, { steps: 10 }).stats).toEqual({ ...work, evaluations: 40 });
    expect(solve(pair, GENERAL, { steps: 10 }).stats).toEqual({ ...work, evaluations: 61 });
  });

  it('keeps h exactly, and ends at the last grid point inside the interval', () => {
    expect(solve(euler, GENERAL, { h: 0.1, tEnd: 0.3 })).toMatchObject({
      t: 0.3,
      stats: { steps: 3 },
    });
    expect(solve(euler, GENERAL, { h: 1.5 }).trajectory.t).toEqual(Float64Array.of(0, 1.5, 3));
  });

  it('takes no step over an empty interval', () => {
    for (const options of [{ steps: 5 }, { tol: 1e-6 }]) {
      expect(solve(rk4, GENERAL, { ...options, tEnd: 0 })).toMatchObject({
        y: GENERAL.y0,
        stats: { steps: 0 },
      });
    }
  });

  it('keeps every peak of a long run in a bounded record, and reports progress', () => {
    const waves = scalar('cos(t) + 1000*exp(-(100*(t - 77))^2)*(77 - t)*100', '0', ['0', '200']);
    let [lowest, highest, done] = [0, 0, 0];
    const observe = (_: number, [y]: Float64Array) => {
      [lowest, highest] = [Math.min(lowest, y), Math.max(highest, y)];
    };
    const progress = (fraction: number) => (done = fraction);
    const options = { steps: 100_000, maxPoints: 2000 };
    const { t, y, thinned } = solve(euler, waves, options, { observe, progress }).trajectory;
    expect(thinned).toBe(true);
    expect(t.length).toBeLessThanOrEqual(2000);
    expect([t[0], t.at(-1)]).toEqual([0, 200]);
    expect(t).toEqual(t.toSorted());
    expect([Math.min(...y[0]), Math.max(...y[0])]).toEqual([lowest, highest]);
    expect(y[0].filter((x, i) => x < y[0][i - 1] && x < y[0][i + 1] && x < -0.99).length).toBe(32);
    expect(done).toBeGreaterThan(0.95);
  });

  it('interpolates a multivalue method at a fixed step', () => {
    const y = solve(method('bdf-4'), GENERAL, { steps: 400, times: [1.2345] }).samples?.y ?? [];
    expect(
      distance(
        exactAt(GENERAL, 1.2345),
        y.map(([x]) => x),
      ),
    ).toBeLessThan(1e-6);
  });

  it('solves the stages to rounding level: the midpoint rule stays on the sphere', () => {
    const sphere = system('sphere-flow');
    const { y } = solve(method('implicit-midpoint'), sphere, { h: 0.1 });
    expect(Math.abs(Math.hypot(...y) - Math.hypot(...sphere.y0))).toBeLessThan(2e-14);
  });

  it('falls back to full Newton where a fixed step is too long for modified Newton', () => {
    expect(solve(backward, system('robertson'), { steps: 10 }).y[0]).toBeCloseTo(0.72, 1);
  });

  it('lays a step open stage by stage', () => {
    const growth = scalar('y', '1');
    const stages = [1, 1.5, 1.75, 2.75].map((Y, i) => ({
      t: [0, 0.5, 0.5, 1][i],
      Y: [Y],
      slope: [Y],
    }));
    expect(stagesOfStep(rk4, growth, { h: 1 })).toMatchObject({ t: 0, y: [1], stages });
    expect(stagesOfStep(euler, growth, { h: 1 }, 3)).toMatchObject({ t: 3, y: [8], next: [16] });
    expect(stagesOfStep(method('bdf-3'), growth, { h: 0.25 })).toMatchObject({ t: 0.5 });
  });
});

describe('a run that fails', () => {
  const square = scalar('y^2', '1', ['0', '2']);
  const root = scalar('sqrt(1 - t)', '0', ['0', '2']);
  const mistyped = { ...method('heun-2'), bHat: ['1', '1/10'] } as Method;

  it.each([
    ['overflow', 1.2, euler, square, { steps: 100 }],
    ['blow-up', 1, pair, square, {}],
    ['blow-up', 1, method('radau-iia-3'), square, {}],
    ['blow-up', 1, method('adams-bashforth-4'), square, {}],
    ['nan', 1, rk4, root, { steps: 100 }],
    ['nan', 1, backward, root, { steps: 100 }],
    ['nan', 1, pair, root, {}],
    ['nan', 0, method('bdf-2'), scalar('log(y)', '-1'), {}],
    ['divergence', 0.9, backward, square, { steps: 100 }],
    ['divergence', 0, backward, scalar('-50*y', '1'), { steps: 10, iteration: 'functional' }],
    ['singular', 0, backward, scalar('2*y', '1'), { steps: 2 }],
    ['underflow', 0.5, pair, scalar('-1/y', '1'), { tol: 1e-12 }],
    ['tolerance', 0, pair, GENERAL, { tol: 1e-30 }],
    ['too-many-steps', 0.4, rk4, GENERAL, { steps: 100, maxSteps: 10 }],
    ['embedded-weights', 0, mistyped, GENERAL, {}],
  ] as const)(
    'names the cause %s near t = %d, and keeps its points',
    (cause, t, solver, problem, options) => {
      const run = solve(solver, problem, options);
      expect(run.failure).toMatchObject({ cause, t: run.t });
      expect(run.failure?.message).toMatch(/^stopped at t = /);
      expect(Math.abs(run.t - t)).toBeLessThan(0.1);
      expect(run.trajectory.t.at(-1)).toBe(run.t);
      expect(run.trajectory.y[0].every(Number.isFinite)).toBe(true);
    },
  );

  it('is not one of an inconsistent method at a fixed step', () => {
    const V = [
      ['1/2', '0'],
      ['0', '2'],
    ];
    const odd: Method = {
      form: 'general-linear',
      c: ['0'],
      A: [['0']],
      U: [['1', '0']],
      B: [['1'], ['0']],
      V,
    };
    const drifting: Method = { form: 'multistep', alpha: ['-1/2', '1'], beta: ['1', '0'] };
    const still = scalar('0', '1');
    expect(solve(drifting, still, { steps: 3 }).y[0]).toBe(1 / 8);
    expect(solve(odd, still, { steps: 3 }).y[0]).toBe(1 / 8);
  });
});

describe('refusals', () => {
  it.each<[string, SolveOptions, string]>([
    ['rk4', { steps: 0 }, 'steps: must be a whole number'],
    ['rk4', { steps: 1e7 + 1 }, 'steps: the limit is'],
    ['rk4', { h: 1e-9 }, 'h: too small'],
    ['rk4', { h: 5 }, 'h: is longer than the interval'],
    ['rk4', { tol: NaN }, 'tol: must be a positive number'],
    ['rk4', { rtol: 0, atol: 0 }, 'must not both be 0'],
    ['rk4', { steps: 5, tol: 1e-3 }, 'either a fixed step or a tolerance'],
    ['rk4', { controller: 'pid' as 'pi' }, 'controller: must be one of'],
    ['rk4', { times: [2, 1] }, 'times: must follow'],
    ['rk4', { estimator: 'embedded' }, 'needs weights bHat'],
    ['bdf-2', { estimator: 'doubling' }, 'needs a one-step method'],
    ['bdf-7', {}, 'not zero-stable'],
  ])('%s with %j', (id, options, message) => {
    expect(() => solve(method(id), GENERAL, options)).toThrow(message);
  });

  it('name an unknown solver and a start that cannot be had', () => {
    expect(() => solve('none', GENERAL)).toThrow('no built-in solver "none"');
    const options = { steps: 9, start: 'exact' } as const;
    expect(() => solve(method('bdf-2'), system('lorenz'), options)).toThrow('no exact solution');
  });
});
