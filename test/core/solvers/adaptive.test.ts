import { describe, expect, it } from 'vitest';
import { CHOICES, type SolveOptions } from '../../../src/core/solvers/options.ts';
import { solve } from '../../../src/core/solvers/solve.ts';
import { convergence } from '../../../src/core/studies/convergence.ts';
import { referenceSolution } from '../../../src/core/studies/reference.ts';
import { CONVERGENT, distance, endError, exactAt, GENERAL, method, system } from './systems.ts';
import REFERENCES from '../../fixtures/problem-references.json' with { type: 'json' };

const KINDS = [
  'dormand-prince-5-4',
  'radau-iia-3',
  'rk4',
  'bdf-4',
  'adams-pece-4',
  'dimsim-type2-p3',
];

describe('a run to a tolerance', () => {
  it.each(CONVERGENT.map(({ method, order }) => [method.id, order, method] as const))(
    'works for %s',
    (_, order, method) => {
      const tol = order > 1 ? 1e-6 : 1e-4;
      const run = solve(method, GENERAL, { tol });
      expect(run.failure).toBeUndefined();
      expect(run.t).toBe(GENERAL.tEnd);
      // A local error of tol needs about N steps, whose errors add up to about N·tol. N depends on the
      // order alone, so a run that wastes steps is allowed no more error.
      const N = tol ** (-1 / (order + 1));
      expect(endError(run, GENERAL)).toBeLessThan(5 * N * tol);
      // A multivalue method holds its step after a change, and from order 6 on its constants are large.
      const isOneStep = ['one-step', 'radau', 'rosenbrock'].includes(run.technique?.scheme ?? '');
      const most = isOneStep ? 10 : order < 6 ? 16 : 30;
      expect(run.stats.steps + run.stats.rejected).toBeLessThan(most * N);
    },
  );

  it.each(KINDS)('of %s gets better with the tolerance, forwards and backwards', (id) => {
    for (const tEnd of [4, -2]) {
      const { points } = convergence(method(id), GENERAL, { tolerances: [1e-5, 1e-9], tEnd });
      expect(points[1].error).toBeLessThan(points[0].error / 100);
      expect(points[1].error).toBeLessThan(1e-6);
    }
  });

  it.each(KINDS)('of %s has dense output as good as its steps, at no counted cost', (id) => {
    const times = Array.from({ length: 41 }, (_, i) => i / 10);
    const { samples, stats, trajectory } = solve(method(id), GENERAL, { tol: 1e-9, times });
    const worst = ({ t, y } = samples ?? trajectory) =>
      Math.max(...t.map((time, i) => distance([y[0][i], y[1][i]], exactAt(GENERAL, time))));
    expect(samples?.t.length).toBe(41);
    // A collocation polynomial has only the stage order: it meets the tolerance, which the steps beat.
    expect(worst()).toBeLessThan(id === 'radau-iia-3' ? 1e-9 : 2 * worst(trajectory));
    expect(stats).toEqual(solve(method(id), GENERAL, { tol: 1e-9 }).stats);
  });

  const variants: SolveOptions[] = [
    ...(['automatic', 'embedded', 'doubling', 'milne'] as const).map((estimator) => ({
      estimator,
    })),
    ...CHOICES.controller.map((controller) => ({ controller })),
    ...CHOICES.iteration.map((iteration) => ({ iteration })),
    ...CHOICES.norm.map((norm) => ({ norm })),
    { perUnitStep: true },
  ];
  it.each(variants)('can take %j', (options) => {
    const run = solve(method('sdirk-4-hairer-wanner'), GENERAL, { tol: 1e-7, ...options });
    expect(endError(run, GENERAL)).toBeLessThan(2e-6);
    expect(run.stats.jacobians > 0).toBe(options.iteration !== 'functional');
  });

  it('obeys the first and the greatest step', () => {
    const { h } = solve(method('fehlberg-5-4'), GENERAL, {
      firstStep: 1e-3,
      maxStep: 0.05,
    }).trajectory;
    expect(h[1]).toBe(1e-3);
    expect(Math.max(...h.slice(1))).toBeCloseTo(0.05, 12);
  });

  it('is smoother with the PI controller where stability limits the step', () => {
    const rejected = (controller: SolveOptions['controller']) =>
      solve(method('dormand-prince-5-4'), system('kaps'), { tol: 1e-3, controller }).stats.rejected;
    expect(rejected('pi')).toBeLessThan(rejected('elementary') / 10);
  });

  it('closes the Arenstorf orbit with six evaluations a step, and records its rejections', () => {
    const orbit = system('arenstorf');
    const { y, stats, rejections } = solve(method('dormand-prince-5-4'), orbit, { tol: 1e-9 });
    expect(distance(y, orbit.y0)).toBeLessThan(2.6e-5);
    expect(stats.evaluations).toBe(6 * (stats.steps + stats.rejected) + 3);
    expect(rejections.t.length).toBe(stats.rejected);
  });
});

describe('stiff problems', () => {
  const methods = [
    'radau-iia-3',
    'tr-bdf2',
    'lobatto-iiic-3',
    'bdf-3',
    'mebdf-3',
    'irks-implicit-2',
  ];
  const cases = methods.flatMap((id) =>
    (['robertson-1e6', 'hires', 'van-der-pol-500'] as const).map(
      (problem) => [id, problem] as const,
    ),
  );
  it.each(cases)('%s solves %s, reusing its Jacobians', (id, problem) => {
    const { y, stats } = solve(method(id), system(problem), { rtol: 1e-6, atol: 1e-9 });
    const truth = REFERENCES[problem].y;
    expect(distance(y, truth)).toBeLessThan(2e-3 * Math.max(...truth.map(Math.abs)));
    expect(stats.steps).toBeLessThan(20_000);
    expect(stats.jacobians).toBeLessThan(stats.evaluations / 10);
  });

  it.each(['radau-iia-3', 'bdf-2', 'pade-0-2-method'])('%s gives the same banded or not', (id) => {
    const banded = system('brusselator-diffusion', { parameters: { N: 15 }, interval: [0, 1] });
    const n = banded.dimension;
    const band = new Float64Array(5 * n);
    const jacobian: typeof banded.jacobian = (t, y, out) => {
      banded.jacobian(t, y, band);
      for (let i = 0; i < n; i++) {
        for (let j = 0; j < n; j++) out[i * n + j] = Math.abs(i - j) > 2 ? 0 : band[4 * i + j + 2];
      }
    };
    const [narrow, full] = [banded, { ...banded, bandwidth: undefined, jacobian }].map((problem) =>
      solve(method(id), problem, { steps: 20 }),
    );
    expect(banded.bandwidth).toEqual({ lower: 2, upper: 2 });
    expect(narrow.t).toBe(1);
    expect(narrow.y).toEqual(full.y);
    expect(narrow.stats).toEqual(full.stats);
  });

  it('needs one Jacobian and one factorisation for a linear problem of 2,000 equations', () => {
    const heat = system('heat', { parameters: { N: 2000 } });
    for (const id of ['radau-iia-3', 'sdirk-4-hairer-wanner']) {
      const run = solve(method(id), heat, { steps: 20 });
      expect(endError(run, heat)).toBeLessThan(1e-6);
      expect(run.stats).toMatchObject({ jacobians: 1, factorizations: 1 });
    }
  });
});

describe('the reference run', () => {
  // The ring modulator oscillates so fast that it alone would take seconds.
  it.each(Object.entries(REFERENCES).filter(([id]) => id !== 'ring-modulator'))(
    'reproduces the known solution of %s',
    (id, { t, y, digits }) => {
      const found = referenceSolution(system(id), [t]).y.map(([x]) => x);
      expect(distance(found, y) / Math.max(...y.map(Math.abs))).toBeLessThan(10 ** (1 - digits));
    },
  );
});
