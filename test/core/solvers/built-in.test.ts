import { describe, expect, it } from 'vitest';
import { readTypedProblem } from '../../../src/core/formats/problem-file.ts';
import { compileProblem } from '../../../src/core/problems/system.ts';
import { writeEquations } from '../../../src/core/problems/typed/write.ts';
import { ADAMS, BDF } from '../../../src/core/solvers/schemes/adams-bdf/formulas.ts';
import { solve } from '../../../src/core/solvers/solve.ts';
import { convergence } from '../../../src/core/studies/convergence.ts';
import { referenceSolution } from '../../../src/core/studies/reference.ts';
import { distance, endError, exactAt, GENERAL, method, scalar, system, typed } from './systems.ts';

const close = (values: number[]) => values.map((x) => expect.closeTo(x, 13));
const order = (...args: Parameters<typeof convergence>) => convergence(...args).slope?.value ?? NaN;
const steps = [20, 40, 80, 160];
const STIFF = [
  'robertson',
  'robertson-1e6',
  'hires',
  'van-der-pol',
  'oregonator-30',
  'kaps',
  'prothero-robinson-very-stiff',
  'brusselator-diffusion',
];

describe('stiff solvers', () => {
  it.each(STIFF)('solve %s, and reuse their factorisations', (id) => {
    const problem = system(id);
    const truth = referenceSolution(problem, [problem.tEnd]).y.map(([x]) => x);
    const size = Math.max(1, ...truth.map(Math.abs));
    for (const [solver, bound] of [
      [method('radau-iia-3'), 1e-6],
      ['gear-bdf', 1e-4],
    ] as const) {
      const { y, stats, failure } = solve(solver, problem, { tol: 1e-7 });
      expect(failure).toBeUndefined();
      expect(distance(y, truth) / size).toBeLessThan(bound);
      expect(stats.steps).toBeLessThan(3000);
      if (stats.steps > 100) expect(stats.factorizations).toBeLessThan(stats.steps);
    }
  });

  it.each([3e-3, 5e-4, 4e-4, 1e-4])(
    'keep Robertson’s y₂ positive, though below tol = %f',
    (tol) => {
      for (const solver of [method('radau-iia-2'), method('radau-iia-3'), 'gear-bdf']) {
        expect(solve(solver, system('robertson-1e6'), { tol }).failure).toBeUndefined();
      }
    },
  );

  it('know Radau IIA by its coefficients, and need fewer evaluations than step doubling', () => {
    const radau = method('radau-iia-3');
    const { stats } = solve({ ...radau, id: 'mine', name: 'Mine' }, system('hires'));
    expect(stats).toEqual(solve(radau, system('hires')).stats);
    const doubling = solve(radau, system('hires'), { estimator: 'doubling' });
    expect(stats.evaluations).toBeLessThan(doubling.stats.evaluations);
  });

  it.each(['gauss-2', 'gauss-3', 'radau-iia-3', 'lobatto-iiia-3'])(
    'solve the linear stages of %s in the eigenbasis as in the full matrix',
    (id) => {
      const run = (iteration: 'newton' | 'modified-newton') =>
        solve(method(id), system('heat'), { steps: 5, iteration });
      expect(distance(run('modified-newton').y, run('newton').y)).toBeLessThan(1e-13);
      expect(run('modified-newton').stats.evaluations).toBeLessThan(
        1.5 * run('newton').stats.evaluations,
      );
    },
  );
});

describe('Gear’s methods', () => {
  it('have the known coefficients', () => {
    expect(ADAMS[3].l).toEqual(close([3 / 8, 1, 11 / 12, 1 / 3, 1 / 24]));
    expect(ADAMS[3].errorConstant / 120).toBeCloseTo(19 / 720, 14);
    expect(BDF[2].l).toEqual(close([6 / 11, 1, 6 / 11, 1 / 11]));
  });

  it.each([
    ['gear-adams', 8, 12],
    ['gear-bdf', 5, 5],
  ])('%s climbs from order 1 and follows the tolerance', (id, least, most) => {
    for (const tol of [1e-4, 1e-8, 1e-12]) {
      expect(endError(solve(id, GENERAL, { tol }), GENERAL)).toBeLessThan(100 * tol);
    }
    expect(endError(solve(id, GENERAL, { tol: 1e-9, tEnd: -1 }), GENERAL)).toBeLessThan(1e-7);
    const times = [0.3, 1.7, 3.9];
    const { trajectory, samples } = solve(id, GENERAL, { tol: 1e-12, times });
    const [, first, ...orders] = trajectory.order;
    expect(first).toBe(1);
    expect(Math.max(...orders)).toBeGreaterThanOrEqual(least);
    expect(Math.max(...orders)).toBeLessThanOrEqual(most);
    times.forEach((t, i) => expect(samples?.y[0][i]).toBeCloseTo(exactAt(GENERAL, t)[0], 9));
  });

  it.each(['gear-adams', 'gear-bdf', method('radau-iia-3')])(
    'cross a jump, and stop at a pole (%#)',
    (solver) => {
      expect(solve(solver, scalar('sign(t - 0.3)', '0'), { tol: 1e-9 }).y[0]).toBeCloseTo(0.4, 6);
      const { failure } = solve(solver, scalar('y^2', '1', ['0', '2']));
      expect(failure).toMatchObject({ cause: 'blow-up', t: expect.closeTo(1, 3) });
    },
  );

  it('refuse a fixed step', () => {
    expect(() => solve('gear-bdf', GENERAL, { steps: 10 })).toThrow('give a tolerance');
  });
});

describe('compositions', () => {
  const forced = typed("q' = sin(p) + cos(t); p' = -q^3 + t; q(0) = 1; p(0) = 0.5; t in [0, 2]");
  const newton = typed("x'' = -sin(x) + cos(2t); x(0) = 1; x'(0) = 0; t in [0, 4]");

  it.each([
    ['symplectic-euler', 1],
    ['stormer-verlet', 2],
    ['yoshida-4', 4],
    ['yoshida-6', 6],
  ])('%s has order %i', (id, p) => {
    for (const problem of [forced, newton]) expect(order(id, problem, { steps })).toBeCloseTo(p, 0);
    expect(convergence(id, newton, { tolerances: [1e-8] }).points[0].error).toBeLessThan(1e-3);
  });

  it('need one evaluation a kick, and a partition', () => {
    expect(solve('stormer-verlet', system('kepler'), { steps: 500 }).stats.evaluations).toBe(501);
    expect(() => solve('yoshida-4', system('damped-pendulum'))).toThrow('cannot be partitioned');
  });

  it.each([
    ['lie-splitting', 1],
    ['strang-splitting', 2],
  ])('%s has order %i', (id, p) => {
    const problem = readTypedProblem(
      "y' = t*y^2 - y + cos(t); split y' = t*y^2; y(0) = 0.2; t in [0, 1]",
    );
    expect(readTypedProblem(writeEquations(problem))).toEqual(problem);
    expect(order(id, compileProblem(problem), { steps })).toBeCloseTo(p, 1);
    expect(order(id, system('fisher', { parameters: { N: 20 } }), { steps })).toBeCloseTo(p, 1);
    expect(() => solve(id, GENERAL)).toThrow('sum of two parts');
  });

  it('gain two orders by the triple jump, if the method is symmetric', () => {
    expect(order(method('implicit-midpoint'), GENERAL, { steps, tripleJump: true })).toBeCloseTo(
      4,
      0,
    );
    expect(order(method('gauss-2'), GENERAL, { steps, tripleJump: true })).toBeCloseTo(6, 0);
    expect(() => solve(method('rk4'), GENERAL, { tripleJump: true })).toThrow('symmetric');
  });
});

describe('the one-leg twin', () => {
  it('of the trapezoidal rule is the midpoint rule', () => {
    const twin = solve({ form: 'multistep', alpha: ['-2', '2'], beta: ['1', '1'] }, GENERAL, {
      steps: 20,
      oneLeg: true,
    });
    expect(
      distance(twin.y, solve(method('implicit-midpoint'), GENERAL, { steps: 20 }).y),
    ).toBeLessThan(1e-13);
  });

  it.each([
    ['bdf-3', 3],
    ['adams-bashforth-3', 2],
    ['adams-bashforth-2', 2],
  ])('of %s has order %i', (id, p) => {
    expect(order(method(id), GENERAL, { oneLeg: true })).toBeCloseTo(p, 0);
    expect(endError(solve(method(id), GENERAL, { oneLeg: true, tol: 1e-8 }), GENERAL)).toBeLessThan(
      1e-4,
    );
  });
});
