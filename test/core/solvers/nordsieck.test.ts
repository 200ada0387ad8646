import { describe, expect, it } from 'vitest';
import { analyze } from '../../../src/core/index.ts';
import { withCheapStages } from '../../../src/core/methods/cheap-stages.ts';
import type { Method } from '../../../src/core/methods/method.ts';
import { nordsieckForm } from '../../../src/core/methods/nordsieck.ts';
import { createContext } from '../../../src/core/solvers/context.ts';
import { prepare } from '../../../src/core/solvers/lowered/prepare.ts';
import { NordsieckVector } from '../../../src/core/solvers/schemes/nordsieck-glm/vector.ts';
import { solve } from '../../../src/core/solvers/solve.ts';
import { distance, endError, exactAt, GENERAL, method, scalar, system } from './systems.ts';

/** The two-stage DIMSIM of order 2 with c = (0, 1), A = [λ 0; a λ] and v = (1/2, 1/2). */
const edited = (lambda: string, a: string): Method => ({
  form: 'general-linear',
  parameters: { l: { value: lambda }, a: { value: a } },
  c: ['0', '1'],
  A: [
    ['l', '0'],
    ['a', 'l'],
  ],
  U: [
    ['1', '0'],
    ['0', '1'],
  ],
  B: [
    ['1/4 + a/2 + l/2', '1/4 - l/2'],
    ['-1/4 + a/2 + 3*l/2', '7/4 - a - 3*l/2'],
  ],
  V: [
    ['1/2', '1/2'],
    ['1/2', '1/2'],
  ],
});

describe('the Nordsieck form', () => {
  it('is the published one', () => {
    const { c, A, U, B, V } = method('dimsim-type1-p3-nordsieck') as Method & {
      form: 'general-linear';
    };
    expect(nordsieckForm(method('dimsim-type1-p3'))).toMatchObject({ c, A, U, B, V });
  });

  it('is Gear’s for BDF2', () => {
    expect(nordsieckForm(method('bdf-2'))).toMatchObject({ B: [['2/3'], ['1'], ['2/3']] });
  });

  it.each([
    'dimsim-type2-p2',
    'dimsim-type2-p4',
    'dimsim-type4-p4-rank2-unit',
    'adams-moulton-3',
    'mebdf-3',
  ])('of %s has the same order and stability', (id) => {
    const { order, stageOrder = order, aStable, zeroStable } = analyze(method(id));
    expect(analyze(nordsieckForm(method(id)))).toMatchObject({
      order,
      stageOrder,
      aStable,
      zeroStable,
    });
  });

  it('names what a method lacks', () => {
    expect(() => nordsieckForm(method('glm-rk4'))).toThrow('stage order of at least 3');
    expect(() => solve(method('rk4'), GENERAL, { estimator: 'nordsieck' })).toThrow(
      'general linear',
    );
    expect(() => withCheapStages(method('dimsim-type1-p2'), 'pce-pce')).toThrow(
      'diagonally implicit',
    );
    expect(() => withCheapStages(method('irks-implicit-2'), 'fasal')).toThrow('c = 0');
  });
});

it.each([
  'dimsim-type1-p3',
  'dimsim-type2-p3-refined',
  'dimsim-type4-p3-integer',
  'irks-implicit-3',
])('%s finds h⁴y⁗ of a quartic exactly, however h changes', (id) => {
  const context = createContext(scalar('4*t^3', '0'), { tol: 1e-12 });
  const vector = new NordsieckVector(prepare(method(id)).nordsieck(), 1, context);
  vector.begin(
    0,
    1,
    [0, 0, 0, 0, 24].map((x) => Float64Array.of(x)),
  );
  for (const h of [1, 0.3, 0.5, 1, 0.2]) {
    vector.attempt(vector.t, 1.7 * h);
    vector.attempt(vector.t, h);
    expect(vector.estimate[0] / h ** 4).toBeCloseTo(24, 6);
    vector.accept();
  }
});

describe('a run in Nordsieck form', () => {
  it('is chosen for an edited DIMSIM, from its coefficients', () => {
    const mine = edited('0.37', '0.81');
    const run = solve(mine, GENERAL, { tol: 1e-6 });
    expect(run.stats).toEqual(solve(mine, GENERAL, { tol: 1e-6, estimator: 'nordsieck' }).stats);
    expect(endError(run, GENERAL)).toBeLessThan(1e-6 * run.stats.steps);
  });

  it.each(['p3-unit', 'p5-integer', 'p7-symmetric'])(
    'is not misled by the tiny error constant of %s',
    (id) => {
      const run = solve(method(`dimsim-type4-extra-stage-${id}`), GENERAL, { tol: 1e-4 });
      expect(endError(run, GENERAL)).toBeLessThan(5e-4);
    },
  );

  it.each(['companion', 'richardson'] as const)(
    'may be steered by the %s estimate',
    (estimator) => {
      for (const mine of [
        edited('0.37', '0.81'),
        method('dimsim-type1-p3'),
        method('dimsim-type2-p5'),
      ]) {
        const [usual, run] = [{}, { estimator }].map((more) =>
          solve(mine, GENERAL, { tol: 1e-6, ...more }),
        );
        expect(Math.abs(run.stats.steps / usual.stats.steps - 1)).toBeLessThan(1 / 3);
        expect(run.y).not.toEqual(usual.y);
        expect(endError(run, GENERAL)).toBeLessThan(1e-6 * run.stats.steps);
      }
      expect(() => solve(method('irks-implicit-2'), GENERAL, { estimator })).toThrow(
        'needs a DIMSIM',
      );
      expect(() => solve(method('dimsim-type4-p1'), GENERAL, { estimator })).toThrow(
        /no companion|equally spaced/,
      );
    },
  );

  it('saves a stage, and keeps the order, with FASAL', () => {
    const original = method('dimsim-type2-p2-fasal');
    expect(analyze(withCheapStages(original, 'fasal'))).toMatchObject({
      stages: 1,
      order: 2,
      aStable: true,
      lStable: false,
    });
    const [full, cheap] = [undefined, 'fasal' as const].map((cheapStages) =>
      solve(original, system('kaps'), { tol: 1e-6, cheapStages }),
    );
    expect(endError(cheap, system('kaps'))).toBeLessThan(1e-5);
    expect(cheap.stats.evaluations).toBeLessThan(0.7 * full.stats.evaluations);
  });

  it.each(['irks', 'parallel-dimsim'])(
    'of %s goes backwards, with dense output and a longest step',
    (id) => {
      const times = [-0.3, -1.1, -1.9];
      const { samples, trajectory } = solve(id, GENERAL, {
        tol: 1e-8,
        tEnd: -2,
        times,
        maxStep: 0.02,
      });
      times.forEach((t, i) =>
        expect(distance(exactAt(GENERAL, t), samples?.y.map((y) => y[i]) ?? [])).toBeLessThan(1e-5),
      );
      expect(Math.min(...trajectory.h.slice(1))).toBeGreaterThan(-0.020001);
      expect(() => solve(id, GENERAL, { steps: 10 })).toThrow('give a tolerance');
    },
  );

  it('models the critical path of independent stages only', () => {
    const { stats } = solve(method('dimsim-type3-p3'), GENERAL, { steps: 100, start: 'exact' });
    expect(stats.evaluations - (stats.modelledCriticalPath ?? NaN)).toBe(200);
    expect(solve('irks', GENERAL).stats).not.toHaveProperty('modelledCriticalPath');
  });
});

describe('Robertson’s problem at a loose tolerance', () => {
  it.each([1e-1, 1e-2, 1e-3])('is solved by the stiff solvers at %d', (tol) => {
    for (const solver of ['gear-bdf', 'irks', 'parallel-dimsim', method('radau-iia-3')]) {
      const { failure, y } = solve(solver, system('robertson-1e6'), { tol });
      expect(failure).toBeUndefined();
      expect(Math.abs(y[2] - 0.998)).toBeLessThan(5 * tol);
    }
  });

  it.each([
    ['rk4', 1e-4],
    ['adams-pece-4', 1e-6],
  ])('throws %s out through a negative concentration', (id, tol) => {
    const { failure, y } = solve(method(id), system('robertson'), { tol });
    expect(y[1]).toBeLessThan(0);
    expect(failure?.message).toMatch(/computed solution blows up.*tighter tolerance/);
    expect(
      solve(method(id), system('robertson'), { tol: tol / 100, tEnd: 1 }).failure,
    ).toBeUndefined();
  });
});
