import { describe, expect, it } from 'vitest';
import type { Method } from '../../../src/core/methods/method.ts';
import { analyze } from '../../../src/core/report/analyze.ts';
import { solve } from '../../../src/core/solvers/solve.ts';
import { convergence, type ConvergenceOptions } from '../../../src/core/studies/convergence.ts';
import { measureSlope } from '../../../src/core/studies/slope.ts';
import { CONVERGENT, endError, GENERAL, method, system } from './systems.ts';

const STEPS = [12, 24, 48, 96, 192, 384];

/** Low orders need shorter steps before their leading error term rules. */
const FINER: Record<number, number[]> = { 1: [4000, 8000], 2: [1000, 2000] };

const slope = (solver: Method, options: ConvergenceOptions = {}, problem = GENERAL) =>
  convergence(solver, problem, { steps: STEPS, measure: 'largest', ...options }).slope?.value ??
  NaN;

describe('the order on a nonlinear, non-autonomous system', () => {
  /**
   * The error is about C h^p + D h^(p+1). Where the designer made |C| less than 0.01, the second term
   * rules until h is near |C/D|, and by then the error is near rounding. So these slopes are about
   * p + 1, or more where only one interval lies between coarse steps and rounding.
   */
  const SMALL_CONSTANT: Record<string, number> = {
    'dormand-prince-5-4': 6.47,
    'tsitouras-5-4': 5.78,
    'dimsim-type2-p5': 6.06,
    'dimsim-type4-p4-rank2-small-error-unit': 4.83,
    'dimsim-type4-p4-rank2-small-error-integer': 4.92,
    'dimsim-type4-extra-stage-p3-unit': 3.95,
    'dimsim-type4-extra-stage-p3-symmetric': 3.86,
    'dimsim-type4-extra-stage-p3-integer': 3.86,
    'dimsim-type4-extra-stage-p4-unit': 4.93,
    'dimsim-type4-extra-stage-p4-symmetric': 4.93,
    'dimsim-type4-extra-stage-p4-integer': 4.93,
    'dimsim-type4-extra-stage-p5-unit': 5.91,
    'dimsim-type4-extra-stage-p5-symmetric': 5.88,
    'dimsim-type4-extra-stage-p5-integer': 5.79,
    'dimsim-type4-extra-stage-p6-unit': 6.93,
    'dimsim-type4-extra-stage-p6-symmetric': 6.74,
    'dimsim-type4-extra-stage-p6-integer': 6.96,
    'dimsim-type4-extra-stage-p7-symmetric': 9.22,
    'dimsim-type4-extra-stage-p7-integer': 7.87,
    'irks-implicit-3': 4.08,
    'irks-implicit-4': 4.83,
    'sglm-aav-3': 4.09,
    'sdimsim-explicit-5': 6.06,
    'sdimsim-implicit-5': 6.04,
    'sdimsim-implicit-6': 6.7,
  };
  const SLOPES: Record<string, number> = {
    ...SMALL_CONSTANT,
    // C = 0 by design, and with stage order p no other term of order p + 1 is left.
    'irks-explicit-2': 3,
    'irks-explicit-3': 4,
    // The method is only weakly stable: its parasitic solution, of size O(h⁶), grows on this problem.
    'gi-nystrom5': 5.79,
    // The published coefficients lose two orders, but the h² term fades only at far shorter steps.
    'nested-3-as-published': 1.65,
  };

  it.each(CONVERGENT.map(({ method, order }) => [method.id ?? '', order, method] as const))(
    '%s shows order %i, or its pinned slope',
    (id, order, method) => {
      const measured = slope(method, { steps: FINER[order] ?? STEPS });
      expect(Math.abs(measured - (SLOPES[id] ?? order))).toBeLessThan(id in SLOPES ? 0.1 : 0.45);
    },
  );

  const constant = (id: string) => {
    const [top, bottom = 1] = String(analyze(method(id)).errorConstant)
      .split('/')
      .map(Number);
    return Math.abs(top / bottom);
  };

  it.each(Object.keys(SMALL_CONSTANT))('%s has a small error constant', (id) => {
    expect(constant(id)).toBeGreaterThan(0);
    expect(constant(id)).toBeLessThan(0.01);
  });

  it('is p + 1 where the error constant is 0', () => {
    expect(['irks-explicit-2', 'irks-explicit-3'].map(constant)).toEqual([0, 0]);
  });

  it('of gi-nystrom5 is 5 where its parasitic solution has no time to grow', () => {
    expect(slope(method('gi-nystrom5'), { tEnd: 1 })).toBeCloseTo(5, 0);
  });

  it('of nested-3-as-published falls towards 1 at shorter steps', () => {
    expect(slope(method('nested-3-as-published'), { steps: [64_000, 128_000] })).toBeLessThan(1.2);
  });

  it.each([
    [['1', '1', '1/2', '1/6'], ['1'], 3],
    [['1', '1/3'], ['1', '-2/3', '1/6'], 3],
    [['1'], ['1', '-1', '1/2', '-1/6'], 3],
    [['1', '1/2', '1/10', '1/120'], ['1', '-1/2', '1/10', '-1/120'], 6],
  ])('the multiderivative method of %j over %j shows order %i', (p, q, order) => {
    expect(Math.abs(slope({ form: 'multiderivative', p, q }) - order)).toBeLessThan(0.2);
  });

  it('a two-step method with second derivatives (Enright) shows order 4', () => {
    const [alpha, beta] = [
      ['0', '-1', '1'],
      ['-1/48', '5/12', '29/48'],
    ];
    expect(slope({ form: 'multistep', alpha, beta, gamma: ['0', '0', '-1/8'] })).toBeCloseTo(4, 0);
  });

  it.each(['bdf-4', 'adams-bashforth-3', 'dimsim-type2-p3-refined', 'glm-dekker-4', 'gauss-2'])(
    '%s keeps its order backwards',
    (id) => {
      const order = CONVERGENT.find((entry) => entry.method.id === id)?.order ?? NaN;
      expect(slope(method(id), { tEnd: -2 })).toBeCloseTo(order, 0);
    },
  );
});

describe('the start', () => {
  it('gains one order with each column of W', () => {
    const dimsim = method('dimsim-type2-p3-refined');
    const steps = [200, 400, 800];
    const orders = [1, 2, 3, 4].map((startColumns) => slope(dimsim, { startColumns, steps }));
    expect(orders.map(Math.round)).toEqual([1, 2, 3, 3]);
    expect(slope(dimsim, { start: 'constant', steps })).toBe(orders[0]);
    expect(slope(dimsim, { start: 'exact', steps })).toBe(orders[3]);
  });

  it('by Euler steps holds any method to order 2', () => {
    expect(slope(method('bdf-5'), { start: 'euler' })).toBeCloseTo(2, 0);
  });

  it.each([
    'bdf-5',
    'mebdf-4',
    'dimsim-type2-p4-refined',
    'irks-implicit-3',
    'dimsim-type4-p3-unit',
  ])('of %s is safe inside a stiff transient', (id) => {
    const problem = system('prothero-robinson-very-stiff', { initial: { y: 1 } });
    const { trajectory } = solve(method(id), problem, { steps: 20 });
    const errors = trajectory.t.map((t, i) => Math.abs(trajectory.y[0][i] - Math.sin(t)));
    expect(Math.max(...errors.slice(1))).toBeLessThan(1e-3);
    expect(errors[20]).toBeLessThan(1e-5);
  });

  it.each([
    ['bdf-4', 4],
    ['dimsim-type2-p3-refined', 3],
    ['dimsim-type4-p3-unit', 3],
  ])('lets %s keep order %i on a stiff problem', (id, order) => {
    const kaps = system('kaps', { parameters: { k: 1e6 }, interval: [0, 1] });
    expect(slope(method(id), { measure: 'end' }, kaps)).toBeCloseTo(order, 0);
  });

  it('works when the run has fewer steps than the method', () => {
    for (const id of ['bdf-6', 'adams-bashforth-5', 'dimsim-type4-p5-integer', 'irks-explicit-3']) {
      const run = solve(method(id), GENERAL, { steps: 2, tEnd: 0.1 });
      expect(run.t).toBe(0.1);
      expect(endError(run, GENERAL)).toBeLessThan(1e-5);
    }
  });
});

describe('the measured slope', () => {
  const curve = (error: (h: number) => number) =>
    Array.from({ length: 12 }, (_, k) => ({ h: 2 ** -k, error: error(2 ** -k) }));

  it('leaves out the coarse steps and the rounding floor', () => {
    const found = measureSlope(
      curve((h) => h ** 5 * (1 + 30 * h * h) + 1e-15 / h),
      1e-14,
    );
    expect(found?.value).toBeCloseTo(5, 0);
    expect(found?.from).toBeGreaterThan(2);
    expect(found?.to).toBeLessThan(9);
  });

  it('is absent where the method is exact', () => {
    expect(
      measureSlope(
        curve(() => 1e-16),
        1e-14,
      ),
    ).toBeUndefined();
  });

  it('is 0 for an inconsistent method and negative for an unstable one', () => {
    const wrong: Method = { form: 'runge-kutta', A: [['0']], b: ['9/10'] };
    expect(slope(wrong, { steps: [200, 400, 800] })).toBeCloseTo(0, 0);
    const options = { steps: [10, 20, 40, 80], start: 'exact' } as const;
    expect(slope(method('unstable-order-6-3-step'), options, system('exponential'))).toBeLessThan(
      -5,
    );
  });

  it('rests on a reference run where there is no exact solution', () => {
    const pendulum = system('pendulum', { interval: [0, 5] });
    for (const measure of ['end', 'largest'] as const) {
      const { basis, slope } = convergence(method('rk4'), pendulum, { measure, steps: STEPS });
      expect(basis).toBe('reference run');
      expect(slope?.value).toBeCloseTo(4, 0);
    }
  });
});
