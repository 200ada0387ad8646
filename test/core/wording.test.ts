import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  decimalTex,
  exponentText,
  fixedText,
  groupedText,
  numberText,
} from '../../src/core/wording.ts';

test.each([
  [fixedText(-1.256, 2), '−1.26'],
  [fixedText(4, 2), '4.00'],
  [fixedText(-0.004, 2), '0.00'],
  [fixedText(-0.4, 0), '0'],
  [fixedText(-0.006, 2), '−0.01'],
  [fixedText(-Infinity, 2), '−∞'],
  [exponentText(2.6e-9), '3e−9'],
  [exponentText(-12345, 2), '−1.2e4'],
  [groupedText(12486), '12,486'],
  [numberText(-1.23456e-7), '−1.23e−7'],
  [decimalTex('1.5e-7'), '1.5\\times 10^{-7}'],
  [decimalTex('2e+21'), '2\\times 10^{21}'],
])('%s is written as %s', (text, expected) => expect(text).toBe(expected));

test('a fixed number is within half a unit of its last place, and has a sign only if below zero', () => {
  fc.assert(
    fc.property(fc.double({ min: -1e3, max: 1e3, noNaN: true }), fc.nat(6), (x, decimals) => {
      const text = fixedText(x, decimals);
      const read = Number(text.replace('−', '-'));
      expect(Math.abs(read - x)).toBeLessThanOrEqual(0.5 * 10 ** -decimals + 1e-12);
      expect(text.startsWith('−')).toBe(read < 0);
    }),
    { seed: 1 },
  );
});
