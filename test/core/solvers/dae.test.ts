import { describe, expect, test } from 'vitest';
import { doubles } from '../../../src/core/algebra/doubles.ts';
import { factorial, range } from '../../../src/core/algebra/field.ts';
import { apply, dot, solve as solveLinear } from '../../../src/core/algebra/matrix.ts';
import { loadMethod } from '../../../src/core/methods/catalogue.ts';
import { radauIIA } from '../../../src/core/methods/families/quadrature.ts';
import type { OdeSystem } from '../../../src/core/problems/system.ts';
import { analyze } from '../../../src/core/report/analyze.ts';
import { createContext } from '../../../src/core/solvers/context.ts';
import { prepare } from '../../../src/core/solvers/lowered/prepare.ts';
import { Newton } from '../../../src/core/solvers/newton/newton.ts';
import type { SolveOptions } from '../../../src/core/solvers/options.ts';
import { solve } from '../../../src/core/solvers/solve.ts';
import { convergence } from '../../../src/core/studies/convergence.ts';
import { localErrors } from '../../../src/core/studies/local-errors.ts';
import { referenceSolution } from '../../../src/core/studies/reference.ts';
import { twoStepEstimator } from '../../../src/core/studies/two-step-estimators.ts';
import { expectNear } from '../../fixtures/near.ts';
import { distance, endError, exactAt, GENERAL, method, scalar, system } from './systems.ts';
import facts from '../../fixtures/dae-problems.json' with { type: 'json' };
import tables from '../../fixtures/tables/dae-solvers.json' with { type: 'json' };

const AT_ONE = [...facts['pendulum-index3'].reference.y, 0];
const PENDULUMS = [1, 2, 3].map((index) => system(`pendulum-index${index}`));
const solver = (id: string) => (id.startsWith('gear') ? id : method(id));

test.each(tables.orderByIndex as [string, number, number[], number[]][])(
  'the errors of %s at index %d',
  (id, index, ...rows) => {
    rows.forEach((row, k) => {
      const { y } = solve(method(id), PENDULUMS[index - 1], { steps: 20 * (k + 1) });
      const errors = [
        [0, 2],
        [2, 4],
        [4, 5],
      ].map(([from, to]) => distance(y.slice(from, to), AT_ONE.slice(from, to)));
      errors.forEach((error, j) =>
        expect(Math.abs(error - row[j])).toBeLessThan(6e-3 * row[j] + 1e-13),
      );
    });
  },
);

test('the composite scheme has the errors of Keogh’s tables, recomputed', () => {
  const run = (id: string, options: SolveOptions) =>
    solve(method('composite-theta-bdf2'), system(id), options);
  for (const [h, error] of tables.compositeOnRoche)
    expectNear(distance(run('pendulum-roche', { h }).y, AT_ONE), error, 6e-3);
  for (const [steps, error] of tables.compositeOnStabilised)
    expectNear(distance(run('pendulum-ggl', { steps }).y, AT_ONE), error, 6e-3);
  const linear = system('brenan-petzold-linear');
  for (const [steps, error] of tables.compositeOnLinear)
    expectNear(endError(run('brenan-petzold-linear', { steps }), linear), error, 6e-3);
});

test('DIRK(2,2) with one Newton step a stage has the errors of Keogh’s tables, recomputed', async () => {
  const linearised = await loadMethod('dirk22-linearised');
  const [stabilised, linear] = [system('pendulum-ggl'), system('brenan-petzold-linear')];
  for (const [steps, error] of tables.linearisedOnStabilised)
    expectNear(distance(solve(linearised, stabilised, { steps }).y, AT_ONE), error);
  for (const [steps, error] of tables.linearisedOnLinear) {
    // Keogh takes f at the times of the DIRK's stages, and has no term in ∂f/∂t.
    const shifted: OdeSystem = {
      ...linear,
      f: (t, y, out) => linear.f(t + (1 - Math.SQRT1_2) / steps, y, out),
      dfdt: (_t, _y, out) => out.fill(0),
    };
    expectNear(endError(solve(linearised, shifted, { steps }), linear) / Math.E, error);
  }
  expect(() => solve(linearised, stabilised)).toThrow('has index 2: give a fixed step');
});

test.each([
  ['radau-iia-3', [5, 3, 2]],
  ['lobatto-iiic-3', [4, 2, 1]],
  ['bdf-3', [3, 3, 3]],
  ['dirk22', [1, 1, 0]],
])('%s has the orders %j at index 3', (id, orders) => {
  const { parts = [] } = convergence(method(id), PENDULUMS[2], { steps: [32, 64, 128] });
  expect(parts.map(({ names }) => names.join())).toEqual(['x,y', 'u,v', 'lam']);
  parts.forEach(({ slope }, k) => expect(slope?.value).toBeCloseTo(orders[k], 0));
});

test('a method that is not stiffly accurate keeps its order in the differential variables', () => {
  const { parts = [] } = convergence(method('gauss-2'), system('circle-dae'), {
    steps: [16, 32, 64],
  });
  expect(parts[0].slope?.value).toBeCloseTo(4, 1);
});

describe.each([
  'radau-iia-3',
  'lobatto-iiic-3',
  'gear-bdf',
  'dirk22',
  'composite-theta-bdf2',
  'bdf-3',
])('%s', (id) => {
  test.each(['rank-one-mass', 'steinebach-3', 'hidden-constraint', 'brenan-petzold-linear'])(
    'follows the tolerance on %s',
    (name) => {
      const dae = system(name);
      const truth = exactAt(dae, dae.tEnd);
      for (const tol of [1e-4, 1e-7]) {
        const { y, stats } = solve(solver(id), dae, { tol });
        // Each step may add the tolerance, and a variable of index 2 is held only to tol/h.
        const allowed = (k: number) =>
          3 * tol * (1 + Math.abs(truth[k])) * stats.steps ** (dae.dae?.variableIndex[k] ?? NaN);
        expect([...y].filter((x, k) => !(Math.abs(x - truth[k]) < allowed(k)))).toEqual([]);
      }
    },
  );
});

test.each([
  ['radau-iia-3', 1e-6],
  ['radau-iia-3', 1e-10],
  ['gear-bdf', 1e-6],
])('%s solves the amplifier to %d', (id, tol) => {
  const run = solve(solver(id), system('transistor-amplifier'), { tol, maxPoints: 1 });
  expect(distance(run.y, facts['transistor-amplifier'].reference.y)).toBeLessThan(
    Math.max(10 * tol, 2e-9),
  );
});

test('at index 3 an estimate as for an ODE stalls, and a scaled or filtered one does not', () => {
  const runs = (['plain', 'scaled', 'filtered'] as const).map((algebraicError) =>
    solve('gear-bdf', PENDULUMS[2], { tol: 1e-8, algebraicError }),
  );
  expect(runs.map(({ failure }) => failure?.cause)).toEqual(['underflow', undefined, undefined]);
  for (const { y } of runs.slice(1)) expect(distance(y.slice(0, 2), AT_ONE)).toBeLessThan(1e-6);
  expect(runs[2].stats.steps).toBeLessThan(runs[1].stats.steps);
});

test.each(['radau-iia-3', 'radau-iia-5'])(
  '%s holds the multiplier at index 3, even at a coarse tolerance',
  (id) => {
    const run = solve(id === 'radau-iia-3' ? method(id) : radauIIA(5), PENDULUMS[2], { tol: 1e-4 });
    expect(distance(run.y, AT_ONE)).toBeLessThan(5e-3);
  },
);

test.each(
  Object.entries(facts).flatMap(([id, fact]) =>
    'reference' in fact ? { id, ...fact.reference } : [],
  ),
)('the reference run on $id reaches the known end', ({ id, t, y }) => {
  const reference = referenceSolution(system(id), [t]);
  expect(reference.failure).toBeUndefined();
  expect(
    distance(
      y,
      reference.y.map(([value]) => value),
    ),
  ).toBeLessThan(1e-7);
});

test('the reference run is accurate between its steps', () => {
  const dae = system('derivative-chain');
  const times = range(37).map((k) => k / 36);
  const { y } = referenceSolution({ ...dae, exact: undefined }, times);
  expect(distance(y[2], times.map(Math.exp))).toBeLessThan(1e-7);
});

test.each([
  ['rk4', 'pendulum-index3', { steps: 10 }, /explicit method.*equation 5 \(0 = x\^2\+y\^2-1\)/],
  ['rk4', 'rank-one-mass', { tol: 1e-3 }, /explicit method.*equations 1 .* and 2 /],
  ['gear-adams', 'circle-dae', {}, 'Adams methods are unstable'],
  ['adams-moulton-3', 'circle-dae', { steps: 10 }, 'multiplies errors in a constraint by 2.37'],
  ['lobatto-iiib-3', 'circle-dae', { steps: 10 }, 'A is singular'],
  ['dirk22', 'pendulum-index3', {}, 'stage order 1 does not converge in a variable of index 3'],
  ['backward-euler', 'circle-dae', { iteration: 'functional' }, 'functional iteration'],
  ['gear-bdf', 'singular-pencil', {}, /pencil M − hJ is singular.*equations 1 .* and 2 /],
] as const)('%s is refused on %s', (id, name, options, message) => {
  expect(() => solve(solver(id), system(name), options)).toThrow(message);
});

test('stiff accuracy is read from the tableau', () => {
  const ids = ['dirk22', 'composite-theta-bdf2', 'radau-iia-3', 'lobatto-iiic-3', 'gauss-2', 'rk4'];
  expect(ids.map((id) => analyze(method(id)).stifflyAccurate)).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
  ]);
});

test('the composite scheme estimates its error on y′ = g(t) exactly, to leading order', () => {
  const [{ error, estimates }] = localErrors(method('composite-theta-bdf2'), scalar('t^2', '0'), {
    h: 0.1,
    t: 0.5,
  }).steps;
  expect(error[0] / 2e-3).toBeCloseTo(-0.03493, 5);
  expect(Math.abs(estimates.embedded?.[0] ?? NaN)).toBeCloseTo(Math.abs(error[0]), 12);
});

describe('the tensor iteration', () => {
  test.each(tables.tensor as ['newton' | 'tensor', ...number[]][])(
    '%s at a singular root',
    (iteration, ...sizes) => {
      const delta = new Float64Array(2);
      const seen: number[] = [];
      let [a, b] = [NaN, NaN];
      new Newton(createContext(GENERAL, { steps: 1, iteration })).solve({
        delta,
        guess: () => void ([a, b] = [1, 0.5]),
        residual: () => delta.set([-(Math.expm1(a) - a + b), -(b + a * b)]),
        linearise: () => {},
        solve() {
          delta.set(
            solveLinear(
              doubles,
              [
                [Math.expm1(a), 1],
                [b, 1 + a],
              ],
              [...delta],
            ).x,
          );
          return true;
        },
        update() {
          [a, b] = [a + delta[0], b + delta[1]];
          seen.push(Math.max(Math.abs(a), Math.abs(b)));
          return Math.hypot(...delta);
        },
      });
      sizes.forEach((size, k) => expectNear(seen[k], size, 6e-3));
    },
  );

  test.each(['radau-iia-2', 'dirk22', 'bdf-2'])('finds the same steps of %s', (id) => {
    const [usual, tensor] = (['automatic', 'tensor'] as const).map(
      (iteration) => solve(method(id), PENDULUMS[1], { steps: 10, iteration }).y,
    );
    expect(distance(usual, tensor)).toBeLessThan(1e-11);
  });
});

describe.each([
  ['radau-iia-2', 3, -7 / 234, -1 / 13, 4],
  ['radau-iia-3', 5, 0.00027084, -0.0249835, 5],
  ['lobatto-iiic-3', 4, 0.00409395, 91 / 13656, 4],
])('the two-step estimator of %s', (id, order, constant, atInfinity, power) => {
  const estimator = twoStepEstimator(prepare(method(id)).lowered);
  if (!estimator) throw new Error('no estimator');
  const { A, previous, current } = estimator;
  const ones = A.map(() => 1);

  test('has its order and error constant on y′ = λy', () => {
    // The stages are Σ z^k A^k 1 times y, and F = previous + R · current.
    const stages = (k: number): number[] =>
      k < 0 ? A.map(() => 0) : k === 0 ? ones : apply(doubles, A, stages(k - 1));
    const term = ([y, Y, K]: typeof previous, k: number) =>
      (k ? 0 : y) + dot(doubles, Y, stages(k)) + dot(doubles, K, stages(k - 1));
    const defects = range(order + 2).map(
      (k) =>
        range(k + 1).reduce(
          (sum, j) => sum + stages(j)[A.length - 1] * term(current, k - j),
          term(previous, k),
        ) -
        2 ** k / Number(factorial(k)),
    );
    expect(Math.max(...defects.slice(0, -1).map(Math.abs))).toBeLessThan(1e-12);
    expect(defects[order + 1]).toBeCloseTo(constant, 8);
  });

  test('has its value at infinity', () => {
    expect(previous[0] - dot(doubles, previous[2], solveLinear(doubles, A, ones).x)).toBeCloseTo(
      atInfinity,
      7,
    );
  });

  test('differs from the method by its power of h on a nonlinear problem', () => {
    const size = (h: number) =>
      Math.max(
        ...localErrors(method(id), GENERAL, { h }).steps.map(({ estimates }) =>
          Math.hypot(...(estimates.twoStep ?? [NaN])),
        ),
      );
    expect(Math.log2(size(0.04) / size(0.02))).toBeCloseTo(power, 0);
  });
});

test('on a DAE the estimates of the local error are near the truth', () => {
  const [{ error, estimates }] = localErrors(method('radau-iia-2'), system('circle-dae'), {
    h: 0.02,
    t: 0.5,
  }).steps;
  expect(Object.keys(estimates)).toEqual(['doubling', 'zadunaisky', 'twoStep']);
  for (const device of ['doubling', 'zadunaisky'] as const)
    expect((estimates[device]?.[0] ?? NaN) / error[0]).toBeCloseTo(1, 0);
});
