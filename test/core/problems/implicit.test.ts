import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Echelon } from '../../../src/core/algebra/echelon.ts';
import { readProblem } from '../../../src/core/problems/problem.ts';
import { compileProblem } from '../../../src/core/problems/system.ts';
import { readEquations, refusalOf } from '../../../src/core/problems/typed/read.ts';
import { referenceSolution } from '../../../src/core/studies/reference.ts';
import { solve } from '../../../src/core/solvers/solve.ts';
import facts from '../../fixtures/dae-problems.json' with { type: 'json' };
import { distance, method, system } from '../solvers/systems.ts';

function typed(text: string) {
  const { problem, errors } = readEquations(text);
  if (errors.length > 0) throw refusalOf(errors[0]);
  return compileProblem(problem);
}

const PENDULUM = "x'' = -lam*x; y'' = -lam*y - 1; 0 = x^2 + y^2 - 1; t in [0, 1];";

describe.each(Object.entries(facts))('%s', (id, known) => {
  test('has its index, consistent initial values and its solution', () => {
    const dae = system(id);
    expect(dae.dae?.index).toBe(known.index);
    expect(dae.dae?.changes.filter(({ from }) => from !== undefined)).toEqual([]);
    if (id !== 'singular-pencil') expect(dae.dae?.variableIndex).toEqual(known.variableIndex);
    if (!('reference' in known)) return expect(dae.exact).toBeDefined();
    const { y } = referenceSolution(dae, [known.reference.t]);
    const misses = known.reference.y.map((x, k) => Math.abs(y[k][0] - x) / (1 + Math.abs(x)));
    expect(Math.max(...misses)).toBeLessThan(known.index === 3 ? 2e-8 : 1e-9);
  });
});

test.each([
  [`${PENDULUM} x(0) = 1, y(0) = 0, y'(0) = 0`, 3, 2],
  ["x' = y; y' = z; x = sin(t)", 3, 0],
  ['dx/dt + dy/dt = 1; x - y = 0; x(0) = 1', 1, 1],
  ["x' + t y' = exp(t); x + t y = sin(t)", 2, 0],
  ["y'^2 + y^2 = 1; y(0) = 0, y'(0) = 1", 0, 1],
  [
    "a + b + t = 0; a + b + c + t^2 = 0; a + d = 1; 2a'' + b'' + c'' + d' = 0; b(0) = 0, b'(0) = 1",
    2,
    2,
  ],
  ["1e-12 u' = i; u0 = sin(t); u0 = v + u; v = 1e9 i; u(0) = 0", 1, 1],
])('%s has index %d with %d degrees of freedom', (text, index, freedom) => {
  expect(typed(text).dae).toMatchObject({ index, freedom });
});

test('the index of a linear system survives any mixing of its equations and variables', () => {
  const entries = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 32, maxLength: 32 });
  fc.assert(
    fc.property(entries, fc.integer({ min: 1, max: 4 }), (x, index) => {
      const all = [0, 1, 2, 3];
      const matrix = (entry: (i: number, j: number) => number) =>
        all.map((i) => all.map((j) => entry(i, j)));
      const times = (A: number[][], B: number[][]) =>
        matrix((i, j) => all.reduce((sum, k) => sum + A[i][k] * B[k][j], 0));
      const [P, Q] = [0, 16].map((from) =>
        matrix((i, j) => x[from + 4 * i + j] / 10 + (i === j ? 1.3 : 0)),
      );
      // Kronecker's form: a nilpotent block of this size, and an ODE.
      const M = times(
        times(
          P,
          matrix((i, j) => +(i < index ? j === i + 1 && j < index : i === j)),
        ),
        Q,
      );
      const variables = ['a', 'b', 'c', 'd'];
      const equations = times(P, Q).map((row) =>
        row.map((a, j) => `(${a})*${variables[j]}`).join('+'),
      );
      const problem = readProblem({
        variables,
        mass: M,
        equations,
        initial: [1, 2, 3, 4],
        interval: [0, 1],
      });
      expect(compileProblem(problem).dae).toMatchObject({ index, freedom: 4 - index });
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('the rank does not depend on the units', () => {
  const rows = [
    [1e-9, 2e-9, 0],
    [0.1, 0.2 + 1e-7, 3],
    [0.3, 0.6 + 3e-7, 9],
  ];
  const echelon = new Echelon(rows.map((row) => new Map(row.entries())));
  expect(echelon.pivots).toHaveLength(2);
});

test('positions, velocities and the multiplier are mended in turn', () => {
  const { names, y0 } = typed(`${PENDULUM} x(0) = 1.2, y(0) = -1.6, x'(0) = 1, y'(0) = 0`);
  expect(names).toEqual(['x', "x'", 'y', "y'", 'lam']);
  expect(distance(y0, [0.6, 0.64, -0.8, 0.48, 0.64 + 0.8])).toBeLessThan(1e-14);
});

test('values that are not given are found without touching the others', () => {
  const { dae } = typed(`${PENDULUM} x(0) = 0.6, x'(0) = 1`);
  expect(dae?.changes.map(({ name, from }) => [name, from])).toEqual([
    ['y', undefined],
    ["y'", undefined],
    ['lam', undefined],
  ]);
});

test('at index 1 the charges M y are kept', () => {
  const { y0, dae } = system('transistor-amplifier', { initial: { U1: 0.2, U2: 3.2, U8: 1 } });
  expect(dae?.changes.length).toBeGreaterThan(0);
  const [U1, U2, U3, U4, U5, U6, U7, U8] = y0;
  expect(distance([U1 - U2, U3, U4 - U5, U6, U7 - U8], [-3, 3, 3, 3, 5])).toBeLessThan(1e-13);
});

test('a regular mass matrix gives an ODE, which an explicit method solves', () => {
  const ode = typed("2x' + y' = -2x - y; x' + y' = -x - y; x(0) = 1, y(0) = 2; t in [0, 1]");
  expect(
    distance(solve(method('rk4'), ode, { steps: 100 }).y, [1 / Math.E, 2 / Math.E]),
  ).toBeLessThan(1e-9);
});

test('an equation that is not solved for y′ follows the root that is given', () => {
  const end = (slope: number) =>
    solve(method('radau-iia-3'), typed(`y'^2 + y^2 = 1; y(0) = 0, y'(0) = ${slope}; t in [0, 1]`), {
      tol: 1e-9,
    }).y[0];
  expect(distance([end(1), end(-0.5)], [Math.sin(1), -Math.sin(1)])).toBeLessThan(1e-8);
});

test.each([
  [
    "x'' = -lam x; y'' = -lam y - g; 0 = x^2 + y^2 - 1",
    'too few equations: 4 unknowns, x, y, lam and g',
  ],
  [
    "x' = 1; 0 = x - t; x(0) = 0",
    "too many equations: 1 unknown, x, but equations 1 (x' = 1) and 2 (0 = x - t)",
  ],
  ["x'' + 2x'/t + x = 0; x(0) = 1, x'(0) = 0", 'cannot be evaluated at the initial point'],
  [
    "x' = z; 0 = z^2 + 1; x(0) = 1",
    'cannot be made consistent: nothing near them satisfies equation 2 (0 = z^2 + 1)',
  ],
  ["x' + y' = 1; 2x' + 2y' = 2; x(0) = 1, y(0) = 1", /pencil is singular.*equations 1 .* and 2 /],
  ["x' = y + z; 0 = x - t; 0 = x - 2t", /equations 2 \(0 = x - t\) and 3 \(0 = x - 2t\)/],
  [`${PENDULUM} x(0) = 1, y(0) = 0`, "add y'(0)"],
  ["x' = z; x(0) = 0\n0 = z - 1/0", 'line 2: a constant in it is not a finite'],
])('%s is refused', (text, message) => {
  expect(() => typed(text)).toThrow(message);
});
