import { expect, test } from 'vitest';
import { designed } from '../../../src/core/methods/designs/designs.ts';
import { readMethod } from '../../../src/core/methods/schema.ts';
import { analyze } from '../../../src/core/report/analyze.ts';
import { optimise } from '../../../src/core/report/optimise/optimise.ts';

test('from MEBDF with four steps, the angle reaches that of the perturbed method', () => {
  const method = designed({
    design: { kind: 'extended-bdf', modified: true, b: ['0', '0', '0', '0'] },
  });
  const found = optimise({ method, goal: 'alphaDegrees' });
  expect(found.before).toBeCloseTo(88.36, 1);
  expect(found.after).toBeGreaterThan(89.3);
  expect(analyze(found.method)).toMatchObject({ order: 5, alphaDegrees: found.after });
});

test('the longest real interval of 1 + z + z²/2 + gz³ is at the cliff g = 1/16', () => {
  const parameters = { g: { value: '0.1', min: 0, max: 0.2 } };
  const method = readMethod({ form: 'multiderivative', p: [1, 1, '1/2', 'g'], q: [1], parameters });
  const found = optimise({ method, goal: 'realStabilityInterval' });
  expect(found.method.parameters.g.value).toBe('0.0625');
  expect(found.after).toBeCloseTo(6.2608, 4);
});

const sdirk = (g) =>
  readMethod({
    form: 'runge-kutta',
    A: [
      ['g', 0],
      ['1 - 2g', 'g'],
    ],
    b: ['1/2', '1/2'],
    parameters: { g },
  });

test('the least error constant of the A-stable SDIRK methods is found at an edge or a zero', () => {
  const edge = optimise({ method: sdirk('0.3'), goal: 'errorConstant', aStable: true });
  expect(analyze(edge.method).aStable).toBe(true);
  expect(Math.abs(edge.after)).toBeLessThanOrEqual(1 / 48 + 1e-5);
  expect(Math.abs(optimise({ method: sdirk('0.3'), goal: 'errorConstant' }).after)).toBeLessThan(
    1e-5,
  );
});

test('the order is not given away, and a method with nothing free is refused', () => {
  expect(
    optimise({ method: sdirk('(3 - sqrt(3))/6'), goal: 'alphaDegrees' }).method,
  ).toBeUndefined();
  const euler = readMethod({ form: 'runge-kutta', A: [[0]], b: [1] });
  expect(() => optimise({ method: euler, goal: 'alphaDegrees' })).toThrow(/no free parameter/);
});
