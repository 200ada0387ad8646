import { describe, expect, test } from 'vitest';
import { FUNCTIONS } from '../../../src/core/expression/tree.ts';
import { findProblem, PROBLEMS } from '../../../src/core/problems/catalogue.ts';
import { changeProblem, readProblem, type Changes } from '../../../src/core/problems/problem.ts';
import { compileProblem, type OdeSystem } from '../../../src/core/problems/system.ts';

function system(id: string, changes: Changes = {}): OdeSystem {
  const problem = findProblem(id);
  if (!problem) throw new Error(`no problem ${id}`);
  return compileProblem(changeProblem(problem, changes));
}

const scalar = (equation: string, more = {}) =>
  compileProblem(
    readProblem({
      variables: ['y'],
      equations: [equation],
      initial: [1],
      interval: [0, 1],
      ...more,
    }),
  );

function values(size: number, fill: (out: Float64Array) => void): number[] {
  const out = new Float64Array(size).fill(NaN);
  fill(out);
  return [...out];
}

const field = (ode: OdeSystem, t: number, y: number[]) =>
  values(ode.dimension, (out) => ode.f(t, y, out));

function denseJacobian(ode: OdeSystem, t: number, y: number[]): number[][] {
  const { dimension: n, bandwidth: band } = ode;
  const width = band ? band.lower + band.upper + 1 : n;
  const J = values(n * width, (out) => ode.jacobian(t, y, out));
  const entry = (i: number, k: number) => (k >= 0 && k < width ? J[i * width + k] : 0);
  return y.map((_, i) => y.map((_, j) => entry(i, band ? j - i + band.lower : j)));
}

/** The central difference quotient of g at 0. */
function difference(g: (x: number) => number[], h: number): number[] {
  const before = g(-h);
  return g(h).map((value, i) => (value - before[i]) / (2 * h));
}

function expectClose(actual: number[], expected: number[], tolerance: number, scale = 0): void {
  const size = Math.max(scale, ...expected.map(Math.abs));
  const gap = Math.max(...actual.map((value, i) => Math.abs(value - expected[i])));
  expect(gap).toBeLessThanOrEqual(tolerance * size);
}

describe.each(PROBLEMS.filter(({ mass }) => !mass))('$id', (problem) => {
  const ode = compileProblem(problem);
  const t = ode.t0 + (ode.tEnd - ode.t0) / Math.PI;
  const y = [...ode.y0].map((value, i) => value + 0.05 + 0.02 * Math.sin(i + 1));

  test('has the Jacobian that differences give', () => {
    const J = denseJacobian(ode, t, y);
    const columns = y.map((_, j) => difference((x) => field(ode, t, y.with(j, y[j] + x)), 1e-6));
    expectClose(
      J.flat(),
      y.flatMap((_, i) => columns.map((column) => column[i])),
      1e-7,
    );
  });

  test.runIf(problem.exact)('is solved by its exact solution', () => {
    expect(ode.exactFault).toBeUndefined();
    const exact = (time: number) => values(ode.dimension, (out) => ode.exact?.(time, out));
    // The quotient's rounding error is relative to the size of the solution, not to its slope.
    const scale = Math.max(...[...exact(t), ...exact(ode.tEnd)].map(Math.abs));
    expectClose(
      difference((x) => exact(t + x), 1e-6),
      field(ode, t, exact(t)),
      1e-6,
      scale,
    );
  });

  test.runIf(problem.invariants)('keeps its invariants', () => {
    const f = field(ode, t, y);
    const speed = Math.hypot(...f);
    for (const { value } of ode.invariants) {
      const along = (x: number) => [
        value(
          t,
          y.map((yi, i) => yi + (x * f[i]) / speed),
        ),
      ];
      expectClose(difference(along, 1e-6), [0], 1e-7, 1);
    }
  });
});

describe('higher derivatives', () => {
  const formulas = [
    ...FUNCTIONS.map((name) => `${name}(y^2/3 + t/5)`),
    ...['y^2.7', 'y^(-3/2)', 'y^t', '2^y', 'y^7/(t + y)', 'max(y^2, t)', 't < y ? y^3 : t'],
  ];

  test.each(formulas)("of y' = %s are each the rate of change of the one before", (formula) => {
    const ode = scalar(formula);
    const series = (t: number, y: number) =>
      values(7, (out) => ode.timeDerivatives(t, [y], 6, out));
    const [t, y] = [0.3, 0.9];
    const [f] = field(ode, t, [y]);
    const rates = difference((x) => series(t + x, y + x * f), 1e-6);
    const derivatives = series(t, y);
    rates.slice(0, 6).forEach((rate, k) => expectClose([derivatives[k + 1]], [rate], 1e-7, 1));
    const [[fy]] = denseJacobian(ode, t, [y]);
    const [ft] = values(1, (out) => ode.dfdt(t, [y], out));
    expectClose([ft + fy * f], [derivatives[2]], 1e-14, 1);
  });

  test("of y' = y² at y = 1 are the factorials", () => {
    const series = values(16, (out) => scalar('y^2').timeDerivatives(0, [1], 15, out));
    series.slice(1).forEach((value, k) => expect(value).toBe((k + 1) * series[k]));
  });

  test('in several directions, repeated or not, match differences', () => {
    const ode = system('sphere-flow');
    const [y, u, v, w] = [
      [0.3, 0.5, 0.7],
      [1, 2, -1, 0.5],
      [0.5, -1, 2],
      [-1, 0.3, 0.2, 1],
    ];
    const derivative = (x: number, directions: number[][]) =>
      values(3, (out) =>
        ode.derivative(
          1 + x * w[3],
          y.map((yi, i) => yi + x * w[i]),
          directions,
          out,
        ),
      );
    for (const directions of [[], [u], [u, v], [u, u], [w, u, w], [u, v, u, w]]) {
      const expected = difference((x) => derivative(x, directions), 1e-5);
      expectClose(derivative(0, [...directions, w]), expected, 1e-8);
    }
  });
});

test('the Jacobian of a fractional power is finite at 0', () => {
  expect(denseJacobian(scalar('y^1.5 + y^2.5'), 0, [0])).toEqual([[0]]);
});

test('an exact solution that a change has made false is not used', () => {
  expect(system('logistic', { initial: { y: 0.2 } }).exactFault).toMatch(/initial value of y/);
  expect(system('exponential', { parameters: { a: -7 } }).exact).toBeDefined();
  const wrong = scalar('-1000000*(y - cos(t))', { exact: ['cos(t)'] });
  expect(scalar('-y', { exact: ['exp(-1.000001*t)'] }).exact).toBeUndefined();
  expect(wrong.exactFault).toMatch(/equation for y/);
});

test('an exact solution is not followed through a pole', () => {
  expect(system('blow-up', { interval: [0, 0.999] }).exact).toBeDefined();
  for (const end of [1, 2.3])
    expect(system('blow-up', { interval: [0, end] }).exactFault).toMatch(/singular/);
  const tangent = { initial: [0], exact: ['tan(t)'], interval: [0, 2] };
  expect(scalar('1 + y^2', tangent).exactFault).toMatch(/singular/);
});

test('a second-order problem gains its velocities', () => {
  const ode = system('quadratic-force');
  expect(ode.names).toEqual(['y1', "y1'"]);
  expect(values(2, (out) => ode.exact?.(1, out))).toEqual([1 / 4, -1 / 4]);
});

test('grids of 2000 equations are banded, periodic ones too, and larger ones are refused', () => {
  const band = (id: string, N: number) => system(id, { parameters: { N } }).bandwidth;
  expect(band('heat', 2000)).toEqual({ lower: 1, upper: 1 });
  expect(band('advection-central', 2000)).toEqual({ lower: 2, upper: 2 });
  expect(band('brusselator-diffusion', 1000)).toEqual({ lower: 2, upper: 2 });
  expect(() => band('brusselator-diffusion', 1001)).toThrow(/at most 2000 equations/);
  expect(() => band('heat', 2.5)).toThrow(/whole number/);
});

test.each([
  ['k*y', {}, 'equation for y: unknown name "k"'],
  ['y + 1/0', {}, 'equation for y: a constant in it is not a finite real number'],
  ['y/eps', { parameters: { eps: 0 } }, 'division by zero'],
  ['constructor', {}, 'unknown name "constructor"'],
  ['a', { definitions: { a: 'b', b: 'a' } }, '"a" is defined in terms of itself'],
  ['y', { parameters: { y: 1 } }, '"y" has two meanings'],
  ['y', { initial: [1, 2] }, 'initial: the number of entries is 2'],
  ['y', { exact: ['y'] }, 'exact solution for y: "y" cannot be used here'],
  ['y', { interval: [1, 1] }, 'interval: its ends must differ'],
  ['y', { mass: [[0, 1]] }, 'mass row 1: the number of entries is 2'],
  ['y < 1', {}, 'write a choice as in'],
])('%s with %j is refused', (equation, more, message) => {
  expect(() => scalar(equation, more)).toThrow(message);
});
