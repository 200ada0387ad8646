import { describe, expect, it } from 'vitest';
import { analyze } from '../../../src/core/index.ts';
import intervals from '../../fixtures/tables/predictor-corrector-intervals.json';

describe.each([4, 5, 8])('with %i stages', (s) => {
  it.each([
    ['gauss', 2 * s, s, false, true],
    ['radau-ia', 2 * s - 1, s - 1, true, true],
    ['radau-iia', 2 * s - 1, s, true, true],
    ['lobatto-iiia', 2 * s - 2, s, false, false],
    ['lobatto-iiib', 2 * s - 2, s - 2, false, false],
    ['lobatto-iiic', 2 * s - 2, s - 1, true, true],
  ])(
    '%s is A-stable and of order %i',
    (prefix, order, stageOrder, lStable, algebraicallyStable) => {
      const report = analyze(`${prefix}-${s}`);
      expect(report).toMatchObject({ aStable: true, stageOrder, lStable, algebraicallyStable });
      expect(report.symplectic).toBe(prefix === 'gauss');
      expect(report.order).toBe(report.orderIsLowerBound ? Math.min(order, 14) : order);
    },
  );
});

it.each([4, 7, 9, 12])('the methods of %i steps have their orders', (k) => {
  expect(analyze(`adams-bashforth-${k}`)).toMatchObject({ order: k, zeroStable: true });
  expect(analyze(`adams-moulton-${k}`)).toMatchObject({ order: k + 1, zeroStable: true });
  expect(analyze(`nystrom-${k}`)).toMatchObject({ order: k, realStabilityInterval: 0 });
  expect(analyze(`milne-${k}`)).toMatchObject({ order: k + 1, realStabilityInterval: 0 });
  expect(analyze(`bdf-${k}`)).toMatchObject({ order: k, zeroStable: k <= 6 });
});

it.each(intervals)(
  'Adams pairs of order $order have their real intervals',
  ({ order, ...modes }) => {
    for (const [mode, interval] of Object.entries(modes)) {
      const report = analyze(`adams-${mode.toLowerCase()}-${order}`);
      expect(report.order).toBe(order);
      expect(Number(Number(report.realStabilityInterval).toPrecision(5))).toBe(interval);
    }
  },
);

it('their correctors, solved exactly, have longer intervals', () => {
  const ids = ['backward-euler', 'trapezoidal', 'adams-moulton-2', 'adams-moulton-3'];
  expect(ids.map((id) => Number(analyze(id).realStabilityInterval))).toEqual([
    Infinity,
    Infinity,
    6,
    3,
  ]);
});

it('Padé [m/n] has order m + n, and is A-stable just for m ≤ n ≤ m + 2', () => {
  for (let m = 0; m <= 5; m++) {
    for (let n = 1; n <= 6; n++) {
      const aStable = m <= n && n <= m + 2;
      const expected = { order: m + n, aStable, lStable: aStable && m < n };
      expect(analyze(`pade-${m}-${n}`)).toMatchObject(expected);
    }
  }
  expect(analyze('taylor-4').stabilityNumerator).toEqual(analyze('rk4').stabilityNumerator);
});

describe.each([4, 10, 20])('Runge–Kutta–Chebyshev with %i stages', (s) => {
  const interval = (id: string) => Number(analyze(id).realStabilityInterval);

  it('reaches 2s² at order 1, and 2(s² − 1)/3 at order 2, without damping', () => {
    expect(interval(`rkc1-${s}-damping-0`)).toBeCloseTo(2 * s * s, 8);
    expect(interval(`rkc2-${s}-damping-0`)).toBeCloseTo((2 * (s * s - 1)) / 3, 8);
  });

  it('keeps its order under damping, and gives up a few per cent of the interval', () => {
    expect([analyze(`rkc1-${s}`).order, analyze(`rkc2-${s}`).order]).toEqual([1, 2]);
    expect(interval(`rkc1-${s}`) / (s * s)).toBeCloseTo(1.936, 2);
    expect(interval(`rkc2-${s}`) / (s * s - 1)).toBeCloseTo(0.653, 2);
  });
});
