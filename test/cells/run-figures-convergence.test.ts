import { describe, expect, test } from 'vitest';
import { convergenceChart } from '../../src/cells/convergence/chart.ts';
import { slopeNotes, slopeText } from '../../src/cells/convergence/slopes.ts';
import { run } from '../../src/compute/tasks/convergence.ts';
import { requireProblem } from '../../src/core/problems/catalogue.ts';
import { measureSlope } from '../../src/core/studies/slope.ts';
import { method } from '../core/solvers/systems.ts';

const NAMED = [{ name: 'It', colour: 0 }];

const study = (id: string, problem: string, more: Partial<Parameters<typeof run>[0]> = {}) =>
  run(
    {
      methods: [method(id)],
      problem: requireProblem(problem),
      changes: {},
      options: { measure: 'largest' },
      ...more,
    },
    () => {},
  );

const ORDERS = Object.entries({
  'forward-euler': 1,
  'backward-euler': 1,
  trapezoidal: 2,
  'bdf-2': 2,
  'adams-bashforth-3': 3,
  rk4: 4,
  'gauss-2': 4,
  'radau-iia-3': 5,
  'prince-dormand-8-7': 8,
});
const SMOOTH = ['logistic', 'forced-decay', 'pendulum', 'kepler'];
// The Gauss method gains two orders on the first, y′ = −y².
const HARD = ['quadratic-decay', 'curtiss-hirschfelder', 'heat', 'lorenz'];

describe.each([...SMOOTH, ...HARD])('with automatic steps on %s', (problem) => {
  test.each(ORDERS)('the slope of %s is near %d, or is flagged', (id, order) => {
    const { studies } = study(id, problem);
    const [{ slope, points }] = studies;
    const isNear = !!slope && Math.abs(slope.value - order) <= 0.1 + 0.04 * order;
    const isFlagged =
      !/^slope [\d.]+$/.test(slopeText(studies[0])) ||
      slopeNotes(studies, NAMED).some((note) => note.includes(`has order ${order}, but`));
    expect(isNear || isFlagged).toBe(true);
    // Flagging everything would pass that.
    const needsTooManySteps = id === 'backward-euler' && problem === 'kepler';
    if (SMOOTH.includes(problem) && order <= 4 && !needsTooManySteps)
      expect([isNear, isFlagged]).toEqual([true, false]);
    expect(Math.max(...points.map(({ stats }) => stats.steps))).toBeLessThanOrEqual(2 ** 20);
  });
});

test('given steps are kept, and a slope outside the asymptotic range is not printed as one', () => {
  const steps = [8, 16, 32, 64, 128, 256, 512, 1024, 2048];
  const [kept] = study('forward-euler', 'kepler', {
    options: { measure: 'largest', steps },
  }).studies;
  expect(kept.points.map(({ stats }) => stats.steps)).toEqual(steps);
  expect(slopeText(kept)).toBe('not converging at these steps');
});

test('a guide stays beside the stretch whose slope was measured', () => {
  const result = study('forward-euler', 'kepler');
  const [{ points, slope }] = result.studies;
  const [guide] = convergenceChart(result, NAMED, { error: 'largest' }).series;
  expect(guide.guide).toBe(true);
  expect(guide.x[1]).toBe(points[slope?.from ?? 0].h);
});

test('automatic steps stop where rounding errors begin', () => {
  const [{ points, slope }] = study('prince-dormand-8-7', 'logistic').studies;
  expect(slope?.value).toBeCloseTo(8, 0);
  expect(points.filter(({ error }) => error < 1e-14).length).toBeLessThanOrEqual(1);
});

test('a slope has settled only if the last slopes between neighbours agree with it', () => {
  const curve = (error: (h: number) => number) =>
    measureSlope(
      [1, 1 / 2, 1 / 4, 1 / 8].map((h) => ({ h, error: error(h) })),
      1e-16,
    );
  expect(curve((h) => h ** 2)?.settled).toBe(true);
  expect(curve((h) => h + 30 * h ** 3)?.settled).toBe(false);
  expect(curve(() => 1)?.settled).toBe(false);
});

test('unstable runs take no part in the slope', () => {
  const points = [1e40, 1e30, 4e-7, 2e-7, 1e-7].map((error, k) => ({ h: 2 ** -k, error }));
  expect(measureSlope(points, 1e-14)).toMatchObject({ from: 2, to: 4, settled: true });
});

test('a steady slope after a steep one is no rounding floor', () => {
  const points = [3e-2, 4e-6, 2e-6, 1e-6].map((error, k) => ({ h: 2 ** -k, error }));
  expect(measureSlope(points, 1e-12)).toMatchObject({ from: 1, to: 3, settled: true });
});

test('the axis names the norm or the variable, and the norm is the largest of the variables', () => {
  const options = { measure: 'largest' as const, steps: [100, 200] };
  const whole = study('rk4', 'pendulum', { options });
  const each = whole.names.map((component) => study('rk4', 'pendulum', { options, component }));
  const title = (result: typeof whole) =>
    convergenceChart(result, NAMED, { error: 'largest' }).y.title;
  const error = (result: typeof whole) => result.studies[0].points[0].error;
  expect(title(whole)).toBe('largest error (maximum norm)');
  expect(title(each[0])).toBe('largest error in q');
  expect(error(each[0])).not.toBe(error(each[1]));
  expect(error(whole)).toBe(Math.max(...each.map(error)));
});

test('RK4 keeps its order on a DAE of index 3 that is reduced', () => {
  const more = { changes: { reduce: true }, options: { steps: [40, 80, 160] } };
  const [{ parts }] = study('rk4', 'pendulum-index3', more).studies;
  expect(parts?.[0].slope?.value).toBeCloseTo(4, 0);
});
