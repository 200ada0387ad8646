import { describe, expect, test } from 'vitest';
import { complex } from '../../../src/core/algebra/complex.ts';
import { range } from '../../../src/core/algebra/field.ts';
import { spectrumOf } from '../../../src/core/algebra/spectrum.ts';
import { loadMethod } from '../../../src/core/methods/catalogue.ts';
import { characteristicOf } from '../../../src/core/methods/region.ts';
import { changeProblem, type Changes } from '../../../src/core/problems/problem.ts';
import { compileProblem } from '../../../src/core/problems/system.ts';
import { solve } from '../../../src/core/solvers/solve.ts';
import { classifyMode } from '../../../src/core/stability/region/probe.ts';
import { attractor } from '../../../src/core/studies/bifurcation.ts';
import { directionField, portraitAxes } from '../../../src/core/studies/field.ts';
import { linearisedAt, powerNorms } from '../../../src/core/studies/linearised.ts';
import { carryPatch } from '../../../src/core/studies/patch.ts';
import { drift, evenly } from '../../../src/core/studies/points.ts';
import { cachedReference, referenceSolution } from '../../../src/core/studies/reference.ts';
import { PROBLEM_KIND } from '../../../src/notebook/problem-kind.ts';

const problem = async (id: string, changes: Changes = {}) =>
  compileProblem(changeProblem((await PROBLEM_KIND.load(id)).problem, changes));
const [euler, midpoint, rk4] = await Promise.all(
  ['forward-euler', 'implicit-midpoint', 'rk4'].map(loadMethod),
);

async function onGrid(id: string, N: number, h = 1e-9) {
  const system = await problem(id, { parameters: { N } });
  const x = system.mesh?.x ?? [];
  const { trajectory } = solve(euler, system, { steps: 1, tEnd: h });
  return { system, dx: x[1] - x[0], ...linearisedAt(system, trajectory, 0) };
}

describe('eigenvalues of the Jacobian', () => {
  test('of the heat equation are −4 sin²(kπ dx/2)/dx², all 500 of them', async () => {
    const { J, dx } = await onGrid('heat', 500);
    const { values, complete } = spectrumOf(J);
    expect([complete, values.length]).toEqual([true, 500]);
    values
      .toSorted((a, b) => b.re - a.re)
      .forEach(({ re }, k) =>
        expect(re * dx * dx).toBeCloseTo(-4 * Math.sin(((k + 1) * Math.PI * dx) / 2) ** 2, 12),
      );
  });

  test('of central differences are imaginary, and of a Jordan block all equal', async () => {
    const central = await onGrid('advection-central-bounded', 301);
    const { values } = spectrumOf(central.J);
    expect(values.every(({ re }) => re === 0)).toBe(true);
    expect(Math.max(...values.map(({ im }) => im)) * central.dx).toBeCloseTo(
      Math.cos(Math.PI / 302),
      12,
    );
    const { J, dx } = await onGrid('advection-upwind-inflow', 300);
    for (const { re } of spectrumOf(J).values) expect(re * dx).toBeCloseTo(-1, 10);
  });

  test('of periodic upwinding lie on a circle, and their estimates just inside it', async () => {
    for (const N of [40, 400]) {
      const { J, dx } = await onGrid('advection-upwind', N);
      const { values, complete } = spectrumOf(J);
      expect(complete).toBe(N === 40);
      const radii = values.map(({ re, im }) => Math.hypot(re * dx + 1, im * dx));
      expect(Math.max(...radii)).toBeLessThan(1 + 1e-10);
      expect(complete ? Math.min(...radii) : Math.max(...radii)).toBeGreaterThan(
        complete ? 1 - 1e-10 : 0.97,
      );
    }
  });

  test('go with the step that an adaptive run took from there', async () => {
    const system = await problem('logistic');
    const { trajectory } = solve(rk4, system, { tol: 1e-6 });
    const { h, J } = linearisedAt(system, trajectory, 3);
    expect(h).toBe(trajectory.t[4] - trajectory.t[3]);
    expect(J.entries[0]).toBeCloseTo(1 - 2 * trajectory.y[0][3], 14);
  });

  test('are unstable only where the true mode does not grow', () => {
    const phi = characteristicOf(euler);
    const points = [complex(-1.99), complex(-2.01), complex(0, 0.1), complex(0.1), complex(0)];
    expect(points.map((z) => classifyMode(phi, z).behaviour)).toEqual([
      'stable',
      'unstable',
      'unstable',
      'growing',
      'stable',
    ]);
  });
});

test('the powers follow the eigenvalues of a normal matrix, and not of a Jordan block', async () => {
  const heat = await onGrid('heat', 20);
  const h = 0.6 * heat.dx ** 2;
  const radius = 2.4 * Math.cos((Math.PI * heat.dx) / 2) ** 2 - 1;
  const { n, norms } = powerNorms(euler, heat.system, { J: heat.J, h }, 30);
  n.forEach((power, k) => expect(norms[k] / radius ** power).toBeCloseTo(1, 8));
  const { system, J, dx } = await onGrid('advection-upwind-inflow', 30);
  const hump = powerNorms(euler, system, { J, h: 1.5 * dx }, 400).norms;
  expect(Math.max(...hump)).toBeGreaterThan(1e10);
  expect(hump.at(-1)).toBeLessThan(1e-10);
});

test('Euler’s method multiplies areas by 1 + h², and the midpoint rule keeps them', async () => {
  const options = { steps: 20, tEnd: 4, times: [0, 2, 4] };
  const spring = await problem('harmonic-oscillator');
  expect(carryPatch(euler, spring, options, 0.2).areas[2]).toBeCloseTo(1.04 ** 20, 10);
  expect(carryPatch(midpoint, await problem('pendulum'), options, 0.2).areas[2]).toBeCloseTo(1, 8);
  const [{ y }] = drift(spring, solve(midpoint, spring, { steps: 50 }).trajectory);
  expect(Math.max(...y.map(Math.abs))).toBeLessThan(1e-10);
});

test('on the logistic equation Euler’s method settles, alternates and overflows', async () => {
  const system = await problem('logistic', { initial: { y: 0.5 } });
  const [settles, alternates, fails] = [1.5, 2.3, 3.5].map((h) =>
    attractor(euler, system, { h, steps: 500 }, 0),
  );
  expect(settles.values).toEqual([1]);
  expect(alternates.values.toSorted()).toEqual([0.68787, 1.1817]);
  expect(fails.failure?.cause).toBe('overflow');
});

test('a direction field is drawn only where the plane determines it', async () => {
  const box = { left: 0, right: 2, bottom: 0, top: 4 };
  const [logistic, lorenz] = [await problem('logistic'), await problem('lorenz')];
  expect(directionField(logistic, portraitAxes(logistic), box, [1, 1])).toEqual([
    { at: [1, 2], velocity: [1, -2] },
  ]);
  expect(directionField(lorenz, portraitAxes(lorenz), box, [1, 1])).toEqual([]);
});

test.each([
  ['pendulum', [0, 10]],
  ['pendulum', [0, -10]],
  ['robertson', [0, 40]],
])(
  'a kept reference for %s on %j evaluates nothing, and agrees with a new one',
  async (id, interval) => {
    const plain = await problem(id, { interval });
    let evaluations = 0;
    const system: typeof plain = {
      ...plain,
      f(t, y, out) {
        evaluations++;
        plain.f(t, y, out);
      },
    };
    for (const count of [3, 5]) cachedReference(system, evenly(0, plain.tEnd, count));
    evaluations = 0;
    const times = evenly(0, plain.tEnd, 97);
    const [kept, fresh] = [cachedReference(system, times), referenceSolution(plain, times)];
    expect(evaluations).toBe(0);
    const gaps = fresh.y.flatMap((values, i) =>
      range(98).map((k) => Math.abs(values[k] - kept.y[i][k])),
    );
    expect(Math.max(...gaps)).toBeLessThan(1e-12);
  },
);
