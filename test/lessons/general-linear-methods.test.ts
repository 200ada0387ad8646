import { expect, test } from 'vitest';
import { analyze } from '../../src/core/index.ts';
import type { Method } from '../../src/core/methods/method.ts';
import { solve } from '../../src/core/solvers/solve.ts';
import { convergence } from '../../src/core/studies/convergence.ts';
import { method, scalar, system } from '../core/solvers/systems.ts';

test.each([
  ['pece', 40, true],
  ['pece', 22, true],
  ['pec', 80, false],
  ['pec', 140, true],
])('%s in %d steps follows the sine: %s', (mode, steps, follows) => {
  const problem = scalar('-10*(y - sin(t)) + cos(t)', '0', ['0', '4']);
  const error = Math.abs(
    solve(method(`glm-ab3-am4-${mode}`), problem, { steps }).y[0] - Math.sin(4),
  );
  if (follows) expect(error).toBeLessThan(0.01);
  else expect(error).toBeGreaterThan(2);
});

test.each([
  ['constant', 1],
  ['exact', 2],
] as const)('the %s start gives slope %d', (start, slope) => {
  const study = convergence(method('dimsim-type1-p2'), system('quadratic-decay'), {
    steps: [16, 32, 64, 128, 256, 512],
    tEnd: 2,
    start,
  });
  expect(study.slope?.value).toBeCloseTo(slope, 0);
});

test('the error of a bad start lasts', () => {
  const run = solve(method('dimsim-type1-p2'), scalar('1', '0', ['0', '10']), {
    steps: 100,
    start: 'constant',
  });
  expect(run.y[0]).toBeCloseTo(10.05, 10);
});

test('the smallest pair is stable down to −2/3', () => {
  const pair: Method = {
    form: 'general-linear',
    c: ['1'],
    A: [['0']],
    U: [['1', '1']],
    B: [['1'], ['1']],
    V: [
      ['1', '0'],
      ['0', '0'],
    ],
  };
  expect(analyze(pair).realStabilityInterval).toBeCloseTo(2 / 3, 8);
});
