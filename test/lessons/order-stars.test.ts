import { expect, test } from 'vitest';
import { complex } from '../../src/core/algebra/complex.ts';
import { range } from '../../src/core/algebra/field.ts';
import type { Method } from '../../src/core/methods/method.ts';
import { starFacts, starSurface } from '../../src/core/methods/star.ts';
import { analyze } from '../../src/core/report/analyze.ts';
import { orderArrows } from '../../src/core/stability/star/arrows.ts';
import { fibres } from '../../src/core/stability/star/sheets.ts';
import { census, methodOf, surface } from '../core/stability/star/stars.ts';

test('[1/4] has its poles on the right, yet doubles an oscillation in 57 steps', () => {
  const star = surface('pade-1-4');
  expect(star.poles.filter(({ z }) => z.re > 0)).toHaveLength(4);
  const [growth] = fibres(star)(complex(0, 2.4)).heights;
  expect(Math.ceil(Math.LN2 / growth)).toBe(57);
  expect(census(star)).toEqual([2, 2, 2]);
});

test('the Padé approximants obey the theorem', () => {
  for (const m of range(5)) {
    for (const n of range(7).map((j) => j + 1)) {
      expect(analyze(methodOf(`pade-${m}-${n}`)).aStable).toBe(m <= n && n <= m + 2);
    }
  }
});

test('two of the four arrows of [0/4] that end at poles set out to the left', () => {
  const arrows = orderArrows(surface('pade-0-4')).filter(({ end }) => end === 'pole');
  expect(arrows.map(({ points }) => Math.sign(points[1].re))).toEqual([1, -1, -1, 1]);
});

test('the sectors of BDF2 and BDF3', () => {
  expect(census(surface('bdf-2'))).toEqual([1, 0, 2]);
  expect(census(surface('bdf-3'))).toEqual([1, 2, 1]);
});

const twoStages = (A: string[][], b: string[], x: string): Method => ({
  form: 'runge-kutta',
  A,
  b,
  parameters: { x: { value: x } },
});

// prettier-ignore
const theta = (x: string) => twoStages([['0', '0'], ['1 - x', 'x']], ['1 - x', 'x'], x);
// prettier-ignore
const sdirk = (x: string) => twoStages([['x', '0'], ['1 - 2*x', 'x']], ['1/2', '1/2'], x);

test.each([
  ['0.3', [0, 2, 0], []],
  ['0.49', [0, 2, 0], []],
  ['0.5', [1, 0, 2], [1]],
  ['0.51', [1, 0, 1], [1]],
])('the theta method at θ = %s', (value, sectors, bounded) => {
  expect(census(starSurface(theta(value)))).toEqual(sectors);
  expect(starFacts(theta(value)).star?.bounded).toEqual(bounded);
});

test('the method with a double pole has C = γ² − γ + 1/6', () => {
  for (const gamma of [0.1, 0.4, 0.9]) {
    const { centre } = starSurface(sdirk(String(gamma)));
    expect(centre?.errorConstant).toBeCloseTo(gamma ** 2 - gamma + 1 / 6, 12);
  }
  expect(census(starSurface(sdirk('(3 - sqrt(3))/6')))).toEqual([1, 2, 1]);
  expect(starFacts(sdirk('(3 + sqrt(3))/6')).star?.bounded).toEqual([2]);
});
