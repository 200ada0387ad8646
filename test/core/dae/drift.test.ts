import { describe, expect, it } from 'vitest';
import { withCure } from '../../../src/core/dae/drift/cures.ts';
import { measureDrift } from '../../../src/core/dae/drift/measure.ts';
import type { Cure } from '../../../src/core/dae/drift/names.ts';
import { reduce, withDummies } from '../../../src/core/dae/reduction/reduce.ts';
import { requireProblem } from '../../../src/core/problems/catalogue.ts';
import { compileProblem, type OdeSystem } from '../../../src/core/problems/system.ts';
import { solve } from '../../../src/core/solvers/solve.ts';
import tables from '../../fixtures/tables/drift.json' with { type: 'json' };
import { method } from '../solvers/systems.ts';
import { chainOfPendulums, typed } from './models.ts';

const SETTINGS = { baumgarte: [10, 25], weight: 100 } as const;
const RADAU = method('radau-iia-2');

/** The tables have three digits, and 0 for what vanishes. */
function expectDigits(actual: number, printed: number) {
  expect(Math.abs(actual - printed), `${actual} for ${printed}`).toBeLessThan(
    0.005 * Math.abs(printed) + 1e-11,
  );
}

function invariantsAt(
  solver: Parameters<typeof solve>[0],
  system: OdeSystem,
  h: number,
  times: number[],
) {
  const { samples, failure } = solve(solver, system, { h, tEnd: times[times.length - 1], times });
  expect(failure).toBeUndefined();
  return times.map((t, k) =>
    system.invariants.map(({ value }) => value(t, samples?.y.map((y) => y[k]) ?? [])),
  );
}

describe('the drift of the pendulum', () => {
  const reduced = reduce(requireProblem('pendulum-large-swing'));
  const cured = (cure: Cure, by = RADAU) => withCure(cure, by, reduced, SETTINGS);
  const solvers: Record<string, Parameters<typeof solve>[0]> = {
    angle: RADAU,
    index1: cured('index-1'),
    baumgarte: cured('baumgarte'),
    projected: cured('projection'),
    index2: cured('index-2'),
    ggl: cured('stabilised-index-2'),
    index3: cured('as-typed'),
    dummy: withDummies(RADAU, reduced, { margin: 1 }),
    'rk4-lam-eliminated': cured('index-1', method('rk4')),
  };
  const angle = typed(
    "a'' = -sin(a); a(0) = pi/2, a'(0) = -1; invariant L = 0; invariant V = 0; invariant E = a'^2/2 + 1 - cos(a)",
  );

  it.each(tables['pendulum-drift'].recomputed as [string, ...number[][]][])(
    'in the form %s',
    (form, ...rows) => {
      const system = form === 'angle' ? compileProblem(angle) : reduced.system;
      invariantsAt(solvers[form], system, 0.1, [25, 50, 100]).forEach(
        ([length, radial, energy], k) =>
          rows[k].forEach((printed, c) => expectDigits([length, radial, energy - 1.5][c], printed)),
      );
    },
  );
});

describe('the energy of a pendulum under Euler’s methods', () => {
  const problem = typed(
    "a'' = -9.81 sin(a); a(0) = pi/4, a'(0) = 0; invariant E = 98.1 (cos(pi/4) - cos(a)) + 5 a'^2",
  );
  const reduced = reduce(problem);
  const [forward, backward] = [method('forward-euler'), method('backward-euler')];
  const weighted = (weight: number) =>
    withCure('least-squares', backward, reduced, { ...SETTINGS, weight });
  // A forward and then a backward step make one of the trapezoidal rule.
  const solvers = [forward, backward, method('trapezoidal'), weighted(1), weighted(10)];
  const rows = tables['cellier-overdetermined-pendulum'].recomputed as [string, ...number[]][];

  it.each(rows.map(([name, ...values], k) => ({ name, values, k })))('$name', ({ values, k }) => {
    invariantsAt(solvers[k], reduced.system, k === 2 ? 0.02 : 0.01, [2, 5, 10]).forEach(([E], c) =>
      expect(E / values[c]).toBeCloseTo(1, 4),
    );
  });
});

describe('the cures on a double pendulum', () => {
  const reduced = reduce(typed(`${chainOfPendulums(2)}\nt in [0, 3]`));
  const end = (cure: Cure, by = RADAU) =>
    measureDrift(cure, by, reduced, { ...SETTINGS, h: 0.02 }).points.slice(-1)[0];
  const drifting = end('index-1');

  it.each([
    ['baumgarte', drifting.violation],
    ['least-squares', drifting.violation],
    ['projection', 1e-13],
    ['stabilised-index-2', 1e-12],
    ['dummy', 1e-13],
  ] as const)('%s follows the same motion, closer to the constraints', (cure, bound) => {
    const { t, y, violation } = end(cure);
    expect(t).toBe(3);
    expect(violation).toBeLessThan(bound);
    expect(y[0]).toBeCloseTo(drifting.y[0], 2);
  });

  it('says what a cure needs', () => {
    expect(() => end('projection', method('bdf-2'))).toThrow('one-step method');
    expect(() => end('least-squares', method('bdf-2'))).toThrow('Runge–Kutta');
    expect(() => end('stabilised-index-2', method('rk4'))).toThrow('explicit');
  });
});
