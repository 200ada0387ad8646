import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeText } from '../../../src/core/formats/decode.ts';
import { parseJson } from '../../../src/core/formats/json.ts';
import { readData } from '../../../src/core/formats/import/data.ts';

function readJsonMethods(text: string) {
  const { readings, isList } = readData(parseJson(text), 'JSON', false);
  return isList ? readings.map(({ method }) => method) : readings[0].method;
}

const readMethodFile = (bytes: Uint8Array) => readJsonMethods(decodeText(bytes));

const METHOD = { name: 'Nørsett', form: 'runge-kutta', A: [['1/2']], b: ['1'] };
const TEXT = JSON.stringify(METHOD, null, 2).replaceAll('\n', '\r\n');

const read = (text: string) => readMethodFile(Buffer.from(text));

describe('a method file', () => {
  it.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
    ['UTF-16LE', Buffer.from(TEXT, 'utf16le')],
    ['UTF-16LE with a mark', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(TEXT, 'utf16le').swap16()],
    ['UTF-16BE with a mark', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
  ])('is read from %s', (_, bytes) => {
    expect(readMethodFile(bytes)).toEqual(METHOD);
  });

  it('names the line that is in a legacy code page', () => {
    expect(() => readMethodFile(Buffer.from(TEXT, 'latin1'))).toThrow(/^line 2: .*UTF-8/);
  });

  it('keeps every typed digit of a number', () => {
    const digits = '0.500000000000000000000000010';
    const method = read(`{"form": "runge-kutta", "A": [[${digits}]], "b": [1E0]}`);
    expect(method).toMatchObject({ A: [[digits]], b: ['1E0'] });
  });

  it('may hold a list, comments, trailing commas, nulls and unknown fields', () => {
    const text = '[{"form": "runge-kutta", // Euler\n "A": [[0]], "b": [1,], "c": null, "x": 1},]';
    expect(read(text)).toEqual([{ form: 'runge-kutta', A: [['0']], b: ['1'] }]);
  });

  it.each([
    ['nothing', ' \n', 'the file is empty'],
    ['an empty list', '[]', 'holds no method'],
    ['a bare fraction', '{\n"b": [1/2]}', /^line 2, column 8: .*double quotes/],
    ['a file cut short', '{"b": [1', 'a closing ] is missing'],
    ['a repeated field', '{"b": [1], "b": [2]}', 'column 12: "b" is given twice'],
    [
      'a bad entry',
      `[${TEXT}, {"id": "x", "form": "multistep"}]`,
      'method 2 (x): alpha: is missing',
    ],
    ['endless brackets', '['.repeat(100_000), 'nested too deeply'],
    ['more than 2 MB', TEXT + ' '.repeat(2 ** 21), 'at most 2 MB'],
  ])('is refused for %s', (_, text, message) => {
    expect(() => read(text)).toThrow(message);
  });
});

it('parseJson agrees with JSON.parse but for numbers and nulls', () => {
  const asText = (_: string, x: unknown) => (typeof x === 'number' ? String(x) : (x ?? false));
  const property = fc.property(fc.json(), (text) => {
    const withoutNulls = JSON.stringify(JSON.parse(text), (_, x) => x ?? false);
    expect(parseJson(withoutNulls)).toEqual(JSON.parse(text, asText));
  });
  fc.assert(property, { seed: 1 });
});
