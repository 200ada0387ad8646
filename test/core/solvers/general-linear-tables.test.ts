import { describe, expect, it } from 'vitest';
import { doubles } from '../../../src/core/algebra/doubles.ts';
import { factorial, range } from '../../../src/core/algebra/field.ts';
import { analyze } from '../../../src/core/index.ts';
import { withCheapStages } from '../../../src/core/methods/cheap-stages.ts';
import type { CheapStages } from '../../../src/core/methods/cheap-variants.ts';
import { lower } from '../../../src/core/methods/lower.ts';
import { nordsieckForm } from '../../../src/core/methods/nordsieck.ts';
import { valuesIn } from '../../../src/core/methods/values.ts';
import type { OdeSystem } from '../../../src/core/problems/system.ts';
import { valueToNumber } from '../../../src/core/properties/properties.ts';
import { createContext } from '../../../src/core/solvers/context.ts';
import { planSteps } from '../../../src/core/solvers/lowered/plan.ts';
import { prepare } from '../../../src/core/solvers/lowered/prepare.ts';
import { Stepper } from '../../../src/core/solvers/lowered/stepper.ts';
import type { SolveOptions } from '../../../src/core/solvers/options.ts';
import { interpolateInPlace } from '../../../src/core/solvers/polynomial.ts';
import { fixedScheme } from '../../../src/core/solvers/schemes/multivalue/multivalue.ts';
import {
  equalStepEstimate,
  type EqualStepName,
} from '../../../src/core/solvers/schemes/nordsieck-glm/equal-steps.ts';
import { solve } from '../../../src/core/solvers/solve.ts';
import { referenceSolution } from '../../../src/core/studies/reference.ts';
import { expectNear } from '../../fixtures/near.ts';
import { distance, endError, exactAt, method, system } from './systems.ts';
import tables from '../../fixtures/tables/general-linear-runs.json';

const rows = <Row>(id: keyof typeof tables) => tables[id].rows as Row[];

function expectWithin(value: number, listed: number, factor: number) {
  expect(value).toBeLessThan(listed * factor);
  expect(value).toBeGreaterThan(listed / factor);
}

const mild = system('prothero-robinson-sine', { parameters: { lambda: '-2' } });

describe('at a fixed step', () => {
  it.each(rows<number[]>('dimsim-p5-endpoint-error'))(
    'the type 2 DIMSIM of order 5 in %d steps',
    (steps, listed) => {
      const run = solve(nordsieckForm(method('dimsim-type2-p5')), mild, { steps, start: 'exact' });
      // Rounding errors reach 1e-14.
      expect(Math.abs(endError(run, mild) - listed)).toBeLessThan(0.003 * listed + 1e-14);
    },
  );

  it.each(rows<[string, ...number[]]>('dimsim-type4-stiff-order'))(
    '%s keeps its order on a stiff problem',
    (id, ...errors) => {
      const [form, problem] = [nordsieckForm(method(id)), system('prothero-robinson-sine')];
      errors.forEach((listed, k) => {
        const run = solve(form, problem, { steps: 50 * 2 ** k, tEnd: 10, start: 'exact' });
        // Coefficients of 1e4 leave rounding errors of 1e-10.
        expect(Math.abs(endError(run, problem) - listed)).toBeLessThan(0.005 * listed + 1e-10);
      });
    },
  );

  it.each(rows<{ method: string; errors: number[] }>('irks-fixed-step'))(
    '$method keeps its order on a stiff problem',
    ({ method: id, errors }) => {
      const problem = system('kaps-quartic-stiff');
      errors.forEach((listed, k) => {
        const run = solve(method(id), problem, { steps: 32 * 2 ** k, tEnd: 2, start: 'exact' });
        expect(Math.abs(endError(run, problem) - listed)).toBeLessThan(0.001 * listed + 5e-15);
      });
    },
  );

  it.each(tables['mebdf-damped-rotation'].rows)(
    'MEBDF and its perturbations with k = $k, h = $h',
    (row) => {
      const problem = system('damped-rotation', { parameters: { a: `${row.a}`, b: `${row.b}` } });
      for (const family of ['mebdf', 'pmebdf', 'fpmebdf'] as const) {
        const { y } = solve(method(`${family}-${row.k}`), problem, { h: row.h, start: 'exact' });
        const error = exactAt(problem, 50).reduce((sum, x, i) => sum + Math.abs(x - y[i]), 0);
        expectWithin(error, row[family], 1.0001);
      }
    },
  );

  const DIMSIM = method('dimsim-type1-p4-midpoints-refined');

  /** For `start: 'exact'`: the derivatives of the quartic through four steps of RK4, each of h/4. */
  function startedByRK4(problem: OdeSystem, h: number): OdeSystem {
    const z = [problem.y0.slice()];
    const observe = (t: number, y: Float64Array) => t > 0 && z.push(y.slice());
    solve(method('rk4'), problem, { steps: 4, tEnd: h }, { observe });
    interpolateInPlace(
      z.map((_, j) => (j * h) / 4),
      z,
    );
    const derivatives = z.flatMap((term, k) => [...term].map((x) => x * Number(factorial(k))));
    return { ...problem, timeDerivatives: (_t, _y, _order, out) => out.set(derivatives) };
  }

  it.each(rows<number[]>('dimsim-order-reduction-advection'))(
    'advection on %d cells',
    (N, ofRK4, ofDimsim) => {
      const problem = system('advection-moving-data', { parameters: { N: `${N}` } });
      const runs = [
        solve(method('rk4'), problem, { steps: N }),
        solve(nordsieckForm(DIMSIM), startedByRK4(problem, 1 / N), { steps: N, start: 'exact' }),
      ];
      expectNear(
        runs.map((run) => endError(run, problem)),
        [ofRK4, ofDimsim],
      );
    },
  );

  const wave = system('wave-chebyshev');
  it.each(rows<number[]>('dimsim-wave-1d'))(
    'the Chebyshev wave with h = %d',
    (rough, ...errors) => {
      const { x = [], fields = [] } = wave.mesh ?? {};
      const pulse = (x: number) => Math.exp(-100 * (x - 0.5) ** 2) * Math.sin(40 * (x - 0.5));
      const truth = x.map((x) => (pulse(x - 0.6) + pulse(x + 0.6)) / 2);
      const steps = Math.round(0.6 / rough);
      const h = 0.6 / steps;
      const [u, rate] = fields.map(({ indices }) => indices);

      const context = createContext(startedByRK4(wave, h), { steps, start: 'exact' });
      const scheme = fixedScheme(prepare(DIMSIM), context);
      const byQuadrature = x.map(pulse);
      for (let n = 0; n < steps; n++) {
        scheme.attempt(n * h, h);
        [13, 11, 11, 13].forEach((weight, j) =>
          rate.forEach(
            (i, k) => (byQuadrature[k] += (h * weight * scheme.stepper.space.Y[j][i]) / 48),
          ),
        );
        scheme.accept();
      }
      const { y } = solve(method('rk4'), wave, { steps, maxPoints: 1 });
      expectNear(
        [byQuadrature, u.map((i) => y[i])].map((found) => distance(truth, found)),
        errors,
      );
    },
  );
});

describe('VanWieren’s estimates for a DIMSIM of order 2', () => {
  const form = lower(doubles, valuesIn(doubles, nordsieckForm(method('dimsim-type2-p2-l25-24'))));

  /** The local error of each step over its estimate. */
  function ratios(name: EqualStepName, count: number) {
    const h = 20 / count;
    const stepper = new Stepper(planSteps(form), createContext(mild, { h }), (_c, _h, out) =>
      out.fill(0),
    );
    const device = equalStepEstimate(name, form, stepper.space);
    const { values, next } = stepper.space;
    const estimate = new Float64Array(1);
    values[1][0] = h;
    return range(count).map((n) => {
      stepper.step(n * h, h);
      const truth = Math.sin((n + 1) * h) + (values[0][0] - Math.sin(n * h)) * Math.exp(-2 * h);
      device.estimate(estimate);
      device.remember?.();
      stepper.accept();
      return (truth - next[0][0]) / estimate[0];
    });
  }

  function expectShares(ratios: number[], listed: number[]) {
    [0.01, 0.05, 0.1, 0.25, 0.5, 1].forEach((bound, k) => {
      const close = ratios.filter((ratio) => Math.abs(Math.abs(ratio) - 1) < bound);
      expect((100 * close.length) / ratios.length).toBeCloseTo(listed[k], 1);
    });
  }

  it.each(rows<number[]>('dimsim-p2-one-step-estimate'))(
    'by a companion method, in %d steps',
    (count, ...listed) => expectShares(ratios('companion', count), listed),
  );

  it.each(rows<number[]>('dimsim-p2-richardson-estimate'))(
    'by Richardson’s device, in %d steps',
    (count, ...listed) =>
      expectShares(
        ratios('richardson', count).filter((_, n) => n % 2 === 1),
        listed,
      ),
  );
});

it.each(rows<[string, string, string, number]>('dimsim-predictor-corrector-intervals'))(
  '%s with the stages %s and %s',
  (id, first, later, listed) => {
    const report = analyze(
      withCheapStages(method(id), `${first}-${later}`.toLowerCase() as CheapStages),
    );
    expect(report).toMatchObject({ explicit: true, order: 2 });
    expect(valueToNumber(report.realStabilityInterval ?? NaN)).toBeCloseTo(listed, 3);
  },
);

describe('with variable step and order', () => {
  function onKaps(options: SolveOptions, [steps, rejected, listed]: number[]) {
    const problem = system('kaps');
    let error = 0;
    const observe = (t: number, y: Float64Array) =>
      (error = Math.max(error, distance(y, exactAt(problem, t))));
    const { stats } = solve(
      'parallel-dimsim',
      problem,
      { ...options, firstStep: 1e-6 },
      { observe },
    );
    expect([stats.steps + stats.rejected, stats.rejected]).toEqual([steps, rejected]);
    expect(Number(error.toPrecision(2))).toBe(listed);
  }

  function atEnd(solver: string, id: string, options: SolveOptions) {
    const problem = system(id);
    const { y, stats } = solve(solver, problem, options);
    const truth = referenceSolution(problem, [problem.tEnd]).y.map(([x]) => x);
    return { stats, truth, errors: truth.map((x, k) => Math.abs(x - y[k])) };
  }

  it.each(rows<number[]>('dimsim-type4-solver-kaps'))(
    'type 4 on Kaps’s problem at %d',
    (tol, ...row) => onKaps({ tol }, row),
  );

  it.each(rows<number[]>('dimsim-type4-solver-kaps-max-order'))(
    'type 4 up to order %d',
    (maxOrder, ...row) => onKaps({ tol: 1e-8, maxOrder }, row),
  );

  it.each(rows<[string, ...number[]]>('dimsim-type4-solver-robertson-van-der-pol'))(
    'type 4 on %s at %d',
    (id, rtol, steps, rejected, listed) => {
      const atol = id === 'robertson-1e6' ? 1e-4 * rtol : rtol;
      const { stats, errors } = atEnd('parallel-dimsim', id, { rtol, atol, firstStep: 1e-6 });
      // On van der Pol at 1e-6 what Newton's iteration leaves decides between two orders for a long
      // stretch: a change in when the Jacobian is renewed gives about 2,670 steps or about 3,190.
      const isClose = id === 'robertson-1e6' || rtol > 1e-6;
      expectWithin(stats.steps + stats.rejected, steps, isClose ? 1.01 : 1.2);
      expect(Math.abs(stats.rejected - rejected)).toBeLessThanOrEqual(isClose ? 1 : 6);
      expectWithin(Math.max(...errors), listed, id === 'robertson-1e6' ? 1.03 : 2.2);
    },
  );

  it.each(tables['irks-variable-order'].rows)('IRKS on $problem at $tol', (row) => {
    const { stats, truth, errors } = atEnd('irks', row.problem, { tol: row.tol });
    // The table is a guide, to a factor of 2 in the steps and of 10 in the error.
    expectWithin(stats.steps, row.accepted, 1.1);
    expectWithin(stats.rejected, row.rejected, 1.6);
    expectWithin(Math.hypot(...errors) / Math.hypot(...truth), row.relativeError, 10);
  });
});
