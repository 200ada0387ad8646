import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decimalText, fractionText } from '../../../src/core/algebra/rational.ts';
import { evaluateExactly } from '../../../src/core/expression/exact.ts';
import { parseExpression } from '../../../src/core/expression/parse.ts';
import { Refusal } from '../../../src/core/refusal.ts';

const evaluate = (text) => evaluateExactly(parseExpression(text));

test.each([
  ['0.1234567890123456789', '1234567890123456789/10000000000000000000'],
  ['-2^2', '-4'],
  ['2^-3^1', '1/8'],
  ['1/2(3)', '3/2'],
  ['2**3 − ½', '15/2'],
  ['3²·1e-3', '9/1000'],
  ['√(9/4) + 8^(2/3) + cbrt(-27)', '5/2'],
  ['floor(-1/2) + abs(-.5)', '-1/2'],
])('%s is exactly %s', (text, expected) => {
  const { value, exact } = evaluate(text);
  expect([fractionText(value), exact]).toEqual([expected, true]);
});

test.each([
  'sqrt(2)^2 - 1',
  'sin(7)^2 + cos(7)^2',
  'log(exp(-3)) + 4',
  '4 atan(1) / pi',
  '2cos(pi/3)',
  'tan(atan(1000))/1000',
  '(asin(0.3) + acos(0.3))*2/pi',
  'cosh(2)^2 - sinh(2)^2',
  '2^0.123 * 2^0.877 / 2',
  'ln(e)',
])('%s is 1 to 80 digits', (text) => {
  expect(decimalText(evaluate(text).value, 80)).toBe(`1.${'0'.repeat(80)}`);
});

test.each([
  ['', /empty/],
  ['1/', /missing after "\/"/],
  ['1/0', /division by zero/],
  ['1/(sqrt(2)^2 - 2)', /division by zero/],
  ['0^-1', /division by zero/],
  ['foo(2)', /unknown function "foo"/],
  ['sqrt(-1)', /not real/],
  ['sqrt(3', /not closed/],
  ['0,5', /decimals take a point/],
  ['1 2', /operator is missing/],
  ['a.b', /unexpected "."/],
  ['x = 1', /unexpected "="/],
  ['9^9^9^9', /too large/],
  ['1e999999999', /too large/],
  ['exp(exp(100))', /too large/],
  ['1+'.repeat(1000) + '1', /2000 characters/],
  ['('.repeat(101) + '1' + ')'.repeat(101), /100 levels/],
  ['-'.repeat(1500) + '1', /100 levels/],
])('refusal %#', (text, cause) => {
  expect(() => evaluate(text)).toThrow(cause);
});

test('any string of tokens gives a value or a refusal', () => {
  const token = fc.constantFrom(
    ...'0 1 99 .5 1e3 + - * / ^ ( ) ( ) sqrt( exp( log( tan( tanh( pi x ² √ ½'.split(' '),
  );
  const property = fc.property(fc.array(token, { maxLength: 9 }), (tokens) => {
    try {
      expect(evaluate(tokens.join('')).value.d).toBeGreaterThan(0n);
    } catch (error) {
      expect(error).toBeInstanceOf(Refusal);
    }
  });
  fc.assert(property, { seed: 1768, numRuns: 4000 });
});

test.each(['1/6 + 0.01', '-1/6 - 2', '-0.5 + 0.25', '1/6 + 0.01 - 3'])(
  'reads %s by its short cut as the parser does',
  (text) => expect(parseExpression(text)).toEqual(parseExpression(text.replaceAll(' ', ''))),
);
