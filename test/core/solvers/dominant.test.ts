import { describe, expect, test } from 'vitest';
import { complex } from '../../../src/core/algebra/complex.ts';
import { doubles } from '../../../src/core/algebra/doubles.ts';
import { exportMethod } from '../../../src/core/formats/export.ts';
import { analyze, loadMethod } from '../../../src/core/index.ts';
import { designed, designsOf } from '../../../src/core/methods/designs/designs.ts';
import { inverseWith } from '../../../src/core/methods/families/multistep.ts';
import { characteristicOf } from '../../../src/core/methods/region.ts';
import { constantOf } from '../../../src/core/methods/values.ts';
import { errorCoefficients } from '../../../src/core/order/linear-formula.ts';
import { CHOICES, type SolveOptions } from '../../../src/core/solvers/options.ts';
import { solve } from '../../../src/core/solvers/solve.ts';
import { classifyMode } from '../../../src/core/stability/region/probe.ts';
import { errorParts } from '../../../src/core/studies/error-parts.ts';
import { expectNear } from '../../fixtures/near.ts';
import { distance, endError, method, scalar, system, typed } from './systems.ts';
import families from '../../fixtures/methods/inverse-multistep.json';
import tables from '../../fixtures/tables/multistep.json';

const AB4 = method('adams-bashforth-4');
const NAMES = {
  MG: 'minimal-gradient',
  GP: 'gradient-projection',
  'GP+': 'improved-projection',
  RS: 'scalar',
  ILM: 'inverse',
};

/** The largest dominant error, subdominant error and correction. */
function maxima(problem, options: SolveOptions): number[] {
  const points = errorParts(AB4, problem, options);
  return ['dominant', 'subdominant', 'xi'].map((key) =>
    Math.max(...points.map((point) => point[key])),
  );
}

describe('correction in the dominant space', () => {
  describe.each(['cds-linear', 'cds-nonlinear'])('on %s', (id) => {
    test.each(tables[`${id}-errors`])('%s has the tabled errors', (row, ...errors) => {
      const [name, inverse] = row.split(' ');
      const options = {
        h: 0.1,
        start: 'exact',
        correction: NAMES[name],
        inverse: inverse && loadMethod(inverse),
      };
      // On a nonlinear problem, the iteration of MG is only within 0.1 % of the true minimiser.
      const share = name === 'MG' ? 1e-3 : 5e-4;
      expectNear(maxima(system(id), options).slice(0, errors.length), errors, share);
    });
  });

  test.each(tables['cds-step-refinement'])('has the tabled errors at h = %s', (h, ...errors) => {
    const found = ['GP', 'RS', 'ILM'].flatMap((name) =>
      maxima(system('cds-linear'), { h, start: 'exact', correction: NAMES[name] }).slice(0, 2),
    );
    expectNear(found, errors);
  });

  test('steps over the transient of the insulator, where scalar reduction fails', () => {
    const [[xi, dominant, subdominant]] = tables['cds-ilmm-insulator'];
    expectNear(maxima(system('insulator'), { h: 0.01, dominant: 1 }), [dominant, subdominant, xi]);
    expect(
      solve(AB4, system('insulator'), { h: 0.01, correction: 'scalar' }).failure,
    ).toBeDefined();
  });

  test('is needed, and plain projection is stable but useless', () => {
    const run = (correction) =>
      maxima(system('cds-linear'), { h: 0.1, start: 'exact', correction });
    expect(run('none')[0]).toBeGreaterThan(1e40);
    expectNear(run('projection').slice(0, 2), [6.1, 858], 0.01);
  });

  test.each(CHOICES.correction.slice(0, 5))('%s works on two modes, by deflation', (correction) => {
    const problem = system('cds-linear', { parameters: { lam2: -3000 } });
    const error = (dominant) =>
      endError(solve(AB4, problem, { steps: 21, correction, dominant }), problem);
    expect(error(2)).toBeLessThan(correction === 'inverse' || correction === 'scalar' ? 1e-5 : 0.1);
    expect(error(1)).toBeGreaterThan(1e3);
  });

  test.each([
    ['adams-bashforth-2', 2],
    ['gi-edf3', 3],
  ])('keeps the order of %s', (id, order) => {
    const problem = typed(
      "u' = -10^6 (u - v^2) - 2v^3\nv' = -v^2\nu(0) = 1, v(0) = 1, t in [0, 2]\nexact u = 1/(1 + t)^2\nexact v = 1/(1 + t)",
    );
    const [coarse, fine] = [100, 200].map((steps) =>
      endError(solve(method(id), problem, { steps, dominant: 1 }), problem),
    );
    expect(Math.log2(coarse / fine)).toBeCloseTo(order, 0);
  });

  test.each([
    ["x' = -100x + 900y\ny' = -900x - 100y\nz' = -z", 'complex-pair'],
    ["x' = -1000x + y\ny' = -990y\nz' = -z", 'no-gap'],
    ["x' = -10x\ny' = 10y\nz' = -z", 'no-gap'],
    ["x' = 10x\ny' = -y\nz' = -z", 'not-stiff'],
    ["x' = 1\ny' = t\nz' = 0", 'not-stiff'],
  ])('names the cause for %j', (equations, cause) => {
    const problem = typed(`${equations}\nx(0) = 1, y(0) = 1, z(0) = 1, t in [0, 1]`);
    expect(solve(AB4, problem, { steps: 10, dominant: 1 }).failure?.cause).toBe(cause);
  });

  test.each([
    [method('rk4'), { steps: 10, dominant: 1 }, 'explicit multistep'],
    [AB4, { tol: 1e-6, dominant: 1 }, 'give a fixed step'],
    [AB4, { steps: 10, dominant: 4 }, 'dominant: is more than'],
    [AB4, { steps: 10, inverse: AB4 }, 'inverse: must be an inverse'],
    [AB4, { steps: 10, dominant: 1, grid: 'n^2' }, 'equal steps'],
  ])('refuses what it cannot do, case %#', (basic, options, message) => {
    expect(() => solve(basic, system('cds-linear'), options)).toThrow(message);
  });
});

describe('inverse methods', () => {
  const cosine = system('ilmm-cosine');
  const ILMM3 = loadMethod('ilmm-3');

  test.each([cosine, { ...cosine, inverse: undefined }])(
    'have the tabled errors, by formula or by iteration',
    (problem) => {
      const { trajectory, stats } = solve(ILMM3, problem, { h: 0.1, start: 'exact' });
      const rows = tables['ilmm-cosine-errors'];
      expectNear(
        rows.map(([n]) => trajectory.y[0][n] - Math.cos(n / 10)),
        rows.map(([, error]) => error),
        1e-3,
      );
      expect(stats.factorizations > 0).toBe(!problem.inverse);
    },
  );

  test('fail when the step is too short', () => {
    const error = (h) => endError(solve(ILMM3, cosine, { h, tEnd: 1 }), cosine);
    expect(error(0.001)).toBeLessThan(2e-10);
    expect(error(0.0005)).toBeGreaterThan(1e100);
    const phi = characteristicOf(ILMM3);
    expect([-8.01, -7.99, 0].map((x) => classifyMode(phi, complex(x)).behaviour)).toEqual([
      'stable',
      'unstable',
      'unstable',
    ]);
  });

  test.each(families.filter(({ family }) => family))(
    '$id belongs to the tabled family',
    ({ id, family }) => {
      const value = (text: string) => doubles.fromRational(constantOf(text).value);
      const k = family.weights.length - 1;
      family.weights.forEach((row, j) => {
        const member = inverseWith(
          doubles,
          family.weights.map((_, i) => Number(i === j) + Number(i === k)),
        );
        expect(
          distance(
            member.alpha.slice(0, k),
            row.map((x, i) => value(x) + value(family.weights[k][i])),
          ),
        ).toBeLessThan(1e-9);
        expect(
          errorCoefficients(doubles, [member.alpha, member.beta.map((x) => -x)])(k),
        ).toBeCloseTo(value(family.errorWeights[j]) + value(family.errorWeights[k]), 8);
      });
      expect(designsOf(loadMethod(id))).toEqual([{ kind: 'inverse', roots: Array(k).fill('0') }]);
    },
  );

  test('open by a multiple root of σ', () => {
    expect(designsOf(loadMethod('ilmm-3-half'))).toEqual([
      { kind: 'inverse', roots: ['1/2', '1/2', '1/2'] },
    ]);
  });

  test('are infinite-stable only with every root of σ strictly inside', () => {
    const verdict = (...roots) =>
      analyze(designed({ design: { kind: 'inverse', roots } })).infiniteStable;
    expect([
      verdict('0', '0', '-99/100'),
      verdict('0', '0', '-1'),
      verdict('1/2', ['0', '1']),
      verdict('0', '0', '1'),
    ]).toEqual([true, false, false, false]);
  });

  test('say why a problem cannot be inverted', () => {
    const cause = (problem) => solve(ILMM3, problem, { steps: 20 }).failure?.cause;
    expect([scalar('cos(t)', '0'), system('insulator')].map(cause)).toEqual([
      'not-invertible',
      'not-invertible',
    ]);
    expect(cause(scalar('exp(-y)', '0'))).toMatch(/no-such-slope|not-invertible/);
    expect(cause(typed("y' = -1000(y - t)\ny(0) = 0\ninverse y = t - y'/1000"))).toBeUndefined();
    expect(() => cause(typed("y' = -1000(y - t)\ny(0) = 0\ninverse y = t + dy/1000"))).toThrow(
      'does not give y back',
    );
  });

  test('must leave out the new value', () => {
    expect(() => exportMethod({ ...ILMM3, alpha: ['0', '0', '-1', '1'] }, 'JSON')).toThrow(
      'alpha 3: must be 0',
    );
  });
});
