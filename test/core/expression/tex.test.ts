import fc from 'fast-check';
import katex from 'katex';
import { expect, test } from 'vitest';
import { parseExpression } from '../../../src/core/expression/parse.ts';
import { expressionTex, nameTex, nameText } from '../../../src/core/expression/tex.ts';

const tex = (text: string, digits?: number) => expressionTex(parseExpression(text), digits);

test.each([
  ['1/4 - sqrt(3)/6', '\\frac{1}{4} - \\frac{\\sqrt{3}}{6}'],
  ['-1/3', '-\\frac{1}{3}'],
  ['lam + eps', '\\lambda + \\varepsilon'],
  ['1 - theta', '1 - \\theta'],
  ['a - (b - c)', 'a - \\left(b - c\\right)'],
  ['a - -1/2', 'a - \\left(-\\frac{1}{2}\\right)'],
  ['2*3', '2 \\cdot 3'],
  ['2*(1/2)', '2 \\cdot \\frac{1}{2}'],
  ['2 a21', '2 a_{21}'],
  ['(-x)^2', '{\\left(-x\\right)}^{2}'],
  ['-x^2', '-{x}^{2}'],
  ['(1/2)^2', '{\\left(\\frac{1}{2}\\right)}^{2}'],
  ['1.5e-3', '1.5\\times 10^{-3}'],
])('%s is set as on paper', (text, expected) => expect(tex(text)).toBe(expected));

test('long decimals are cut short only on request, and keep their significant digits', () => {
  expect(tex('0.2113248654')).toBe('0.2113248654');
  expect(tex('0.2113248654', 4)).toBe('0.2113{\\ldots}');
  expect(tex('0.0002113248654', 4)).toBe('0.0002113{\\ldots}');
});

test('every name renders, and none becomes a command', () => {
  expect(nameTex('href')).toBe('\\mathit{href}');
  fc.assert(
    fc.property(fc.stringMatching(/^[a-zA-Zθé_][a-z0-9_]{0,6}'?$/), (name) => {
      expect(() => katex.renderToString(nameTex(name), { strict: false })).not.toThrow();
    }),
    { seed: 1 },
  );
});

test('names read in plain text as they are typeset', () => {
  const names = ['alpha', 'lam', 'lambda', 'theta1', 'omega', 'Omega', "y'", 'mass'];
  expect(names.map(nameText)).toEqual(['α', 'λ', 'λ', 'θ1', 'ω', 'Ω', 'y′', 'mass']);
});
