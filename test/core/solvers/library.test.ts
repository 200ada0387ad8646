import { describe, expect, it } from 'vitest';
import * as library from '../../../src/core/index.ts';
import { OPTIONS } from '../../../src/core/solvers/options.ts';

const { readProblem, Refusal, solve } = library;
const DOPRI = 'dormand-prince-5-4';
const kinds = (...args: Parameters<typeof solve>) =>
  solve(...args).warnings.map(({ kind }) => kind);

describe('a run warns', () => {
  it('of a component that stayed below atol, but not of one that is 0', () => {
    const problem = readProblem(
      "x' = -x; y' = y; z' = x z; x(0) = 1; y(0) = 1e-9; z(0) = 0; t in [0, 1]",
    );
    expect(solve(DOPRI, problem).warnings).toEqual([
      {
        kind: 'below-atol',
        message: expect.stringMatching(/^The component y stayed .* 1e-12 or less\.$/),
      },
    ]);
    expect(kinds(DOPRI, problem, { atol: 1e-12 })).toEqual([]);
    expect(kinds(DOPRI, problem, { steps: 5 })).toEqual([]);
  });

  const EXPLICIT = [DOPRI, 'rk4', 'adams-bashforth-4', 'gear-adams'];

  it.each(['hires', 'kaps', 'linear-stiff-1-1000', 'van-der-pol-500', 'brusselator-diffusion'])(
    'when %s holds an explicit solver back',
    (id) => {
      const options = { tol: 1e-5, maxSteps: 2000 };
      for (const solver of EXPLICIT)
        expect(kinds(solver, id, options), solver).toContain('stiffness');
      for (const solver of ['gear-bdf', 'rodas3'])
        expect(kinds(solver, id, options)).not.toContain('stiffness');
    },
  );

  it.each([
    'lorenz',
    'kepler',
    'arenstorf',
    'lotka-volterra',
    'van-der-pol-mild',
    'pendulum',
    'nordsieck-bessel',
  ])('of no stiffness in %s', (id) => {
    for (const solver of EXPLICIT) {
      for (const tol of [1e-2, 1e-3, 1e-6]) {
        expect(kinds(solver, id, { tol, maxSteps: 2000 }), `${solver} at ${tol}`).not.toContain(
          'stiffness',
        );
      }
    }
  });

  it('that the scheme of 1965 is as published', () => {
    expect(kinds('nordsieck-1965', 'logistic')).toEqual(['as-published']);
    expect(kinds('nordsieck', 'logistic')).toEqual([]);
  });

  it('that it does not locate switches above index 1', () => {
    const problem = readProblem("x' = z + floor(t); 0 = x - sin(t); x(0) = 0; t in [0, 1/2]");
    expect(kinds('radau-iia-3', problem)).toEqual(['unlocated-switches']);
  });
});

describe('the library’s solve', () => {
  const growth = readProblem("y' = y; y(0) = 1; t in [0, 1]");

  it('honours the options of a run, and says how it ran', () => {
    const options = { h: 0.5, tEnd: 2, times: [1], maxPoints: 100, controller: 'pi' } as const;
    expect(solve('forward-euler', growth, options)).toMatchObject({
      t: 2,
      y: [1.5 ** 4],
      names: ['y'],
      samples: { t: [1], y: [[2.25]] },
      trajectory: { t: [0, 0.5, 1, 1.5, 2] },
      technique: { scheme: 'one-step' },
      notes: [{ option: 'controller', hasEffect: false }],
    });
    expect(solve(DOPRI, growth, { maxStep: 0.01 }).stats.steps).toBeGreaterThanOrEqual(100);
    const corrected = solve('adams-bashforth-4', 'cds-linear', { steps: 21, inverse: 'ilmm-5' });
    expect(corrected.y[2]).toBeCloseTo(10 * Math.exp(0.21), 6);
  });

  it('refuses an unknown option by name', () => {
    expect(() => solve('rk4', growth, { tolerance: 1e-3 } as object)).toThrow(
      'no option "tolerance"',
    );
  });

  it.each(Object.keys(OPTIONS))('refuses a value of the wrong type for %s', (name) => {
    for (const value of [null, {}, ['a'], Symbol(), NaN]) {
      expect(() => solve('rk4', growth, { [name]: value })).toThrow(Refusal);
    }
  });
});

it.each([undefined, null, 4, true, [], () => 1, Symbol(), 4n].map((x) => [x]))(
  'every export refuses the argument %s',
  (bad) => {
    const { analyze, loadMethod, loadProblem, readMethod } = library;
    const x = bad as never;
    for (const call of [analyze, loadMethod, loadProblem, readMethod, readProblem]) {
      expect(() => call(x), call.name).toThrow(Refusal);
    }
    expect(() => solve(x, 'logistic')).toThrow(Refusal);
    expect(() => solve('rk4', x)).toThrow(Refusal);
    if (bad !== undefined) expect(() => solve('rk4', 'logistic', x)).toThrow(Refusal);
  },
);
