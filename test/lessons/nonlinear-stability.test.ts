import { expect, test } from 'vitest';
import { analyze, readMethod } from '../../src/core/index.ts';
import type { Method } from '../../src/core/methods/method.ts';
import type { SolveOptions } from '../../src/core/solvers/options.ts';
import { solve } from '../../src/core/solvers/solve.ts';
import { method, scalar } from '../core/solvers/systems.ts';

const step = (id: string, y: number, h: number) =>
  solve(method(id), scalar('-y^3', String(y), ['0', String(h)]), { steps: 1 }).y[0];
const factor = (id: string, h: number, gap: number) =>
  (step(id, 1 + gap, h) - step(id, 1, h)) / gap;

function values(rule: Method, equation: string, initial: string, options: SolveOptions): number[] {
  const all: number[] = [];
  solve(rule, scalar(equation, initial, ['0', '8']), options, {
    observe: (_, y) => void all.push(y[0]),
  });
  return all;
}

test('the trapezoidal rule doubles the gap, and the midpoint rule cuts it to a sixth', () => {
  expect(step('trapezoidal', 1, 2)).toBeCloseTo(0, 10);
  expect(step('trapezoidal', 1.01, 2)).toBeCloseTo(-0.0203, 4);
  expect(factor('implicit-midpoint', 2, 0.01)).toBeCloseTo(-1 / 6, 2);
});

test('the trapezoidal factor passes −1 at the step of the exercise', () => {
  expect(factor('trapezoidal', (2 * (3 + 2 * Math.sqrt(3))) / 9, 1e-6)).toBeCloseTo(-1, 4);
});

test('the family starts A-stable, and is algebraically stable too at a = 0.1', () => {
  const reports = ['0.4', '0.1'].map((a) =>
    analyze({
      form: 'runge-kutta',
      A: [
        ['0.5', 0],
        [a, '0.5'],
      ],
      b: ['1/10', '9/10'],
    }),
  );
  expect(reports.map(({ aStable }) => aStable)).toEqual([true, true]);
  expect(reports.map(({ algebraicallyStable }) => algebraicallyStable)).toEqual([false, true]);
});

test('under a fading rate the trapezoidal rule swells fivefold, and its twin only shrinks', () => {
  const sizes = (id: string) => values(method(id), '-200*exp(-t)*y', '1', { h: 0.5 }).map(Math.abs);
  expect(Math.max(...sizes('trapezoidal'))).toBeCloseTo(5, 1);
  const twin = sizes('implicit-midpoint');
  expect(twin).toEqual(twin.toSorted((x, y) => y - x));
});

test('the steps of BDF2 obey the identity for N', () => {
  const [first, second] = ['1', '2'].map((initial) =>
    values(method('bdf-2'), '-y^3', initial, { h: 1 }),
  );
  const g = first.map((y, n) => y - second[n]);
  const N = (n: number) => (g[n + 1] ** 2 + (2 * g[n + 1] - g[n]) ** 2) / 4;
  expect(g).toHaveLength(9);
  for (let n = 0; n + 2 < g.length; n++) {
    const slopes = second[n + 2] ** 3 - first[n + 2] ** 3;
    expect(N(n + 1) - N(n) + (g[n + 2] - 2 * g[n + 1] + g[n]) ** 2 / 4).toBeCloseTo(
      g[n + 2] * slopes,
      10,
    );
  }
});

test('the two-step method swells, and its one-leg twin does not', () => {
  const rule = readMethod({ form: 'multistep', alpha: [-1, 0, 1], beta: ['2/3', '2/3', '2/3'] });
  const largest = (oneLeg: boolean) =>
    Math.max(...values(rule, '-200*exp(-t)*y', '1', { h: 0.5, oneLeg }).map(Math.abs));
  expect(analyze(rule).aStable).toBe(true);
  expect(largest(false)).toBeGreaterThan(3);
  expect(largest(true)).toBeLessThan(1.2);
});
