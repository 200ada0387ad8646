import { expect, test } from 'vitest';
import { solutionChart } from '../../src/cells/solution/panels/solution.tsx';
import { refusalText } from '../../src/compute/refusal-text.ts';
import { run } from '../../src/compute/tasks/solution.ts';
import { requireProblem } from '../../src/core/problems/catalogue.ts';
import { readEquations } from '../../src/core/problems/typed/read.ts';
import { method } from '../core/solvers/systems.ts';

type Input = Parameters<typeof run>[0];

const solution = (id: string, problem: string, options: Input['options'], more?: Partial<Input>) =>
  run(
    {
      methods: [method(id)],
      problem: problem.includes('=') ? readEquations(problem).problem : requireProblem(problem),
      changes: {},
      options,
      ...more,
    },
    () => {},
  );

test('the legend gives the error of the variable that is drawn', () => {
  const problem = "u' = -u\nv' = -v\nu(0) = 1\nv(0) = 1000\nt in [0, 1]";
  const legend = (components?: string[]) =>
    solutionChart(
      solution('forward-euler', problem, { steps: 1 }, { components }),
      [{ name: 'It', colour: 0 }],
      {},
    ).series.find(({ name }) => name.startsWith('It'))?.legend;
  expect(legend(['u'])).toBe('It: largest error 0.368 in u');
  expect(legend()).toBe('It: largest error 368 in u and v');
});

test.each([0.1, 0.01])('on y′ = −ty with h = %d, hλ leaves Euler’s disc at t = 2/h', (h) => {
  const problem = `y' = -t (y - cos(t))\ny(0) = 1\nt in [0, ${8 / h}]`;
  const [{ unstableFrom = NaN }] = solution('forward-euler', problem, { h }).runs;
  expect(Math.abs(unstableFrom * h - 2)).toBeLessThan(0.02);
});

test('no hλ is blamed where the true solution blows up, or the run is sound', () => {
  const [blown] = solution('forward-euler', "y' = y^2\ny(0) = 1\nt in [0, 2]", { h: 0.01 }).runs;
  expect(blown.failure?.cause).toBe('overflow');
  expect(blown.unstableFrom).toBeUndefined();
  expect(solution('rk4', 'logistic', { h: 0.1 }).runs[0].unstableFrom).toBeUndefined();
});

test('a note says where a run ends early, or the initial value has moved', () => {
  const problem = 'dy/dx = -y\ny(0) = 1\nx in [0, 1]';
  const notes = (h: number, interval?: number[]) =>
    solution('rk4', problem, { h }, { changes: { interval } }).notes;
  expect(notes(0.1)).toEqual([]);
  expect(notes(0.1, [0, 2])).toEqual([]);
  expect(notes(0.3)).toEqual([expect.stringMatching(/does not divide.*x = 0\.9, not at x = 1\./)]);
  expect(notes(0.1, [0.5, 1])).toEqual([expect.stringMatching(/at x = 0\.5, not at x = 0\./)]);
});

test('a run that stops names the problem’s own independent variable', () => {
  const [{ failure }] = solution('rk4', 'dy/dx = y^2\ny(0) = 1\nx in [0, 2]', { h: 0.01 }).runs;
  expect(failure?.message).toMatch(/^stopped at x = 1\.0/);
});

test('a method that cannot run a DAE is told what can, and runs it reduced', () => {
  const [refused] = solution('rk4', 'pendulum-index3', { steps: 100 }).runs;
  expect(refused.advice).toMatch(/Radau IIA.*can run this problem\. With the index reduced/);
  const changes = { reduce: true };
  const [reduced] = solution('rk4', 'pendulum-index3', { steps: 100 }, { changes }).runs;
  expect(reduced.largestError).toBeLessThan(1e-4);
});

test('only methods that were seen to run are named', () => {
  // To a tolerance, backward Euler is refused at index 3.
  expect(
    solution('backward-euler', 'pendulum-index3', { tol: 1e-3 }).runs[0].refusal,
  ).toBeDefined();
  const [{ advice }] = solution('rk4', 'pendulum-index3', { tol: 1e-3 }).runs;
  expect(advice).toContain('Radau');
  expect(advice).not.toMatch(/Euler/);
  expect(solution('radau-iia-3', 'pendulum-index3', { h: 1e3 }).runs[0].advice).toBeUndefined();
});

test.each([
  ['h', 'is longer than the interval', 'the step size h is longer than the interval'],
  ['interval', 'its ends must differ', 'the interval cannot be used: its ends must differ'],
  ['parameter k', 'unknown name "q"', 'the parameter k cannot be used: the name "q" is unknown'],
  ['h', 'too small', 'the step size h is too small'],
  ['split', 'needs more', 'the option “split” needs more'],
])('the refusal of %s is a whole clause', (place, reason, text) => {
  expect(refusalText({ place, reason })).toBe(text);
});
