import { describe, expect, it } from 'vitest';
import { loadMethod } from '../../../src/core/methods/catalogue.ts';
import { solve } from '../../../src/core/solvers/solve.ts';
import { distance, endError, GENERAL, method, scalar, system, typed } from './systems.ts';

const tol = 1e-6;

describe('a run to a tolerance', () => {
  it('does not step over a pulse in the forcing', () => {
    const pulse = scalar('exp(-100*(t-2)^2)', '0', ['0', '3']);
    const { y } = solve(method('dormand-prince-5-4'), pulse, { tol });
    expect(y[0]).toBeCloseTo(Math.sqrt(Math.PI) / 10, 5);
  });

  it('does not pass through a pole, even by a Rosenbrock method that is exact on both sides', async () => {
    const run = solve(await loadMethod('rodas3'), scalar('1+y^2', '0', ['0', '2']), { tol });
    expect(run.failure?.cause).toBe('blow-up');
    expect(run.t).toBeCloseTo(Math.PI / 2, 4);
  });

  it.each(['gauss-2', 'trapezoidal'])('at index 3 refuses %s, which damps nothing', (id) => {
    expect(() => solve(method(id), system('pendulum-index3'), { tol })).toThrow('|R(∞)| = 1');
  });

  it('rejects few steps of a pair of high order', () => {
    const { stats } = solve(method('prince-dormand-8-7'), system('kepler'), { tol: 1e-9 });
    expect(stats.rejected).toBeLessThan(stats.steps / 10);
  });
});

describe('a digital filter', () => {
  it.each(['irks', 'parallel-dimsim', 'nordsieck'])('steers %s', (id) => {
    const run = solve(id, GENERAL, { tol, controller: 'h211b' });
    const { h } = run.trajectory;
    const ratios = h.slice(2, -1).map((x, i) => x / h[i + 1]);
    expect(
      ratios.filter((ratio) => ratio !== 1 && ratio > 0.8 && ratio < 1.21).length,
    ).toBeGreaterThan(5);
    expect(ratios.filter((ratio) => ratio > 1.9).length).toBeLessThan(3);
    expect(endError(run, GENERAL)).toBeLessThan(5 * tol * run.stats.steps);
  });

  it.each(['radau-iia-3', 'bdf-3', 'dimsim-type2-p3'])('lets the step of %s grow', (id) => {
    const options = { tol, controller: 'h211b', tEnd: 1e11, maxSteps: 2000 } as const;
    expect(solve(method(id), system('robertson'), options).failure).toBeUndefined();
  });
});

describe('equations that are linear in their highest derivatives', () => {
  it('are an ODE: Bessel’s gives J₀', () => {
    const bessel = typed(
      "t^2 y'' + t y' + t^2 y = 0; y(1) = 0.7651976866, y'(1) = -0.4400505857; t in [1, 2.4048255577]",
    );
    expect(bessel.names).toEqual(['y', "y'"]);
    expect(solve(method('rk4'), bessel, { steps: 200 }).y[0]).toBeCloseTo(0, 8);
  });

  it('are solved though each coefficient passes 0', () => {
    const turning = typed(
      "cos(t) x' + sin(t) y' = 1; cos(t) y' - sin(t) x' = 0; x(0) = 0, y(0) = -1; t in [0, pi]",
    );
    expect(distance(solve(method('rk4'), turning, { steps: 100 }).y, [0, 1])).toBeLessThan(1e-8);
  });

  it('stay a DAE if their matrix is singular', () => {
    expect(typed("x' + t y' = y; 3x' + 3t y' = x; x(1) = 3, y(1) = 1").dae).toBeDefined();
  });
});

describe('a variable that only decides a jump is not overlooked', () => {
  it('in a force', () => {
    expect(typed("x'' = -x - sign(x'); x(0) = 3, x'(0) = 0").partition).toBeUndefined();
  });

  it('in an implicit equation', () => {
    const run = solve(method('radau-iia-3'), typed("y' + sign(y') = 3; y(0) = 0"), { tol });
    expect(run.y[0]).toBeCloseTo(20, 6);
  });
});

describe('where f has a value but a formula is 0·∞', () => {
  it.each(['rk4', 'radau-iia-3', 'rodas3'])('%s finds the sophomore’s dream', async (id) => {
    const { y } = solve(await loadMethod(id), scalar('t^t', '0'), { tol: 1e-9 });
    expect(y[0]).toBeCloseTo(0.7834305107, 7);
  });

  it('the Jacobian and ∂f/∂t come from differences', async () => {
    const step = async (f: string) =>
      solve(await loadMethod('linearly-implicit-euler'), scalar(f, '0'), { steps: 1 }).y[0];
    // (f + f_t)/(1 − J), with f = 1, f_t = 2 and J = −5.
    expect(await step('1 + 2t - 5y + t sqrt(t) + y sqrt(y)')).toBeCloseTo(1 / 2, 5);
  });

  it('a broken power has the derivatives that exist', () => {
    const out = new Float64Array(4);
    scalar('t^2.5 + t', '0').timeDerivatives(0, [0], 3, out);
    expect([...out]).toEqual([0, 0, 1, 0]);
  });
});

describe('notation', () => {
  it('takes (-1)^n in a grid', () => {
    const { trajectory } = solve(method('rk4'), scalar('y', '1'), {
      steps: 4,
      grid: 'n + (-1)^n/4',
    });
    expect(distance(trajectory.t, [0, 1 / 8, 1 / 2, 5 / 8, 1])).toBeLessThan(1e-15);
  });

  it('gives no value to a negative number to a broken power', () => {
    expect(solve(method('rk4'), scalar('(-2)^t', '0'), { steps: 1 }).failure?.cause).toBe('nan');
  });

  it('takes an unknown before a space and a bracket as a factor', () => {
    expect(typed("x' = mu (x + 1); 0 = x - t; x(0) = 0").names).toEqual(['x', 'mu']);
    expect(() => typed("x' = sinc (x); x(0) = 1")).toThrow('unknown function "sinc"');
  });
});
