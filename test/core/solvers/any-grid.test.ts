import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { doubles } from '../../../src/core/algebra/doubles.ts';
import { anglesOf, SlackSystem } from '../../../src/core/forms/multistep/uneven-grid.ts';
import { designed, designsOf } from '../../../src/core/methods/designs/designs.ts';
import { valuesIn } from '../../../src/core/methods/values.ts';
import { analyze } from '../../../src/core/report/analyze.ts';
import { GAINS, polesOf } from '../../../src/core/solvers/control/filters.ts';
import { solve } from '../../../src/core/solvers/solve.ts';
import { expectNear } from '../../fixtures/near.ts';
import {
  distance,
  endError,
  exactAt,
  GENERAL,
  method,
  METHODS,
  scalar,
  system,
} from './systems.ts';
import tables from '../../fixtures/tables/multistep.json';

const byAngles = (type: string, ...tanTheta: string[]) =>
  designed({ design: { kind: 'angles', type, tanTheta } });
/** Van der Pol with μ = 1200, at t = 1200. */
const REFERENCE = [-1.8635897868, 0.00062798704426];
const euclidean = (x: Float64Array, y: Float64Array) =>
  Math.hypot(...x.map((entry, i) => entry - y[i]));

describe('angles', () => {
  test('give the stored coefficients, and are found from them again', () => {
    const stored = METHODS.map((entry) => entry.method).filter(
      ({ design }) => design?.kind === 'angles',
    );
    expect(stored).toHaveLength(47);
    for (const entry of stored) {
      const [built, typed] = [designed(entry), entry].map((m) => valuesIn(doubles, m));
      expect(
        distance([...built.alpha, ...built.beta], [...typed.alpha, ...typed.beta]),
        entry.id,
      ).toBeLessThan(1e-13);
      const found = designsOf(entry).find(({ kind }) => kind === 'angles');
      if (entry.id === 'gi-e5') expect(found?.tanTheta).toHaveLength(4);
      else expect(found, entry.id).toEqual(entry.design);
    }
  });

  test('make a method that is exact for polynomials of its order, on any grid', () => {
    const angle = fc
      .double({ min: -1.5, max: 1.5, noNaN: true })
      .map((theta) => ({ cos: Math.cos(theta), sin: Math.sin(theta) }));
    const grid = fc.array(fc.double({ min: 0.5, max: 2, noNaN: true }), {
      minLength: 5,
      maxLength: 5,
    });
    const property = fc.property(
      fc.constantFrom('E', 'I', 'I+'),
      fc.array(angle, { minLength: 1, maxLength: 4 }),
      grid,
      (type, angles, sizes) => {
        const slacks = new SlackSystem({ type, angles });
        const steps = [sizes[0], ...sizes];
        fc.pre(slacks.factor(steps, 1e-6));
        slacks.weigh(steps[0]);
        const p = slacks.g.length - 1;
        const terms = slacks.balances.map(({ age, cos, sin }, i) => {
          const t = 1 - sizes.slice(0, age).reduce((x, y) => x + y, 0);
          return slacks.g[i] * (cos * t ** p + sin * steps[age] * p * t ** (p - 1));
        });
        expect(terms.reduce((x, y) => x + y)).toBeCloseTo(1, 5);
      },
    );
    fc.assert(property, { seed: 7 });
  });

  test('give BDF2 its coefficients for any step ratio', () => {
    const { alpha, beta } = new SlackSystem(anglesOf(valuesIn(doubles, method('bdf-2')))).formula(
      3,
    );
    expect(distance([...alpha, ...beta], [9 / 7, -16 / 7, 1, 0, 0, 4 / 7])).toBeLessThan(1e-14);
  });

  test.each([
    [byAngles('I', '0', '0'), 1 + Math.SQRT2, 7],
    [byAngles('I+', '0'), 2, 7],
    [byAngles('I+', 'tan(pi/10)'), 1.048, 3],
    [method('gi-dcbdf2'), 1.521, 3],
    [method('bdf-3'), (1 + Math.sqrt(5)) / 2, 7],
    [method('bdf-4'), 1.281, 3],
    [method('bdf-5'), 1.127, 3],
    [method('bdf-6'), 1.044, 3],
  ])('limit the step ratio, case %#', (typed, limit, digits) => {
    expect(analyze(typed).stepRatioLimit).toBeCloseTo(limit, digits);
  });

  test('set no limit for Adams methods, and are absent where the order is too low', () => {
    expect(analyze(method('adams-bashforth-4')).stepRatioLimit).toBe('Infinity');
    const low = { form: 'multistep', alpha: ['0', '-1', '1'], beta: ['1/2', '1/2', '0'] } as const;
    expect(analyze(low).stepRatioLimit).toBeUndefined();
    expect(() => solve(low, GENERAL, { steps: 10, grid: 'n^2' })).toThrow(
      'no angles give this method',
    );
  });

  test('are refused where their system is singular', () => {
    expect(() => byAngles('I+', '5/12')).toThrow('singular system');
    expect(() => byAngles('I', '1/3', '2/3', '1')).toThrow('singular system');
    // 6T(ω + 1) = 3ω + 2 at ω = 2.
    expect(solve(byAngles('I+', '4/9'), GENERAL, { steps: 6, grid: '2^n' }).failure?.cause).toBe(
      'singular-angles',
    );
  });
});

describe('a given grid', () => {
  const problem = system('arevalo-soderlind-p1', { interval: [0, 2] });
  test.each(tables['grid-independent-graded-grid'])(
    'gives %s the tabled errors',
    (id, ...errors) => {
      errors.forEach((expected, j) => {
        const { y } = solve(method(id), problem, {
          steps: 40 * 2 ** j,
          grid: 'u(1 + u)',
          start: 'exact',
        });
        expectNear(euclidean(y, exactAt(problem, 2)), expected, 5e-4);
      });
    },
  );

  test.each([
    ['rk4', 4],
    ['adams-bashforth-3', 3],
    ['bdf-2', 2],
    ['gi-dcbdf2', 3],
  ])('that is rough keeps the order of %s', (id, order) => {
    const [coarse, fine] = [400, 800].map((steps) =>
      endError(solve(method(id), GENERAL, { steps, grid: 'n + cos(pi n)/8' }), GENERAL),
    );
    expect(Math.log2(coarse / fine)).toBeCloseTo(order, 0);
  });

  test.each([
    ['sin(n)', 'grid: point'],
    ['1/n', 'grid: has no finite value at n = 0'],
    ['m', 'grid: unknown name "m"'],
  ])('%s is refused', (grid, message) => {
    expect(() => solve(method('bdf-2'), GENERAL, { steps: 10, grid })).toThrow(message);
  });
});

describe('to a tolerance', () => {
  const p1 = system('arevalo-soderlind-p1');
  test.each(tables['grid-independent-tolerance-proportionality'])(
    '%s at %s',
    (id, atol, steps, rejected, error) => {
      const run = solve(method(id), p1, { rtol: 0, atol, perUnitStep: true, norm: 'euclidean' });
      expect([run.stats.steps, run.stats.rejected]).toEqual([steps, rejected]);
      // The table allows a factor of 2. Only gi-e5, whose errors nearly cancel, needs any of it.
      expectNear(
        euclidean(run.y, exactAt(p1, 5)),
        error,
        id === 'gi-e5' && atol > 1e-7 ? 0.21 : 5e-3,
      );
    },
  );

  test.each(tables['grid-independent-van-der-pol'])(
    'BDF5 with %s on van der Pol',
    (name, steps, rejected, error) => {
      const controller = name === 'I' ? 'classic' : name.toLowerCase();
      const run = solve(method('gi-bdf5'), system('van-der-pol-1200'), {
        rtol: 1e-8,
        atol: 1e-11,
        norm: 'euclidean',
        controller,
      });
      // What Newton's iteration leaves enters the estimate, and the table's stops by another rule.
      expectNear(run.stats.steps, steps, 0.015);
      expect(Math.abs(run.stats.rejected - rejected)).toBeLessThanOrEqual(3);
      expectNear(distance(run.y, REFERENCE), error, 0.15);
    },
  );

  test('runs backwards, with dense output, and for a method that was not designed', () => {
    const times = [-1e-5, -0.3, -0.77];
    const { samples, y } = solve(method('bdf-3'), scalar('y*cos(t)', '1', ['0', '-1']), {
      tol: 1e-9,
      estimator: 'grid-independent',
      times,
    });
    expect(
      distance(
        samples.y[0],
        times.map((t) => Math.exp(Math.sin(t))),
      ),
    ).toBeLessThan(1e-6);
    expect(y[0]).toBeCloseTo(Math.exp(Math.sin(-1)), 6);
  });

  test.each(['gi-dcbdf4', 'gi-dcbdf6', 'gi-idc56'])(
    '%s, whose angles bear no uneven steps, keeps them equal and interpolates',
    (id) => {
      const [usual, restarting] = [{}, { estimator: 'grid-independent' }].map((options) =>
        solve(method(id), GENERAL, { tol: 1e-9, ...options }),
      );
      for (const run of [usual, restarting]) expect(endError(run, GENERAL)).toBeLessThan(1e-7);
      expect(usual.stats.evaluations).toBeLessThan(restarting.stats.evaluations / 5);
    },
  );

  test('solves Robertson with a stiff type', () => {
    const [run, truth] = ['gi-bdf4', 'radau-iia-3'].map((id) =>
      solve(method(id), system('robertson'), { rtol: 1e-7, atol: 1e-11 }),
    );
    expect(run.failure).toBeUndefined();
    expect(distance(run.y, truth.y)).toBeLessThan(1e-5);
  });
});

describe('the filters', () => {
  test('have the poles of their design', () => {
    const poles = Object.values(GAINS).flatMap((gains) => polesOf(gains).map(({ re }) => re));
    expect(
      distance(poles, [0, 0, 0.8, -0.5, 0.768, -0.434, 0.69, -0.29, 1 / 2, 1 / 3, 0.5, 0]),
    ).toBeLessThan(5e-4);
  });

  test.each(['dormand-prince-5-4', 'rk4', 'radau-iia-3', 'adams-pece-4', 'gear-bdf'])(
    'steer %s',
    (id) => {
      const solver = id === 'gear-bdf' ? id : method(id);
      const [named, typed] = [{ controller: 'h211b' }, { gains: [0.25, 0.25, 0.25] }].map(
        (options) => solve(solver, GENERAL, { tol: 1e-7, ...options }),
      );
      expect(endError(named, GENERAL)).toBeLessThan(5e-5);
      expect(typed.stats).toEqual(named.stats);
      expect(named.stats).not.toEqual(solve(solver, GENERAL, { tol: 1e-7 }).stats);
    },
  );
});
