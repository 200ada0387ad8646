import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeLeniently } from '../../../src/core/formats/decode.ts';
import { importMethod } from '../../../src/core/formats/import/import.ts';
import { attempt, Refusal } from '../../../src/core/refusal.ts';
import { analyze } from '../../../src/core/report/analyze.ts';
import expected from '../../fixtures/typed/expected.json';
import { REFUSED, SAMPLES } from './samples.ts';

const fixture = (name: string) => decodeLeniently(readFileSync(`test/fixtures/typed/${name}`)).text;

function read(text: string) {
  const { readings, ambiguous } = importMethod(text);
  expect(ambiguous).toBe(false);
  return readings[0].method;
}

it.each(Object.entries(expected))('reads the file %s', (name, properties) => {
  if ('refusal' in properties)
    expect(() => read(fixture(name))).toThrow(new RegExp(`^line \\d: ${properties.refusal}`));
  else expect(analyze(read(fixture(name)))).toMatchObject(properties);
});

it.each(SAMPLES)('reads %s', (_, text, order, embeddedOrder) => {
  const report = analyze(read(text));
  expect([report.order, report.embeddedOrder]).toEqual([order, embeddedOrder]);
});

it.each(REFUSED)('refuses %s', (_, text, message) => {
  expect(() => importMethod(text)).toThrow(message);
});

it('keeps every digit and every expression', () => {
  expect(read('g = 0.29289321881345247560;\nA = [g 0; 1-g g]; b = [1-g, g];')).toMatchObject({
    b: ['1 - 0.29289321881345247560', '0.29289321881345247560'],
  });
  expect(read(fixture('unicode.txt'))).toMatchObject({ c: ['1/2 - sqrt(3)/6', '1/2 + sqrt(3)/6'] });
});

it('takes c from the times of the stages, so that a slip in them shows', () => {
  const text = 'k1 = f(t, y)\nk2 = f(t + h/2, y + h k1)\ny + h (k1 + k2)/2';
  expect(read(text)).toMatchObject({
    A: [
      ['0', '0'],
      ['1', '0'],
    ],
    b: ['1/2', '1/2'],
    c: ['0', '1/2'],
  });
});

it('says so if code sets the weights twice', () => {
  expect(importMethod('A = 0; b = 1;\nA = [0 0; 1 0]; b = [1 1]/2;').notes[0]).toMatch(
    /again on line 2/,
  );
});

it('reads a legacy code page, and says so', () => {
  const { text, notes } = decodeLeniently(
    Buffer.from('Nørsett;;\n0;;\n\xbd;\xbd;\n;0;1', 'latin1'),
  );
  expect(notes).toEqual([expect.stringContaining('Windows-1252')]);
  expect(analyze(read(text)).order).toBe(2);
});

it('names a workbook or a PDF for what it is', () => {
  expect(() => decodeLeniently(Buffer.from('PK\x03\x04xl/workbook'))).toThrow('save it as CSV');
  expect(() => decodeLeniently(Buffer.from('%PDF-1.5\n1 0 obj'))).toThrow('is a PDF');
});

it('makes a slider of a Greek letter, if asked', () => {
  const { readings, notes } = importMethod('0 | 0 0\nα | α 0\n--+---\n | 1-1/(2α) 1/(2α)', {
    sliders: true,
  });
  expect(readings[0].method.parameters).toEqual({ alpha: { value: '1/2' } });
  expect(notes.join()).toContain('alpha has no value');
});

describe('of several readings', () => {
  it('the only consistent one is taken, with a note', () => {
    const weights = importMethod('0 |\n1 | 1\n--+--\n | 1/2 1/2\n | -1/2 1/2');
    expect(weights.readings[0].method).toMatchObject({ bHat: ['1', '0'] });
    expect(weights.notes[0]).toContain('b − bHat');
    const bdf = importMethod('alpha = [3 -4 1]; beta = [2 0 0];');
    expect(bdf.readings[0].method).toMatchObject({ alpha: ['1', '-4', '3'] });
    expect(bdf.notes[0]).toContain('from the newest');
  });

  it('none is taken if the mathematics prefers none', () => {
    expect(importMethod('alpha = [1 -3 2]; beta = [0 0 2]').ambiguous).toBe(true);
    expect(importMethod('0 0\n1 1\n1/2 1/3').ambiguous).toBe(true);
  });
});

describe('any text gives a method or a refusal', () => {
  const answers = (text: string) => {
    const result = attempt(() => importMethod(text));
    expect(result instanceof Refusal ? result.message : result.readings).not.toHaveLength(0);
  };
  const texts = [...SAMPLES.map(([, text]) => text), ...Object.keys(expected).map(fixture)];
  const splinter = fc.constantFrom(
    ...'[](){}|,;=\n\t\\&^_-+*/.:"\'%019 abAhy',
    '[]',
    '\\\\',
    '99',
    'end',
    '',
  );

  it('after damage to a good one', () => {
    const edit = fc.tuple(fc.nat(), fc.nat(6), splinter);
    const property = fc.property(
      fc.constantFrom(...texts),
      fc.array(edit, { maxLength: 4 }),
      (text, edits) =>
        answers(
          edits.reduce(
            (own, [at, cut, put]) =>
              own.slice(0, at % (own.length + 1)) + put + own.slice((at % (own.length + 1)) + cut),
            text,
          ),
        ),
    );
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });

  it.each([
    '[',
    '1 ',
    '1,',
    '\n',
    ' ',
    '1',
    '\\frac{',
    '\\begin{array}',
    '<td>',
    '<',
    'a=a*a;',
    'y_n=',
    '1/2 | 1\n',
    '-',
    '$',
    '"',
    '(',
    '√',
  ])('at 2 MB of %j, and in one long line', (unit) => {
    for (const length of [2 ** 21 - 20, 100_000])
      answers(`a = 2\n${unit.repeat(length / unit.length)}x`);
  });
});
