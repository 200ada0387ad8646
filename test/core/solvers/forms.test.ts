import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { Method } from '../../../src/core/methods/method.ts';
import { readProblem } from '../../../src/core/problems/problem.ts';
import { compileProblem } from '../../../src/core/problems/system.ts';
import { analyze } from '../../../src/core/report/analyze.ts';
import { solve } from '../../../src/core/solvers/solve.ts';
import { stagesOfStep } from '../../../src/core/studies/stages.ts';
import { referenceMethods } from '../../fixtures/methods.ts';
import { expectNear } from '../../fixtures/near.ts';
import { PROCESSED, VERLET_WITH_FORCE } from '../../fixtures/nystrom.ts';
import { distance, endError, exactAt, method, system } from './systems.ts';

const TABLES = JSON.parse(
  readFileSync(
    new URL('../../fixtures/tables/second-derivative-and-nystrom.json', import.meta.url),
    'utf8',
  ),
);
const table = (id: string) => TABLES.find((entry) => entry.id === id);
const NYSTROM = referenceMethods(['nystrom']).map(({ method }) => method);
const nystrom = (id: string) => NYSTROM.find((entry) => entry.id === id) as Method;

/** Nonlinear, non-autonomous and coupled. */
const FORCED = compileProblem(
  readProblem({
    variables: ['x', 'y'],
    definitions: { u: 'sin(2*t+1)', v: 'cos(3*t/2)' },
    equations: [
      '-4*u + sin(x*y) - sin(u*v) - 2*(x - u)',
      '-9/4*v - 3*(exp(x/4+y/2) - exp(u/4+v/2))',
    ],
    secondOrder: true,
    initial: ['sin(1)', '1'],
    initialVelocity: ['2*cos(1)', '0'],
    interval: ['0', '2'],
    exact: ['sin(2*t+1)', 'cos(3*t/2)'],
  }),
);

describe('second-derivative methods', () => {
  test.each(TABLES.filter(({ id }) => id.endsWith('-kaps')))(
    '$id',
    ({ method: id, problem, rows }) => {
      const kaps = system(problem);
      for (const { stepsPerUnit, error } of rows) {
        const options = { h: 1 / stepsPerUnit, start: 'exact' } as const;
        const { stages } = stagesOfStep(method(id), kaps, options, 2 * stepsPerUnit - 1);
        const found = distance(stages.at(-1).Y, exactAt(kaps, 2));
        // The large entries of B leave rounding errors of a few times 1e-13.
        expect.soft(Math.abs(found - error), `${stepsPerUnit}`).toBeLessThan(1e-3 * error + 5e-13);
      }
    },
  );

  test('the A–Ā–V method of order 4 follows the Oregonator', () => {
    const { method: id, problem, rows } = table('oregonator-312-values');
    const run = solve(method(id), system(problem), { tol: 1e-9, times: rows.map(({ t }) => t) });
    expect(run.failure).toBeUndefined();
    rows.forEach(({ y }, k) =>
      y.forEach((value, i) => expect.soft(run.samples.y[i][k] / value).toBeCloseTo(1, 5)),
    );
  });
});

describe('Nyström methods', () => {
  const all = [...NYSTROM, VERLET_WITH_FORCE, PROCESSED];

  test.each(all)('$id shows its order in the position and in the velocity', (typed) => {
    const [coarse, fine] = [80, 160].map((steps) => {
      const largest = [0, 0];
      const observe = (t: number, y: Float64Array) => {
        const exact = exactAt(FORCED, t);
        for (const k of [0, 1])
          largest[k] = Math.max(
            largest[k],
            distance(y.subarray(2 * k, 2 * k + 2), exact.subarray(2 * k)),
          );
      };
      solve(typed, FORCED, { steps }, { observe });
      return largest;
    });
    for (const k of [0, 1])
      expect
        .soft(Math.abs(Math.log2(coarse[k] / fine[k]) - analyze(typed).order))
        .toBeLessThan(0.2);
  });

  test.each(all)('$id follows a tolerance round an eccentric orbit', (typed) => {
    const kepler = system('kepler');
    const tEnd = 2 * Math.PI;
    const [loose, tight] = [1e-6, 1e-9].map((tol) =>
      solve(typed, kepler, { tol, tEnd, maxSteps: 1e5 }),
    );
    expect([loose.failure, tight.failure]).toEqual([undefined, undefined]);
    expect(distance(tight.y, kepler.y0)).toBeLessThan(
      Math.min(2e-3, distance(loose.y, kepler.y0) / 20),
    );
    expect(tight.stats.rejected).toBeLessThan(tight.stats.steps / 10);
  });

  test.each(table('nystrom-orders').rows)('$method on y″ = 6y²', ({ method: id, errors }) => {
    const problem = system('quadratic-force');
    errors.forEach((error: number, k: number) => {
      const steps = 20 * 2 ** k;
      // The table starts a two-step method from y(−h) and y(0).
      const early = nystrom(id).V[0][0] === '2' ? 1 : 0;
      const from = { ...problem, t0: -early / steps, y0: exactAt(problem, -early / steps) };
      const { y } = solve(nystrom(id), from, { steps: steps + early, start: 'exact' });
      expectNear(y[0] - 1 / 4, error, 5e-4);
    });
  });

  test.each(table('gln-kramarz').rows)(
    'the Kramarz problem in $steps steps',
    ({ steps, error, blowsUp }) => {
      const kramarz = system('kramarz');
      const run = solve(nystrom('gln-nordsieck-1-stage'), kramarz, { steps, start: 'exact' });
      const found = distance(run.y.subarray(0, 2), exactAt(kramarz, 20));
      if (blowsUp) {
        // These are amplified rounding errors: the last bit of y(0) moves them tenfold.
        return expect(Math.abs(Math.log10(found / error))).toBeLessThan(1.5);
      }
      // At 2,000 steps the fast mode is mildly unstable, and that bit moves the error by 7 %.
      // The last row has two digits.
      expectNear(found, error, steps === 2000 ? 0.1 : steps > 2000 ? 0.016 : 2e-4);
    },
  );

  test('Verlet and Störmer take one force a step', () => {
    const cost = (id: string, steps: number) =>
      solve(nystrom(id), FORCED, { steps }).stats.evaluations;
    for (const id of ['rkn-verlet', 'stormer']) expect(cost(id, 200) - cost(id, 100)).toBe(100);
  });

  test('the Gauss method takes the same steps in either form, on a stiff wave equation', () => {
    const wave = compileProblem(
      readProblem({
        variables: ['u'],
        grid: { points: '40', domain: ['0', '1'] },
        equations: ['(u_left - 2*u + u_right)/dx^2 - u^3'],
        secondOrder: true,
        initial: ['sin(2*pi*x)'],
        initialVelocity: ['1'],
        interval: ['0', '1'],
      }),
    );
    const [direct, rewritten] = [nystrom('rkn-gauss-2'), method('gauss-2')].map((m) =>
      solve(m, wave, { steps: 10 }),
    );
    expect(direct.failure).toBeUndefined();
    expect(distance(direct.y, rewritten.y)).toBeLessThan(1e-10);
    expect(direct.stats.jacobians).toBeLessThanOrEqual(10);
  });

  test('a first-order system may list its velocities first, and run backwards', () => {
    const problem = compileProblem(
      readProblem({
        variables: ['p', 'q'],
        equations: ['-q', 'p'],
        initial: ['0', '1'],
        interval: ['0', '-2'],
        exact: ['-sin(t)', 'cos(t)'],
      }),
    );
    for (const id of ['numerov', 'rkn-nystrom-4'])
      expect(endError(solve(nystrom(id), problem, { steps: 50 }), problem)).toBeLessThan(1e-6);
  });

  test('refusals name their cause', () => {
    const run = (typed: Method, id: string) => () => solve(typed, system(id), { steps: 10 });
    expect(run(nystrom('stormer'), 'logistic')).toThrow(/second-order problem.*of first order/);
    expect(run(nystrom('rkn-verlet'), 'damped-pendulum')).toThrow(/not of the form q′ = p/);
    const damped = readProblem({
      variables: ['x'],
      equations: ["-x - x'"],
      secondOrder: true,
      initial: ['1'],
      initialVelocity: ['0'],
      interval: ['0', '1'],
    });
    expect(() => solve(nystrom('numerov'), compileProblem(damped))).toThrow(
      /depends on a velocity/,
    );
    expect(
      run(
        {
          ...nystrom('stormer'),
          V: [
            ['2', '0'],
            ['1', '0'],
          ],
        },
        'pendulum',
      ),
    ).toThrow(/not preconsistent/);
  });
});
