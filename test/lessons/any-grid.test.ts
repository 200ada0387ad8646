import { expect, test } from 'vitest';
import { doubles } from '../../src/core/algebra/doubles.ts';
import { anglesOf, parasitesAt, SlackSystem } from '../../src/core/forms/multistep/uneven-grid.ts';
import { analyze } from '../../src/core/index.ts';
import { designed, designsOf } from '../../src/core/methods/designs/designs.ts';
import { valuesIn } from '../../src/core/methods/values.ts';
import { valueToNumber } from '../../src/core/properties/properties.ts';
import { solve } from '../../src/core/solvers/solve.ts';
import { method, scalar } from '../core/solvers/systems.ts';

const report = (type: string, tangent: string) =>
  analyze(designed({ design: { kind: 'angles', type, tanTheta: [tangent] } }));

test('BDF5 explodes on steps that grow by a quarter, and BDF2 does not', () => {
  const run = (id: string, steps: number) =>
    solve(method(id), scalar('-y', '1'), { steps, grid: '1.25^n' });
  const error = (id: string, steps: number) => Math.abs(run(id, steps).y[0] - Math.exp(-1));
  expect(error('bdf-5', 50) / 1e-6).toBeCloseTo(1.6, 1);
  expect(run('bdf-5', 50).trajectory.h[1]).toBeLessThan(1e-5);
  expect(error('bdf-5', 150)).toBeGreaterThan(100);
  expect(error('bdf-2', 150) / error('bdf-2', 50)).toBeCloseTo(1, 2);
  const roots = parasitesAt(new SlackSystem(anglesOf(valuesIn(doubles, method('bdf-5')))), 1.25);
  expect(Math.max(...roots.map(({ re, im }) => Math.hypot(re, im)))).toBeCloseTo(1.35, 2);
});

test('the landmarks of the dial', () => {
  expect(['2/3', 'inf'].map((tangent) => report('I+', tangent).realStabilityInterval)).toEqual([
    12, 6,
  ]);
  expect(report('I+', '1/3').order).toBe(4);
});

test('the exercises on type E', () => {
  const typed = {
    form: 'multistep',
    alpha: ['-1/2', '-1/2', '1'],
    beta: ['-1/4', '7/4', '0'],
  } as const;
  expect(designsOf(typed)).toContainEqual({ kind: 'angles', type: 'E', tanTheta: ['-1/2'] });
  expect(report('E', '-3/2').stepRatioLimit).toBeCloseTo(2, 7);
  for (const T of [2.5, 3]) {
    const { realStabilityInterval, stepRatioLimit } = report('E', String(T));
    expect(valueToNumber(realStabilityInterval)).toBeCloseTo((2 * T) / (2 * T - 1), 10);
    expect(stepRatioLimit).toBeCloseTo(Math.sqrt(2 * T - 1), 7);
  }
});
