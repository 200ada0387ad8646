import { describe, expect, it } from 'vitest';
import { doubles } from '../../../src/core/algebra/doubles.ts';
import { dot } from '../../../src/core/algebra/matrix.ts';
import { analyze } from '../../../src/core/index.ts';
import { lower } from '../../../src/core/methods/lower.ts';
import { valuesIn } from '../../../src/core/methods/values.ts';
import { withCheapStages } from '../../../src/core/order/cheap-stages.ts';
import type { CheapStages } from '../../../src/core/order/cheap-variants.ts';
import { nordsieckForm } from '../../../src/core/order/nordsieck.ts';
import { valueToNumber } from '../../../src/core/report/report.ts';
import { createContext } from '../../../src/core/solvers/context.ts';
import { planSteps } from '../../../src/core/solvers/lowered/plan.ts';
import { Stepper } from '../../../src/core/solvers/lowered/stepper.ts';
import type { SolveOptions } from '../../../src/core/solvers/options.ts';
import { referenceSolution } from '../../../src/core/solvers/accuracy/reference.ts';
import { solve } from '../../../src/core/solvers/solve.ts';
import tables from '../../fixtures/tables/general-linear-runs.json';
import { distance, endError, exactAt, method, system } from './systems.ts';

const rows = <Row>(id: keyof typeof tables) => tables[id].rows as Row[];

function expectWithin(value: number, listed: number, factor: number) {
  expect(value).toBeLessThan(listed * factor);
  expect(value).toBeGreaterThan(listed / factor);
}

const mild = system('prothero-robinson-sine', { parameters: { lambda: '-2' } });

describe('at a fixed step', () => {
  // The last row is at the level of rounding.
  it.each(rows<number[]>('dimsim-p5-endpoint-error').slice(0, 3))(
    'the type 2 DIMSIM of order 5 in %d steps',
    (steps, listed) => {
      const run = solve(nordsieckForm(method('dimsim-type2-p5')), mild, { steps, start: 'exact' });
      expectWithin(endError(run, mild), listed, 1.02);
    },
  );

  it.each(rows<[string, ...number[]]>('dimsim-type4-stiff-order'))(
    '%s keeps its order on a stiff problem',
    (id, ...errors) => {
      const [form, problem] = [nordsieckForm(method(id)), system('prothero-robinson-sine')];
      errors.forEach((listed, k) => {
        const run = solve(form, problem, { steps: 50 * 2 ** k, tEnd: 10, start: 'exact' });
        // Coefficients of 1e4 leave rounding errors of 1e-10.
        expect(Math.abs(endError(run, problem) - listed)).toBeLessThan(0.01 * listed + 1e-10);
      });
    },
  );

  it.each(rows<{ method: string; errors: number[] }>('irks-fixed-step'))(
    '$method keeps its order on a stiff problem',
    ({ method: id, errors }) => {
      const problem = system('kaps-quartic-stiff');
      errors.forEach((listed, k) => {
        const run = solve(method(id), problem, { steps: 32 * 2 ** k, tEnd: 2, start: 'exact' });
        expectWithin(endError(run, problem), listed, 1.02);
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
        expectWithin(error, row[family], 1.001);
      }
    },
  );

  it.each(rows<number[]>('dimsim-order-reduction-advection'))(
    'advection on %d cells',
    (N, ofRK4, ofDimsim) => {
      const problem = system('advection-moving-data', { parameters: { N: `${N}` } });
      const error = (id: string) => endError(solve(method(id), problem, { steps: N }), problem);
      expectWithin(error('rk4'), ofRK4, 1.01);
      // The table's run has another starting procedure. As h → 0 the two agree, but for rounding.
      expectWithin(error('dimsim-type1-p4-midpoints-refined'), ofDimsim, 1.01 + 5 / N);
    },
  );

  const wave = system('wave-chebyshev');
  it.each(rows<number[]>('dimsim-wave-1d'))('the Chebyshev wave with h = %d', (h, ...errors) => {
    const { x = [], fields = [] } = wave.mesh ?? {};
    const pulse = (x: number) => Math.exp(-100 * (x - 0.5) ** 2) * Math.sin(40 * (x - 0.5));
    const truth = x.map((x) => (pulse(x - 0.6) + pulse(x + 0.6)) / 2);
    ['dimsim-type1-p4-midpoints-refined', 'rk4'].forEach((id, k) => {
      const { y } = solve(method(id), wave, { steps: Math.round(0.6 / h), maxPoints: 1 });
      const error = distance(
        truth,
        fields[0].indices.map((i) => y[i]),
      );
      // The table finds u by quadrature of the stages; here it is one more unknown.
      // Beyond the limit of stability, the size depends on how the run was started.
      if (errors[k] > 1) expect(error).toBeGreaterThan(1e5);
      else expectWithin(error, errors[k], 1.05);
    });
  });
});

describe('VanWieren’s estimates for a DIMSIM of order 2', () => {
  const form = lower(doubles, valuesIn(doubles, nordsieckForm(method('dimsim-type2-p2-l25-24'))));

  function stepsOf(count: number) {
    const h = 20 / count;
    const stepper = new Stepper(planSteps(form), createContext(mild, { h }), (_c, _h, out) =>
      out.fill(0),
    );
    const { values, next, K } = stepper.space;
    values[1][0] = h;
    return Array.from({ length: count }, (_, n) => {
      stepper.step(n * h, h);
      const [z, hF, y] = [values.map(([x]) => x), K.map(([x]) => x), next[0][0]];
      stepper.accept();
      return {
        z,
        hF,
        y,
        error: Math.sin((n + 1) * h) + (z[0] - Math.sin(n * h)) * Math.exp(-2 * h) - y,
      };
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
    (count, ...listed) => {
      const ratios = stepsOf(count).map(({ z, hF, error }) => {
        const [y1, y2] = form.U.map((row) => dot(doubles, row, z));
        return error / ((5 / 128) * ((29 / 27) * hF[0] - hF[1]) + (15 / 208) * (y1 - y2));
      });
      expectShares(ratios, listed);
    },
  );

  it.each(rows<number[]>('dimsim-p2-richardson-estimate'))(
    'by Richardson’s device, in %d steps',
    (count, ...listed) => {
      const ratios = stepsOf(count).flatMap(({ hF, y, error }, n, steps) => {
        if (n % 2 === 0) return [];
        const first = steps[n - 1];
        const doubled = first.z.map((x, k) => x * 2 ** k);
        const long =
          2 * dot(doubles, form.B[0], [first.hF[0], hF[1]]) + dot(doubles, form.V[0], doubled);
        return error / ((y - long) / 6);
      });
      expectShares(ratios, listed);
    },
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

// The counts depend on details of the iteration and on the step at which the order happens to change.
describe('with variable step and order', () => {
  function onKaps(options: SolveOptions, steps: number, listed: number) {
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
    expectWithin(stats.steps + stats.rejected, steps, 1.5);
    expectWithin(error, listed, 2.2);
  }

  function atEnd(solver: string, id: string, options: SolveOptions) {
    const problem = system(id);
    const { y, stats } = solve(solver, problem, options);
    const truth = referenceSolution(problem, [problem.tEnd]).y.map(([x]) => x);
    return { stats, truth, errors: truth.map((x, k) => Math.abs(x - y[k])) };
  }

  it.each(rows<number[]>('dimsim-type4-solver-kaps'))(
    'type 4 on Kaps’s problem at %d',
    (tol, steps, _, error) => onKaps({ tol }, steps, error),
  );

  it.each(rows<number[]>('dimsim-type4-solver-kaps-max-order'))(
    'type 4 up to order %d',
    (maxOrder, steps, _, error) => onKaps({ tol: 1e-8, maxOrder }, steps, error),
  );

  it.each(rows<[string, ...number[]]>('dimsim-type4-solver-robertson-van-der-pol'))(
    'type 4 on %s at %d',
    (id, rtol, steps, _, listed) => {
      const atol = id === 'robertson-1e6' ? 1e-4 * rtol : rtol;
      const { stats, errors } = atEnd('parallel-dimsim', id, { rtol, atol, firstStep: 1e-6 });
      expectWithin(stats.steps + stats.rejected, steps, 1.21);
      expect(Math.max(...errors)).toBeLessThan(3 * listed);
    },
  );

  it.each(tables['irks-variable-order'].rows)('IRKS on $problem at $tol', (row) => {
    const { stats, truth, errors } = atEnd('irks', row.problem, { tol: row.tol });
    expectWithin(stats.steps, row.accepted, 1.25);
    expect(Math.hypot(...errors) / Math.hypot(...truth)).toBeLessThan(10 * row.relativeError);
  });
});
