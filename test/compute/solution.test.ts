import { expect, test } from 'vitest';
import { solutionChart } from '../../src/cells/solution/panels/solution.tsx';
import { run } from '../../src/compute/tasks/solution.ts';
import { loadMethod } from '../../src/core/methods/catalogue.ts';
import { findProblem } from '../../src/core/problems/catalogue.ts';
import type { Problem } from '../../src/core/problems/problem.ts';
import { logTicks } from '../../src/figure/chart/ranges.ts';

async function solution(
  method: string,
  id: string,
  options: object,
  change: Partial<Problem> = {},
) {
  const entry = findProblem(id);
  if (!entry) throw new Error(`no problem ${id}`);
  const input = { methods: [await loadMethod(method)], problem: { ...entry, ...change } };
  return run({ ...input, changes: {}, options, flow: true }, () => {});
}

test('the solutions through the points of Euler’s method are logistic curves', async () => {
  const [{ curves, flow = [] }] = (await solution('forward-euler', 'logistic', { h: 1 })).runs;
  expect(curves?.y[0][2]).toBeCloseTo(0.3439, 14);
  expect(flow).toHaveLength(3);
  const { x, y } = flow[0];
  for (let k = 0; k < x.length; k++) {
    expect(y[0][k]).toBeCloseTo(1 / (1 + (1 / 0.19 - 1) * Math.exp(1 - x[k])), 11);
  }
});

test('a reference run gives the errors that the exact solution does', async () => {
  const exact = await solution('rk4', 'forced-decay', { steps: 400 });
  const reference = await solution('rk4', 'forced-decay', { steps: 400 }, { exact: undefined });
  expect([exact.truth.isExact, reference.truth.isExact]).toEqual([true, false]);
  expect(reference.runs[0].largestError).toBeCloseTo(exact.runs[0].largestError ?? NaN, 12);
});

test('an unstable run is clipped and marked, so that the true solution stays legible', async () => {
  const result = await solution('forward-euler', 'curtiss-hirschfelder', { h: 0.1 });
  const { y, notes = [] } = solutionChart(result, [{ name: 'Euler', colour: 0 }], {});
  expect(result.runs[0].largestError).toBeGreaterThan(1e50);
  expect(y.range?.map(Math.round)).toEqual([-4, 4]);
  expect(notes.map(({ text }) => text)).toEqual([expect.stringMatching(/[▲▼]/)]);
});

test('logarithmic axes have few, round ticks at any span', () => {
  const texts = (low: number, high: number) => logTicks([low, high], 6).map(({ text }) => text);
  expect(texts(-15.5, 0.5)).toEqual(['10⁻¹⁵', '10⁻¹²', '10⁻⁹', '10⁻⁶', '10⁻³', '1']);
  expect(texts(-2.1, -0.9)).toEqual(['0.01', '0.02', '0.05', '0.1']);
});
