import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { doubles } from '../../../src/core/algebra/doubles.ts';
import { importMethod } from '../../../src/core/formats/import/import.ts';
import { valuesIn } from '../../../src/core/methods/values.ts';
import { analyze } from '../../../src/core/report/analyze.ts';
import expected from '../../fixtures/pasted/expected.json';
import { REFUSED_STYLES, STYLES } from './libraries.ts';

const fixture = (name: string) => readFileSync(`test/fixtures/pasted/${name}`, 'utf8');

function read(text: string) {
  const { readings, ambiguous, notes } = importMethod(text);
  expect(ambiguous).toBe(false);
  return { method: readings[0].method, notes: notes.join(' ') };
}

/** The verdicts on these files rest on the rule for rounded coefficients, and are tested with it. */
const ROUNDED = /point-fractions|overlong-decimals|mixed-digits|short-gamma|long-fraction/;
const FILES = Object.entries(expected);

it.each(FILES.filter(([name]) => !ROUNDED.test(name)))('reads the file %s', (name, properties) => {
  if ('form' in properties && properties.form === 'additive')
    expect(() => read(fixture(name))).toThrow('A and At are the two tableaux of an additive');
  else expect(analyze(read(fixture(name)).method)).toMatchObject(properties);
});

it.each(FILES.filter(([name]) => ROUNDED.test(name)))('keeps every digit of %s', (name) => {
  const method = JSON.stringify(read(fixture(name)).method);
  // A second row of weights is b − bHat here, and is not kept as it stands.
  const typed = fixture(name).replace(/(\n \|.*)\n \|.*/, '$1');
  for (const digits of typed.match(/\d{7,}/g) ?? []) expect(method).toContain(digits);
});

it.each(STYLES)('reads %s', (...[, text, properties, note]) => {
  const { method, notes } = read(text);
  expect(analyze(method)).toMatchObject(properties);
  if (note) expect(notes).toMatch(note);
  else expect(notes).not.toContain('Not used');
});

it.each(REFUSED_STYLES)('refuses %s', (_, text, message) => {
  expect(() => importMethod(text)).toThrow(message);
});

it('makes sliders of Latin letters, in tables and in code', () => {
  for (const text of [
    '0 | 0 0\na | a 0\n--+---\n | 1-1/(2a) 1/(2a)',
    'A = [0 0; a 0]; b = [1-1/(2*a), 1/(2*a)];',
  ]) {
    const [{ method }] = importMethod(text, { sliders: true }).readings;
    expect([method.parameters, analyze(method).order]).toEqual([{ a: { value: '1/2' } }, 2]);
  }
});

describe('several methods in one text', () => {
  const orders = (text: string) => {
    const { readings, isList } = importMethod(text);
    expect(isList).toBe(true);
    return readings.map(({ choice, method }) => [choice, analyze(method).order, 'bHat' in method]);
  };

  it('are a list, and none inherits the entries of another', () => {
    const heun = 'T(HEUN, {\nB->A[1][0] = 1;\nB->b[0] = .5;\nB->b[1] = .5;\nB->d[0] = 1;\n})\n';
    const euler = 'T(EULER, {\nB->A[0][0] = 1;\nB->b[0] = 1;\n})';
    expect(orders(heun + euler)).toEqual([
      ['HEUN', 2, true],
      ['EULER', 1, false],
    ]);
    expect(orders('b = [1 1]/2; A = [0 0; 1 0]; bhat = [1 0];\nb = [1]; A = [1];')).toEqual([
      ['the method at line 1', 2, true],
      ['the method at line 2', 1, false],
    ]);
  });

  it('may be in different forms, or under different names', () => {
    const text =
      'A=np.array([one])\nb=np.array([one])\n#=====\nalpha=np.array([[1,0],[half,half]])\nbeta=np.array([[1,0],[0,half]])\nA_two=np.array([[0,0],[half,0]])\nb_two=np.array([0,1])';
    expect(orders(text).map(([, order]) => order)).toEqual([1, 2, 2]);
  });

  it('name the one that cannot be read', () => {
    const text = 'class X(RK):\n  A = [[1]]\n  b = [1]\nclass Y(RK):\n  A = [[1]]\n  c = [1]';
    expect(importMethod(text).notes).toEqual(['Not read: Y (line 5: b is missing).']);
  });
});

it('names any array that it does not use', () => {
  const writers = [
    (name: string, row: string) => `A = [0 0; 1 0];\nb = [1/2 1/2];\n${name} = [${row}];`,
    (name: string, row: string) => `{\nreal A[1][1] = {{1}}, b[1] = {1}, ${name}[] = {${row}};\n}`,
    (name: string, row: string) => `t = dict(A=[[1]], b=[1], ${name}=np.array([${row}]))`,
    (name: string, row: string) => `{"A": [[1]], "b": [1], "${name}": [${row}]}`,
    (name: string, row: string) => `form: runge-kutta\nA: [[1]]\nb: [1]\n${name}: [${row}]`,
  ];
  const property = fc.property(
    fc.constantFrom(...writers),
    fc.stringMatching(/^[f-z][a-z]?[xz]\d?$/),
    fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1, maxLength: 4 }),
    (write, name, row) => {
      expect(read(write(name, row.join(', '))).notes).toContain(`Not used: ${name}.`);
    },
  );
  fc.assert(property, { seed: 1 });
});

it('takes the same step with a tableau as with its low-storage form', () => {
  const tenths = fc.integer({ min: 1, max: 9 }).map((n) => n / 10);
  const property = fc.property(
    fc.array(fc.tuple(tenths, tenths), { minLength: 2, maxLength: 7 }),
    (pairs) => {
      const [A, B] = [pairs.map(([a], i) => (i ? -a : 0)), pairs.map(([, b]) => b)];
      const { method } = read(
        `A = [${A.join()}]; B = [${B.join()}]; c = [${B.map(() => 0).join()}];`,
      );
      const tableau = valuesIn(doubles, method) as { A: number[][]; b: number[] };
      const slopes: number[] = [];
      const value = (row: number[]) => slopes.reduce((y, k, j) => y + row[j] * k, 1);
      for (const row of tableau.A) slopes.push(Math.cos(value(row)));
      let [u, du] = [1, 0];
      A.forEach((a, i) => (u += B[i] * (du = a * du + Math.cos(u))));
      expect(value(tableau.b)).toBeCloseTo(u, 12);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 30 });
});
