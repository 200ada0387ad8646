import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readProblem, solve } from '../../../src/core/index.ts';
import { HARD_PROBLEMS } from './hard-problems.ts';

const FOR_DAES = ['gear-bdf', 'radau-iia-3', 'tr-bdf2', 'bdf-3', 'sdirk-4-hairer-wanner', 'rodas3'];
const STIFF = [...FOR_DAES, 'irks', 'parallel-dimsim', 'dimsim-type2-p3', 'gauss-2', 'gi-kregel'];
const NONSTIFF = [
  'dormand-prince-5-4',
  'prince-dormand-8-7',
  'rk4',
  'adams-bashforth-4',
  'gear-adams',
  'nordsieck',
  'gi-ab4',
];
const SOLVERS = { dae: FOR_DAES, stiff: STIFF, any: [...STIFF, ...NONSTIFF] };

/** The tolerance bounds the error of each step, so that of a run may grow with their number. */
const allowedTolerances = (steps: number) => Math.max(30, 3 * steps);

describe('every solver is near its tolerance, or fails', () => {
  it.each(HARD_PROBLEMS.map((problem, seed) => ({ ...problem, seed })))(
    '$name',
    ({ text, y, kind, switches, growth = 1, failing = [], seed }) => {
      const problem = readProblem(text);
      const ids = SOLVERS[kind ?? 'any'];
      const digits = fc.sample(fc.noBias(fc.integer({ min: 40, max: 70 })), {
        seed,
        numRuns: ids.length,
      });
      ids.forEach((id, i) => {
        const tol = 10 ** (-digits[i] / 10);
        const run = solve(id, problem, { tol, maxSteps: 20_000 });
        const place = `${id} at ${tol}`;
        if (run.failure) return expect(failing, `${place}: ${run.failure.message}`).toContain(id);
        const error = Math.max(...y.map((x, k) => Math.abs(run.y[k] - x) / (1 + Math.abs(x))));
        expect(error / tol, place).toBeLessThan(growth * allowedTolerances(run.stats.steps));
        if (switches !== undefined) expect(run.stats.switches, place).toBe(switches);
      });
    },
  );
});

const IMPLICIT = ['gear-bdf', 'radau-iia-3', 'tr-bdf2', 'bdf-3', 'sdirk-4-hairer-wanner'];
const JUMPING = [
  'backward-euler',
  'irks',
  'adams-bashforth-4',
  'gauss-2',
  'implicit-midpoint',
  'dormand-prince-5-4',
];

it.each<[name: string, ids: string[], tol: number, within: number]>([
  ['stiffness fades', IMPLICIT, 1e-4, 0.02],
  ['stiffness is switched off', IMPLICIT, 1e-6, 0.01],
  ['a late, fast transient', STIFF, 1e-10, 1e-7],
  ['a jump in y', JUMPING, 1e-8, 1e-3],
  ['a long quadrature', ['nordsieck'], 1e-9, 1e-5],
])('%s: %j at %s are within %s', (name, ids, tol, within) => {
  const [{ text, y }] = HARD_PROBLEMS.filter((problem) => problem.name === name);
  for (const id of ids) {
    const run = solve(id, readProblem(text), { tol });
    expect(run.failure, id).toBeUndefined();
    expect(Math.abs(run.y[0] - y[0]), id).toBeLessThan(within);
  }
});

describe('a Jacobian from a stiffer time', () => {
  const dropping = (from: number) =>
    readProblem(`y' = -(t < 1 ? ${from} : 1)(y - t); y(0) = 0; t in [0, 5]`);

  it.each(['backward-euler', 'bdf-3', 'radau-iia-3', 'tr-bdf2', 'dimsim-type2-p3'])(
    'does not stop %s at a fixed step',
    (id) => expect(solve(id, dropping(1e18), { steps: 203 }).y[0]).toBeCloseTo(4 + Math.exp(-4), 2),
  );

  it.each(STIFF)('does not mislead %s where the switch is not located', (id) => {
    const { y } = solve(id, dropping(1e12), { tol: 1e-6, switches: 'ignored' });
    expect(y[0]).toBeCloseTo(4 + Math.exp(-4), 2);
  });
});

it('an iteration that creeps is not taken to have converged', () => {
  // The updates stay near 5e-8 for all their rounds, and the root lies 5e-3 away.
  const problem = readProblem("y' = 0.99999 (y - 1) + 5e-8; y(0) = 1; t in [0, 1]");
  const run = solve('backward-euler', problem, { steps: 1, iteration: 'functional' });
  expect(run.failure?.cause).toBe('divergence');
});

it('Radau IIA has accurate dense output inside the long steps of a stiff problem', () => {
  const problem = readProblem("y' = -1e8 (y - sin(t)) + cos(t); y(0) = 0; t in [0, 30]");
  const times = [0.7, 4.4, 11, 17.3, 28];
  const { samples } = solve('radau-iia-3', problem, { tol: 1e-7, times });
  expect(samples?.y[0]).toEqual(times.map((t) => expect.closeTo(Math.sin(t), 5)));
});
