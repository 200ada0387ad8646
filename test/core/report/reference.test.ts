import { describe, expect, test } from 'vitest';
import { rationals } from '../../../src/core/algebra/rational.ts';
import { evaluateExactly } from '../../../src/core/expression/exact.ts';
import { parseExpression } from '../../../src/core/expression/parse.ts';
import { analyze } from '../../../src/core/report/analyze.ts';
import { referenceMethods } from '../../fixtures/methods.ts';

const numeric = (value) =>
  typeof value === 'number' || value === 'Infinity'
    ? Number(value)
    : rationals.toNumber(evaluateExactly(parseExpression(value)).value);

/** Half a unit of the last digit that the fixture gives, and a little for its own rounding. */
function tolerance(key, expected, report) {
  const size = Math.abs(numeric(expected));
  if (size === 0) return 0;
  if (key === 'rkDefect') return 0.05 * size;
  const rounding = 100 * (report.residual ?? 0) * Math.max(size, 1);
  if (typeof expected === 'string') return 1e-14 * size + rounding;
  const [mantissa, exponent] = expected.toExponential().split('e');
  const digits = Math.max(mantissa.replace(/\D/g, '').length, key === 'radiusAtInfinity' ? 2 : 4);
  return Math.max(0.6 * 10 ** (Number(exponent) + 1 - digits), 1e-8 * size) + rounding;
}

function compare(key, actual, expected, report) {
  if (key === 'trace' || key === 'determinant') {
    const at = (text, q) => numeric(text.replaceAll('q', `(${q})`));
    for (const q of [1, 2, 3, 5, 7]) expect.soft(at(actual, q), key).toBe(at(expected, q));
  } else if (key === 'localOrders') {
    expect.soft(actual, key).toEqual(expected);
  } else if (typeof expected === 'boolean' || /order$/i.test(key) || expected === 'Infinity') {
    expect.soft(actual, key).toBe(expected);
  } else if (Array.isArray(expected)) {
    expect.soft(actual?.length, key).toBe(expected.length);
    expected.forEach((entry, k) => compare(`${key} ${k}`, actual?.[k], entry, report));
  } else {
    const gap = Math.abs(numeric(actual ?? NaN) - numeric(expected));
    expect
      .soft(gap, `${key}: ${actual} for ${expected}`)
      .toBeLessThanOrEqual(tolerance(key, expected, report));
  }
}

/** Facts of the fixtures that the report does not state. */
const OTHER_KEYS = ['largestRootModulus', 'stifflyAccurate', 'alphaDegreesBounded'];

describe('the report of every stored method', () => {
  test.each(
    [
      ...referenceMethods(),
      ...referenceMethods(['nystrom', 'rosenbrock', 'inverse-multistep']),
    ].map((entry) => [entry.method.id, entry]),
  )('%s', (_, { method, expected }) => {
    const report = analyze(method);
    for (const [key, value] of Object.entries(expected)) {
      if (!OTHER_KEYS.includes(key)) compare(key, report[key], value, report);
    }
    for (const [key, verdict] of Object.entries(report)) {
      if (verdict === false && key !== 'explicit')
        expect(report.witnesses[key]?.text, key).toBeTruthy();
    }
  });
});
