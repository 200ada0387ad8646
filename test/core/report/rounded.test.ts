import { describe, expect, test } from 'vitest';
import { decimalText, rationals } from '../../../src/core/algebra/rational.ts';
import { findMethod, loadMethod } from '../../../src/core/methods/catalogue.ts';
import { mapCoefficients } from '../../../src/core/methods/method.ts';
import { exactValues } from '../../../src/core/methods/values.ts';
import { analyze } from '../../../src/core/report/analyze.ts';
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
  const report = analyze(changed(1e-9));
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
