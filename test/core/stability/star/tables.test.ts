import { describe, expect, test } from 'vitest';
import {
  complex,
  evaluateAt,
  modulus,
  sub,
  type Complex,
} from '../../../../src/core/algebra/complex.ts';
import { doubles } from '../../../../src/core/algebra/doubles.ts';
import { loadMethod } from '../../../../src/core/methods/catalogue.ts';
import { stabilityPolynomial } from '../../../../src/core/methods/lower.ts';
import type { Method } from '../../../../src/core/methods/method.ts';
import { starFacts, starSurface } from '../../../../src/core/methods/star.ts';
import { valuesIn } from '../../../../src/core/methods/values.ts';
import { valueToNumber } from '../../../../src/core/properties/properties.ts';
import { analyze } from '../../../../src/core/report/analyze.ts';
import { orderArrows, arcsOnSheet } from '../../../../src/core/stability/star/arrows.ts';
import { starOnAxis } from '../../../../src/core/stability/star/axis.ts';
import { fibres } from '../../../../src/core/stability/star/sheets.ts';
import { scalar } from '../../solvers/systems.ts';
import { census, doublePole, methodOf, rounded, surface } from './stars.ts';
import pade from '../../../fixtures/tables/pade-order-stars.json';

/** Expected points are given in the upper half-plane, as [re, im]. */
function expectPoints(found: Complex[] | undefined, upper: number[][]) {
  const wanted = upper.flatMap(([re, im]) =>
    im ? [complex(re, im), complex(re, -im)] : [complex(re)],
  );
  expect(found).toHaveLength(wanted.length);
  for (const z of wanted) {
    expect(Math.min(...(found ?? []).map((other) => modulus(sub(other, z))))).toBeLessThan(1e-4);
  }
}

describe('Padé approximants', () => {
  test.each(pade)('$approximant', (row) => {
    const method = methodOf(`pade-${row.approximant.slice(1, -1).replace('/', '-')}`);
    const star = starSurface(method);
    const facts = starFacts(method);
    const arrows = orderArrows(star);
    const ending = (up: boolean, end: string) =>
      arrows.filter((arrow) => arrow.up === up && arrow.end === end).length;
    const polesInLeftHalfPlane = star.poles.filter(({ z }) => z.re < 0).length;
    expect(row).toMatchObject({
      order: star.centre?.order,
      sectorsRightAxisLeft: census(star),
      boundedFingers: facts.star?.bounded.length,
      boundedDualFingers: facts.dual?.bounded.length,
      polesInLeftHalfPlane,
      aAcceptable: starOnAxis(star).length === 0 && polesInLeftHalfPlane === 0,
      upArrowsToPoles: ending(true, 'pole'),
      upArrowsToInfinity: ending(true, 'infinity'),
      downArrowsToZeros: ending(false, 'zero'),
      downArrowsToInfinity: ending(false, 'infinity'),
    });
    expect((star.centre?.errorConstant ?? 0) / valueToNumber(row.errorConstant)).toBeCloseTo(1, 12);
    expect(analyze(method).aStable).toBe(row.aAcceptable);
    const [P, Q] = stabilityPolynomial(doubles, valuesIn(doubles, method));
    const E = new Float64Array(1);
    for (const y of [0.5, 2, 5]) {
      scalar(row.E, '0').f(0, [y], E);
      const [p, q] = [P, Q].map((polynomial) => modulus(evaluateAt(polynomial, complex(0, y))));
      expect(q * q - p * p).toBeCloseTo(E[0], 10);
    }
  });

  // The star meets the axis where E(y) = |Q(iy)|² − |P(iy)|² is negative.
  test.each([
    ['pade-4-0', Math.sqrt(8), Infinity],
    ['pade-0-3', 0, Math.sqrt(3)],
    ['pade-1-4', 0, Math.sqrt(8)],
    ['pade-0-5', Math.sqrt(7.5 - Math.sqrt(16.25)), Math.sqrt(7.5 + Math.sqrt(16.25))],
  ])('%s meets the axis between the zeros of E', (id, from, to) => {
    expect(starOnAxis(surface(id))).toEqual([[expect.closeTo(from, 4), expect.closeTo(to, 4)]]);
  });

  test('every arrow of [24/24] finds its end, though P and Q cancel to 14 digits', () => {
    const ends = orderArrows(surface('pade-24-24')).map(({ end }) => end);
    expect(['pole', 'zero', 'infinity'].map((end) => ends.filter((e) => e === end).length)).toEqual(
      [24, 24, 50],
    );
  });

  test('[10/10] has a finger for each pole and a dual finger for each zero', () => {
    const fingers = { bounded: new Array(10).fill(1), unboundedSectors: 11 };
    expect(starFacts(methodOf('pade-10-10'))).toMatchObject({ star: fingers, dual: fingers });
    const ends = orderArrows(surface('pade-10-10')).filter(({ end }) => end === 'pole');
    expect(new Set(ends.map(({ points }) => points.at(-1)?.im.toFixed(3))).size).toBe(10);
    expect(starOnAxis(surface('pade-10-10'))).toEqual([]);
  });
});

describe('poles and zeros', () => {
  test('lie where Q and P vanish', () => {
    const poles = (id: string) => surface(id).poles.map(({ z }) => z);
    expectPoints(poles('radau-iia-2'), [[2, Math.SQRT2]]);
    expectPoints(poles('gauss-3'), [[4.6444], [3.6778, 3.5088]]);
  });

  test('are found where the powers of z lose every digit', () => {
    // R(z) = T_s(1 + z/s²)
    const s = 30;
    const zeros = Array.from({ length: s }, (_, j) => [
      s * s * (Math.cos(((j + 0.5) * Math.PI) / s) - 1),
    ]);
    expectPoints(
      surface(`rkc1-${s}-damping-0`).zeros.map(({ z }) => z),
      zeros,
    );
  });

  test('a stage that is never used leaves no pole', () => {
    const A = [
      ['1', '0'],
      ['0', '-1/3'],
    ];
    const { poles, zeros } = starSurface({ form: 'runge-kutta', A, b: ['1', '0'] });
    expect(poles).toEqual([{ z: complex(expect.closeTo(1, 12)), multiplicity: 1 }]);
    expect(zeros).toEqual([]);
  });

  test.each([
    ['(3 + sqrt(3))/6', [2, 0, 2], [2]],
    ['(3 - sqrt(3))/6', [1, 2, 1], [1]],
  ])('the double pole with γ = %s', (gamma, sectors, bounded) => {
    const star = starSurface(doublePole(gamma));
    expect(star.poles.map(({ multiplicity }) => multiplicity)).toEqual([2]);
    expect(census(star)).toEqual(sectors);
    expect(starFacts(doublePole(gamma)).star?.bounded).toEqual(bounded);
  });
});

describe('multistep methods', () => {
  // prettier-ignore
  test.each([
    ['bdf-2', 2, -1 / 3, [[3 / 2]], [[-0.5]], []],
    ['bdf-3', 3, -1 / 4, [[11 / 6]], [[-0.41667, 0.43301]], [0, 1.9365]],
    ['bdf-4', 4, -1 / 5, [[25 / 12]], [[-0.58333], [-0.25, 0.66667]], [0, 4.714]],
    ['bdf-5', 5, -1 / 6, [[137 / 60]], [[-0.55376, 0.28233], [-0.08791, 0.81126]], [0.7108, 9.392]],
    ['bdf-6', 6, -1 / 7, [[49 / 20]], [[-0.61667], [-0.475, 0.47631], [0.05833, 0.90933]], [0.8431, 17.5705]],
    ['adams-moulton-2', 3, -1 / 24, [[12 / 5]], [[-0.85714, 0.98974]], [0, Infinity]],
    ['adams-bashforth-2', 2, 5 / 12, [], [[-0.22222, 0.62854]], [0, Infinity]],
    ['leapfrog', 2, 1 / 6, [], [[0, 1]], [1, Infinity]],
    ['milne-simpson', 4, -1 / 180, [[3]], [[0, Math.sqrt(3)]], [Math.sqrt(3), Infinity]],
  ])('%s', (id, order, C, poles, branchPoints, axis) => {
    const star = surface(id);
    const facts = starFacts(methodOf(id));
    expect(star.centre).toMatchObject({ order, errorConstant: expect.closeTo(C, 12) });
    expectPoints(star.poles.map(({ z }) => z), poles);
    expectPoints(facts.branchPoints, branchPoints);
    expect(starOnAxis(star).flat()).toEqual(axis.map((y) => expect.closeTo(y, 3)));
    expect(facts.star?.bounded).toEqual(poles.map(() => 1));
    expect(orderArrows(star).filter(({ end }) => end === 'pole')).toHaveLength(poles.length);
  });

  test.each([
    ['bdf-2', [2, 0, 1, 0, 0]],
    ['bdf-3', [3, 1, 1, 1, 0]],
  ])('the count map of %s', (id, counts) => {
    const points = [complex(-5), complex(-0.3), complex(0.5), complex(0, 1), complex(5)];
    const above = points.map(fibres(surface(id)));
    expect(above.map(({ heights }) => heights.filter((h) => h > 0).length)).toEqual(counts);
  });

  test('an arrow of BDF2 turns at the branch point, on to the second sheet', () => {
    const star = surface('bdf-2');
    const arrow = orderArrows(star)[3];
    expect(Math.min(...arrow.points.map(({ re }) => re))).toBeCloseTo(-0.5, 2);
    expect(arrow).toMatchObject({ up: false, end: 'infinity' });
    expect(
      arcsOnSheet(star, arrow, 0)
        .flat()
        .every(({ re }) => re <= 0),
    ).toBe(true);
    expect(arcsOnSheet(star, arrow, 1).flat().at(-1)?.re).toBeGreaterThan(40);
  });

  test('a root that ρ and σ share makes no sheet', () => {
    const alpha = ['1/2', '-3/2', '1'];
    const star = starSurface({ form: 'multistep', alpha, beta: ['-1/4', '1/4', '1/2'] });
    expect(star.centre).toMatchObject({ sheets: 1, order: 2 });
  });

  test('sheets that only cross have no branch point', () => {
    // Euler's method beside the backward one: w = 1 + z and w = 1/(1 − z) touch at 0.
    const [A, I] = [
      [
        ['0', '0'],
        ['0', '1'],
      ],
      [
        ['1', '0'],
        ['0', '1'],
      ],
    ];
    const method: Method = { form: 'general-linear', c: ['0', '1'], A, U: I, B: I, V: I };
    expect(starFacts(method).branchPoints).toEqual([]);
  });
});

describe('imperfect input', () => {
  test.each([
    ['gauss-3', 6],
    ['gauss-5', 10],
    ['radau-iia-3', 5],
    ['dormand-prince-5-4', 5],
    ['bdf-5', 5],
  ])('%s rounded to 8 decimals keeps its star', (id, order) => {
    const star = starSurface(rounded(id, 8));
    expect(star.centre?.order).toBe(order);
    expect(starFacts(rounded(id, 8)).star).toEqual(starFacts(methodOf(id)).star);
    expect(starOnAxis(star)).toHaveLength(starOnAxis(surface(id)).length);
  });

  test('roots that are 0 but for rounding make no sheets, and cost no order', async () => {
    const { centre } = starSurface(await loadMethod('dimsim-type2-p5'));
    expect(centre).toMatchObject({ sheets: 1, order: 5 });
  });

  test('an inconsistent method has one sector, or none', () => {
    const halved = starSurface({ form: 'runge-kutta', A: [['0']], b: ['1/2'] });
    expect(halved.centre?.order).toBe(0);
    const shifted = starSurface({ form: 'multistep', alpha: ['-1/2', '1'], beta: ['1', '0'] });
    expect(shifted.centre).toBeUndefined();
    expect(orderArrows(shifted)).toEqual([]);
  });

  test('R = 0 is refused', () => {
    expect(() => starSurface({ form: 'multiderivative', p: ['0'], q: ['1'] })).toThrow(
      'no order star',
    );
  });
});
