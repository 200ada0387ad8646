import { describe, expect, it } from 'vitest';
import { loadMethod, loadProblem } from '../../../src/core/index.ts';
import type { Method } from '../../../src/core/methods/method.ts';
import { compileProblem, type OdeSystem } from '../../../src/core/problems/system.ts';
import { analyze } from '../../../src/core/report/analyze.ts';
import { createContext } from '../../../src/core/solvers/context.ts';
import type { Controller } from '../../../src/core/solvers/contract.ts';
import { adaptiveSteps } from '../../../src/core/solvers/control/adaptive-steps.ts';
import type { Row } from '../../../src/core/solvers/lowered/plan.ts';
import { prepare } from '../../../src/core/solvers/lowered/prepare.ts';
import type { SolveOptions } from '../../../src/core/solvers/options.ts';
import { Embedded } from '../../../src/core/solvers/schemes/one-step/estimators.ts';
import { solve } from '../../../src/core/solvers/solve.ts';
import { localErrors } from '../../../src/core/studies/local-errors.ts';
import { referenceSolution } from '../../../src/core/studies/reference.ts';
import { referenceMethods } from '../../fixtures/methods.ts';
import { expectNear } from '../../fixtures/near.ts';
import { typed } from './systems.ts';
import tables from '../../fixtures/tables/rosenbrock.json';

const METHODS = referenceMethods(['rosenbrock']).map(({ method }) => [method.id, method] as const);

const problem = (id: string) => compileProblem(loadProblem(id));

function errorsAt(system: OdeSystem, t: number, y: Float64Array): number[] {
  return referenceSolution(system, [t]).y.map(([x], k) => Math.abs(x - y[k]));
}

function errors(method: Method, system: OdeSystem, options: SolveOptions): number[] {
  const { t, y, failure } = solve(method, system, options);
  expect(failure).toBeUndefined();
  return errorsAt(system, t, y);
}

function slope(method: Method, system: OdeSystem, steps: number): number {
  const [coarse, fine] = [steps, 2 * steps].map((n) =>
    Math.max(...errors(method, system, { steps: n })),
  );
  return Math.log2(coarse / fine);
}

describe('at a fixed step', () => {
  const forced = typed("u' = -u*v + cos(3t)\nv' = u^2 - t*v\nu(0) = 1, v(0) = 1/2\nt in [0, 1]");
  // The constraint is the difference of the two equations, and depends on t.
  const hidden = typed(
    "u' + v' = -u*v + cos(3t)\nu' + v' = -u*v + cos(3t) + u^3 + u - v - 2 + sin(2t)\nu(0) = 1, v(0) = 0\nt in [0, 1]",
  );

  it.each(METHODS)('%s shows its orders where f depends on t', (_, method) => {
    const { order, daeOrder = NaN } = analyze(method);
    expect(Math.abs(slope(method, forced, 128) - order)).toBeLessThan(0.2);
    expect(Math.abs(slope(method, hidden, 512) - daeOrder)).toBeLessThan(0.3);
  });

  it.each(tables['rosenbrock-dae-convergence'] as [string, number[], number[], number[]][])(
    '%s has the tabulated errors in y and z',
    (id, at20, at40, slopes) => {
      const system = problem('steinebach-3');
      const [e20, e40, e160, e320] = [20, 40, 160, 320].map((steps) => {
        const all = errors(loadMethod(id), system, { steps });
        return [all.slice(0, 2), all.slice(2)].map((part) => Math.max(...part));
      });
      expectNear([...e20, ...e40], [...at20, ...at40], 5e-4);
      slopes.forEach((p, k) => expect(Math.log2(e160[k] / e320[k])).toBeCloseTo(p, 1));
    },
  );

  it.each(METHODS)('%s multiplies a violated constraint by its contraction number', (_, method) => {
    const system = { ...problem('circle-dae'), y0: Float64Array.of(0, 1 + 1e-6), tEnd: 1e-7 };
    const [n, d = 1] = String(analyze(method).contraction).split('/').map(Number);
    expect((solve(method, system, { steps: 1 }).y[1] - 1) / 1e-6).toBeCloseTo(n / d, 3);
  });

  it('a step costs one Jacobian, one factorisation, and one f for each different row of α', () => {
    const { stats } = solve(loadMethod('rodas3'), forced, { steps: 10 });
    expect(stats).toMatchObject({ evaluations: 30, jacobians: 10, factorizations: 10 });
    expect(solve(loadMethod('dae3ns'), forced, { steps: 10 }).stats).toMatchObject({
      jacobians: 0,
    });
  });

  it('the diagonal of Γ may vary', () => {
    const method: Method = {
      form: 'rosenbrock',
      alpha: [
        ['0', '0'],
        ['1', '0'],
      ],
      gamma: [
        ['1', '0'],
        ['-3', '2'],
      ],
      b: ['1/2', '1/2'],
    };
    expect(analyze(method).order).toBe(2);
    expect(slope(method, forced, 512)).toBeCloseTo(2, 1);
  });

  it('the estimates of a step agree with its error', () => {
    const [{ error, estimates }] = localErrors(loadMethod('rodas3'), forced, {
      h: 0.002,
      t: 0.5,
    }).steps;
    expectNear(estimates.doubling ?? [NaN], error, 0.1);
    // Its relative error is O(h), and so shows in the small second component.
    expectNear(estimates.zadunaisky?.[0] ?? NaN, error[0], 0.1);
  });
});

describe('to a tolerance', () => {
  it.each(METHODS.filter(([id]) => id !== 'linearly-implicit-euler'))(
    '%s solves DAEs',
    (_, method) => {
      for (const id of ['steinebach-3', 'circle-dae', 'rank-one-mass']) {
        expect(Math.max(...errors(method, problem(id), { tol: 1e-7 })), id).toBeLessThan(1e-3);
      }
    },
  );

  it.each(['rodas3', 'grk4t', 'dae3s', 'dae4sf', 'dirk22-linearised'])(
    '%s solves stiff problems',
    (id) => {
      for (const name of ['robertson', 'curtiss-hirschfelder']) {
        const system = problem(name);
        const { t, y, stats } = solve(loadMethod(id), system, { rtol: 1e-6, atol: 1e-9 });
        expect(t).toBe(system.tEnd);
        expect(stats.steps).toBeLessThan(2000);
        expect(stats.jacobians).toBeLessThanOrEqual(3 * (stats.steps + stats.rejected));
        expect(Math.max(...errorsAt(system, t, y)), name).toBeLessThan(1e-4);
      }
    },
  );

  it('a blind pair is controlled by step doubling, unless its estimate is asked for', () => {
    const worst = (options: SolveOptions) =>
      Math.max(
        ...errors(loadMethod('dae4sf'), problem('rank-one-mass'), { tol: 1e-8, ...options }),
      );
    expect(worst({})).toBeLessThan(1e-5);
    expect(worst({ estimator: 'embedded' })).toBeGreaterThan(1e-2);
  });

  it('gets past what an earlier step left in a constraint', () => {
    const options = { tol: 1e-7, estimator: 'embedded' } as const;
    expect(Math.max(...errors(loadMethod('grk4t'), problem('steinebach-3'), options))).toBeLessThan(
      1e-5,
    );
  });

  it.each(['rodas3', 'dae4sf', 'grk4t', 'dae3ns'])(
    '%s runs the amplifier, and rejects few steps',
    (id) => {
      const { failure, stats } = solve(loadMethod(id), problem('transistor-amplifier'), {
        tol: 1e-3,
        tEnd: 0.1,
      });
      expect(failure).toBeUndefined();
      expect(stats.rejected).toBeLessThan(0.4 * stats.steps);
    },
  );

  it.each([
    ['grk4t', 1e-6],
    ['dae4sf', 1e-3],
  ])('%s follows a rectifier, whose diode is an exponential constraint', (id, tol) => {
    const rectifier = typed(
      "1e-4 v' = i - v/1000; 0 = i - 1e-12 (exp((5 sin(100 pi t) - 10 i - v)/0.026) - 1); v(0) = 0; t in [0, 0.05]",
    );
    expect(Math.max(...errors(loadMethod(id), rectifier, { tol }))).toBeLessThan(30 * tol);
  });

  it('gives dense output', () => {
    const { samples } = solve(loadMethod('rodas3'), problem('circle-dae'), {
      tol: 1e-8,
      times: [0.3],
    });
    expect(samples?.y[1][0]).toBeCloseTo(Math.cos(0.3), 6);
  });

  it('refuses what it cannot solve, and says why', () => {
    const attempt = (gamma: string) => () =>
      solve(
        { form: 'rosenbrock', alpha: [['0']], gamma: [[gamma]], b: ['1'] },
        problem('circle-dae'),
      );
    expect(attempt('0')).toThrow('0 on the diagonal of gamma');
    expect(attempt('1/4')).toThrow('errors in a constraint by 3 at every step');
    expect(() => solve(loadMethod('rodas3'), problem('pendulum-index3'))).toThrow('has index 3');
    expect(() => solve(loadMethod('rodas3'), problem('robertson'), { estimator: 'milne' })).toThrow(
      'embedded or doubling',
    );
  });
});

/** A run under Steinebach's controller, which has one exponent for y and another for z. */
function controlled(
  id: string,
  system: OdeSystem,
  tol: number,
  options: SolveOptions,
  powers: number[],
) {
  const method = prepare(loadMethod(id));
  const context = createContext(system, options);
  const scheme = new Embedded(method, method.embedded as Row, context, false);
  const scale = system.y0.map((x) => Math.max(1, Math.abs(x)));
  const estimates = () =>
    Array.from(scheme.error, (e, k) => Math.abs(e) / Math.max(scale[k], Math.abs(scheme.next[k])));
  const controller: Controller = {
    accepts: () => Math.max(...estimates()) <= tol,
    ratio() {
      const ratios = estimates().map(
        (e, k) => (tol / e) ** (1 / powers[Number(system.dae?.algebraic[k])]),
      );
      return Math.min(1.5, Math.max(0.5, 0.9 * Math.min(...ratios)));
    },
  };
  const solver = adaptiveSteps(scheme, context, controller);
  let steps = 0;
  for (; !solver.finished; steps++) {
    expect(solver.step()).toBeUndefined();
    solver.y.forEach((x, k) => (scale[k] = Math.max(scale[k], Math.abs(x))));
  }
  return { counts: [steps, context.stats.rejected], t: solver.t, y: solver.y };
}

describe('Steinebach’s experiments', () => {
  const POWERS: Record<string, number[]> = { dae3s: [3, 2], dae3ns: [3, 2], dae33ns: [3, 3] };
  type Rows = [string, ...number[]][];

  it.each([
    ['steinebach-example-1', 'circle-dae', 1e-4],
    ['steinebach-example-2', 'steinebach-2', 1e-6],
  ] as const)('%s', (table, name, tol) => {
    const system = problem(name);
    for (const [id, ...row] of tables[table] as Rows) {
      const { counts, t, y } = controlled(
        id,
        system,
        tol,
        { firstStep: 1e-3 },
        POWERS[id] ?? [4, 3],
      );
      expect(counts, id).toEqual(row.slice(0, 2));
      expectNear(errorsAt(system, t, y), row.slice(2));
    }
  });

  it.each(tables['steinebach-blind-estimate'] as Rows)(
    'the blind estimate, with the step limit %s',
    (limit, steps, ...relative) => {
      const system = problem('rank-one-mass');
      const options = { firstStep: 1e-3, maxStep: Number(limit) || undefined };
      const { counts, t, y } = controlled('dae4sf-as-published', system, 1e-4, options, [4, 4]);
      expect(counts[0]).toBe(steps);
      const sizes = errorsAt(system, t, new Float64Array(2));
      expectNear(
        errorsAt(system, t, y).map((e, k) => e / sizes[k]),
        relative,
      );
    },
  );

  it.each(tables['steinebach-amplifier'] as Rows)('the amplifier with %s', (id, ...counts) => {
    const rest = [2.98581920345, 2.83615930959, 3.19220228351];
    const system = {
      ...problem('transistor-amplifier'),
      y0: Float64Array.of(0, ...rest, ...rest, 0),
      tEnd: 0.1,
    };
    expect(controlled(id, system, 1e-4, { firstStep: 1e-9 }, [4, 4]).counts).toEqual(counts);
  });
});
