import { expect, it } from 'vitest';
import { readTypedProblem } from '../../../src/core/formats/problem-file.ts';
import { readProblem } from '../../../src/core/problems/problem.ts';
import { compileProblem } from '../../../src/core/problems/system.ts';
import { solve } from '../../../src/core/solvers/solve.ts';
import { requireMethod } from '../../../src/core/methods/catalogue.ts';

/** f(u, v), as the slope of w in one step of Euler's method. */
function valueOf(formula: string, u: number, v: number, parameters = {}): number {
  const problem = readProblem({
    variables: ['u', 'v', 'w'],
    parameters,
    equations: [0, 0, formula],
    initial: [u, v, 0],
    interval: [0, 1],
  });
  return solve(requireMethod('forward-euler', []), compileProblem(problem), { steps: 1 }).y[2];
}

it.each<[string, (u: number, v: number) => number]>([
  ['atan2(u, v)', Math.atan2],
  ['hypot(u, v)', Math.hypot],
  ['asinh(u) + ceil(v)', (u, v) => Math.asinh(u) + Math.ceil(v)],
  ['log10(1 + pow(u, 2))', (u) => Math.log10(1 + u ** 2)],
  ['max(u, v, min(1, 2u, 3))', (u, v) => Math.max(u, v, Math.min(1, 2 * u))],
  ['mod(u, 2)', (u) => (u + 4) % 2],
])('computes %s in every quadrant and on the axes', (formula, f) => {
  const points = [-2.5, 0, 0.75];
  for (const u of points) {
    for (const v of points) expect(valueOf(formula, u, v)).toBeCloseTo(f(u, v), 13);
  }
});

it('lets a parameter have any name', () => {
  const parameters: unknown = JSON.parse('{"constructor": 2, "__proto__": 3, "mod": 5}');
  expect(valueOf('constructor __proto__ mod(u)', 7, 0, parameters as object)).toBe(210);
});

it('keeps the name of the independent variable', () => {
  expect(readTypedProblem('dy/dx = x y\ny(0) = 1')).toMatchObject({
    independent: 'x',
    equations: ['t y'],
  });
});
