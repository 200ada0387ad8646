import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decimalText, rationals } from '../../../src/core/algebra/rational.ts';
import { findMethod, loadMethod } from '../../../src/core/methods/catalogue.ts';
import { mapCoefficients } from '../../../src/core/methods/method.ts';
import { exactValues } from '../../../src/core/methods/values.ts';
import { readMethod } from '../../../src/core/methods/schema.ts';
import { importMethod } from '../../../src/core/formats/import/import.ts';
import { analyze } from '../../../src/core/report/analyze.ts';
import { orderConditions } from '../../../src/core/report/conditions.ts';
import { referenceMethods } from '../../fixtures/methods.ts';

const VERDICTS = [
  'order',
  'embeddedOrder',
  'stageOrder',
  'zeroStable',
  'aStable',
  'lStable',
  'algebraicallyStable',
  'symplectic',
];
const verdicts = (report) => Object.fromEntries(VERDICTS.map((key) => [key, report[key]]));

const PRINTERS = {
  '8 decimals': (x) => decimalText(x, 8),
  '10 significant digits': (x) => rationals.toNumber(x).toPrecision(10),
  doubles: (x) => String(rationals.toNumber(x)),
  'doubles in full': (x) => rationals.toNumber(x).toExponential(18),
  '16 decimals': (x) => decimalText(x, 16),
};
const printed = (method, print) =>
  mapCoefficients(exactValues(method), ({ value }) => print(value));

// The DIMSIMs that are stored with their printed digits have no more to give.
const methods = [
  ...referenceMethods()
    .map(({ method }) => method)
    .filter(
      ({ A, V, id }) => !V || (A.length <= 4 && V.length <= 4 && !/p[34](-midpoints)?$/.test(id)),
    ),
  ...['gauss-5', 'gauss-6', 'radau-iia-5', 'lobatto-iiic-5', 'pade-3-4'].map((id) =>
    findMethod(id),
  ),
];

describe('a rounded method gets the verdicts of the method that it rounds', () => {
  test.each(methods.map((method) => [method.id, method]))('%s', (_, method) => {
    const expected = verdicts(analyze({ ...method, W: undefined }));
    for (const [name, print] of Object.entries(PRINTERS)) {
      expect.soft(verdicts(analyze(printed(method, print))), name).toEqual(expected);
    }
  });
});

const rk4 = (third, sixth) => ({ ...findMethod('rk4'), b: [sixth, third, third, sixth] });

test('the verdict is labelled, with the size of the residuals', () => {
  const report = analyze(rk4('0.33333333', '0.16666667'));
  expect(report).toMatchObject({ order: 4, basis: 'within rounding' });
  expect(report.residual).toBeGreaterThan(1e-10);
  expect(report.residual).toBeLessThan(1e-8);
  expect(analyze(findMethod('rk4')).basis).toBe('exact');
  expect(analyze(findMethod('gauss-2')).basis).toBe('high precision');
});

test('taken exactly as typed, rounded coefficients lose their order', () => {
  expect(analyze({ ...rk4('0.33333333', '0.16666667'), exact: true })).toMatchObject({
    order: 2,
    basis: 'exact',
  });
  expect(analyze({ ...findMethod('prince-dormand-8-7'), exact: true }).order).toBe(0);
});

test('four decimals count as rounded only where that explains something', () => {
  expect(analyze(rk4('0.3333', '0.1667'))).toMatchObject({ order: 4, basis: 'within rounding' });
  expect(analyze(rk4('0.3125', '0.1875'))).toMatchObject({ order: 2, basis: 'exact' });
  expect(analyze(rk4('0.3141', '0.1859'))).toMatchObject({ order: 2, basis: 'exact' });
});

test('errors of a computation in doubles are forgiven, a mistyped digit is not', () => {
  const method = printed(findMethod('radau-iia-3'), PRINTERS.doubles);
  const changed = (by) =>
    mapCoefficients(method, (text, { field, indices }) =>
      field === 'A' && indices.join() === '1,0' ? String(Number(text) + by) : text,
    );
  expect(analyze(changed(2e-12))).toMatchObject({ order: 5, lStable: true });
  expect(analyze(changed(3e-14))).toMatchObject({ order: 5, lStable: true, warnings: [] });
  expect(analyze(changed(1e-9))).toMatchObject({ order: 5, otherReading: { basis: 'exact' } });
  const report = analyze(changed(1e-6));
  expect(report.order).toBe(1);
  expect(report.warnings[0].text).toMatch(/^Row 2 of A/);
});

test.each([0, 1, 2, 3])('a wrong sixth digit of eight, in row %i, is found', (i) => {
  const method = printed(findMethod('ssprk-5-4'), PRINTERS['8 decimals']);
  method.A[i + 1][0] = (Number(method.A[i + 1][0]) + 2e-6).toFixed(8);
  expect(analyze(method).warnings.map(({ places }) => places[0])).toEqual([`c ${i + 2}`]);
});

test('terms that are dropped as rounding do not push the root 1 off the circle', async () => {
  const method = printed(await loadMethod('sglm-aav-4'), PRINTERS.doubles);
  expect(analyze(method)).toMatchObject({ zeroStable: true, lStable: true });
});

const list = (text) => text.split(' ');
const decimals = (method, n) => printed(method, (x) => decimalText(x, n));

/** Two unequal steps of a tableau, as one. */
function twice({ A, b }, steps = ['1/3', '2/3']) {
  const [first, second] = steps.map((h) => (row) => row.map((x) => `${h}*(${x})`));
  const rows = [
    ...A.map((row) => [...first(row), ...b.map(() => '0')]),
    ...A.map((row) => [...first(b), ...second(row)]),
  ];
  return { form: 'runge-kutta', A: rows, b: [...first(b), ...second(b)] };
}

test('an error constant below the rounding still shows on a Legendre polynomial', () => {
  const method = decimals(twice(findMethod('gauss-3')), 6);
  const { order, witnesses } = analyze(method);
  expect(order).toBe(6);
  expect(orderConditions(method, 7).find(({ holds }) => !holds).tree).toBe(witnesses.order.tree);
});

test.each([4, 5, 6, 8])('BDF5 keeps its order and its angle with %i decimals', (n) => {
  const { alpha, beta } = findMethod('bdf-5');
  const [a, b] = [alpha, beta].map((row) => row.map((x) => `(${x})*9/7`));
  const report = analyze(decimals({ form: 'multistep', alpha: a, beta: b }, n));
  expect(report.order).toBe(5);
  expect(report.alphaDegrees).toBeCloseTo(51.84, 1);
});

test('rounding does not bound the SSP coefficient of backward Euler steps', () => {
  const method = decimals(twice(findMethod('backward-euler')), 8);
  expect(analyze(method).sspCoefficient).toBe('Infinity');
});

test('rounding does not part two roots that meet on the circle', () => {
  // Leapfrog times w² + 2w/3 + 1: the roots meet at z = i√8/3.
  const [alpha, beta] = [list('-1 -2/3 0 2/3 1'), list('0 2 4/3 2 0')];
  for (const n of [6, 8, 12]) {
    const report = analyze(decimals({ form: 'multistep', alpha, beta }, n));
    expect(report.imaginaryStabilityInterval).toBeCloseTo(Math.sqrt(8) / 3, 4);
  }
});

test('a common factor that only the rounding suggests is not cancelled', () => {
  const A = ['1/2 0 0 0', '1/6 1/2 0 0', '-1/2 1/2 1/2 0', '3/2 -3/2 1/2 1/2'].map(list);
  const method = twice({ A, b: A[3] }, ['4/3', '-1/3']);
  expect(analyze(decimals(method, 5)).order).toBe(3);
});

test('a fraction with a round denominator is meant as it stands', () => {
  for (const a of ['1/2 + 1/100000', '1500001/3000000']) {
    const method = { form: 'runge-kutta', A: [[a]], b: ['1'] };
    expect(analyze(method)).toMatchObject({ order: 1, basis: 'exact' });
  }
});

describe('only the values of the numbers count', () => {
  const thetaForms = (theta, rest) => [
    { form: 'runge-kutta', A: [[theta]], b: ['1'] },
    {
      form: 'runge-kutta',
      A: [
        ['0', '0'],
        [rest, theta],
      ],
      b: [rest, theta],
    },
    { form: 'runge-kutta', A: [['t']], b: ['1'], parameters: { t: { value: theta } } },
    { form: 'multistep', alpha: ['-1', '1'], beta: [rest, theta] },
    { form: 'multiderivative', p: ['1', rest], q: ['1', `-(${theta})`] },
    { form: 'general-linear', c: [theta], A: [[theta]], U: [['1']], B: [['1']], V: [['1']] },
  ];

  test.each([
    ['0.4999999', '0.5000001'],
    ['4999999/10000000', '5000001/10000000'],
    ['4999999.0/1e7', '1 - 0.4999999'],
    ['0.499987', '0.500013'],
    ['0.4999', '0.5001'],
  ])('θ = %s is not A-stable in any form, but lies near a method that is', (theta, rest) => {
    for (const method of thetaForms(theta, rest)) {
      const report = analyze(method);
      expect(report).toMatchObject({ order: 1, aStable: false, basis: 'exact' });
      expect(report.otherReading).toMatchObject({ order: 2, aStable: true });
      const tolerance = String(report.otherReading.tolerance);
      expect(analyze({ ...method, tolerance })).toMatchObject({ order: 2, aStable: true });
    }
  });

  test('a decimal, the same number as a fraction, and a parameter give one report', () => {
    fc.assert(
      fc.property(fc.integer({ min: 4, max: 20 }), (n) => {
        const digits = '43586652150845899941601'.slice(0, n);
        const sdirk = (g, parameters) => ({
          form: 'runge-kutta',
          parameters,
          A: [
            [g, '0', '0'],
            [`(1 - ${g})/2`, g, '0'],
            [`-(6*${g}^2 - 16*${g} + 1)/4`, `(6*${g}^2 - 20*${g} + 5)/4`, g],
          ],
          b: [`-(6*${g}^2 - 16*${g} + 1)/4`, `(6*${g}^2 - 20*${g} + 5)/4`, g],
        });
        const decimal = analyze(sdirk(`(0.${digits})`));
        expect(analyze(sdirk(`(${digits}.0/1${'0'.repeat(n)})`))).toEqual(decimal);
        expect(verdicts(analyze(sdirk('g', { g: { value: `0.${digits}` } })))).toEqual(
          verdicts(decimal),
        );
        expect(decimal).toMatchObject({ order: 3, lStable: true });
      }),
      { seed: 1, numRuns: 20 },
    );
  });
});

describe('fewer digits may be right than are printed', () => {
  const radau = findMethod('radau-iia-3');
  /** 52 decimals, of which only the first are right. */
  const padded = (right) => printed(radau, (x) => decimalText(x, right).padEnd(54, '7315'));

  test.each([9, 12, 26, 40])('Radau IIA keeps its verdicts with %i right digits of 52', (right) => {
    const report = analyze(padded(right));
    expect(report).toMatchObject({ order: 5, stageOrder: 3, lStable: true, warnings: [] });
    expect(report.otherReading).toMatchObject({ basis: 'exact', order: 0 });
    expect(Math.log10(report.residual)).toBeLessThan(1 - right);
  });

  test('with five right digits it needs a tolerance, and the warning shows digits that differ', () => {
    const report = analyze(padded(5));
    expect(report.order).toBe(0);
    for (const { text } of report.warnings.filter(({ text }) => text.startsWith('Row'))) {
      const [, total, node] = /sums to (\S+), but c \d is (\S+):/.exec(text);
      expect(total).not.toBe(node);
    }
    expect(analyze({ ...padded(5), tolerance: '1e-4' })).toMatchObject({ order: 5, lStable: true });
  });

  test('a row that misses its node beyond the reach of doubles shows where', () => {
    const method = { form: 'runge-kutta', A: [['8/9 + 1e-20']], b: ['1'], c: ['8/9'], exact: true };
    expect(analyze(method).warnings[0].text).toMatch(/sums to 0\.8{19}99, but c 1 is 8\/9/);
  });
});

describe('a tolerance takes the conditions that hold to it as holding, and no others', () => {
  test('for three decimals of the classical method', () => {
    const at = (tolerance) => analyze({ ...rk4('0.333', '0.167'), tolerance });
    // The conditions of order 3 miss by 1.7e-4 and 8.3e-5, and those of order 4 by up to 2.5e-4.
    expect([undefined, '1e-4', '2e-4', '3e-4'].map((t) => at(t).order)).toEqual([2, 2, 3, 4]);
    expect(at('1e-3')).toMatchObject({ tolerance: 1e-3, otherReading: { order: 2 } });
  });

  test('when it is finer than the rounding', () => {
    expect(analyze({ ...rk4('0.33333333', '0.16666667'), tolerance: '1e-12' }).order).toBe(2);
  });

  test.each(['0', '-1e-3', '2', 'small', ''])('but %j is refused', (tolerance) => {
    expect(() => readMethod({ ...findMethod('rk4'), tolerance })).toThrow(
      'tolerance: must be a number from',
    );
  });
});

test.each([
  'point-fractions.py',
  'overlong-decimals.txt',
  'mixed-digits.txt',
  'short-gamma.txt',
  'long-fraction.json',
])('the pasted table %s gets its verdicts', (name) => {
  const read = (file) => readFileSync(`test/fixtures/pasted/${file}`, 'utf8');
  const [{ method }] = importMethod(read(name)).readings;
  expect(analyze(method)).toMatchObject(JSON.parse(read('expected.json'))[name]);
});
