import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { doubles } from '../../../src/core/algebra/doubles.ts';
import { rational, rationals as Q } from '../../../src/core/algebra/rational.ts';
import { evaluateExactly } from '../../../src/core/expression/exact.ts';
import { parseExpression } from '../../../src/core/expression/parse.ts';
import { loadCatalogue, loadMethod } from '../../../src/core/methods/catalogue.ts';
import { resize, setCoefficient } from '../../../src/core/methods/edit.ts';
import { generalLinearForm } from '../../../src/core/methods/lower.ts';
import {
  listCoefficients,
  sizeOf,
  sizesOf,
  type Method,
} from '../../../src/core/methods/method.ts';
import { readMethod } from '../../../src/core/methods/schema.ts';
import { nudge, texts } from '../../../src/core/methods/text-arithmetic.ts';
import { coefficientErrors, loweredDoubles, valuesIn } from '../../../src/core/methods/values.ts';
import { analyze } from '../../../src/core/report/analyze.ts';

const scope = new Map([['x', { value: rational(2, 7), exact: true }]]);
const value = (text: string) => evaluateExactly(parseExpression(text), scope).value;
const entry = fc.constantFrom(
  ...['0', '1', '-3', '1/6', '-5/4', '0.25', '-0.123456789', '1e-3', 'x', '-x', '1 - x', '-x + 1'],
  ...['-x^2', '2/x', '-1/3*x', '2 x', '(1 - x)/3', 'x - 0.5', '1 - 0.5', '2*(x + 1)', '-1 - 1/x'],
);

describe('arithmetic on text', () => {
  test('agrees with the arithmetic of the values', () => {
    const operation = fc.constantFrom('add', 'sub', 'mul', 'div');
    fc.assert(
      fc.property(operation, entry, entry, (name, x, y) => {
        fc.pre(name !== 'div' || y !== '0');
        expect(value(texts[name](x, y))).toEqual(Q[name](value(x), value(y)));
      }),
      { seed: 1, numRuns: 1500 },
    );
  });

  test('a nudge adds exactly so many hundredths', () => {
    const steps = fc.integer({ min: -1200, max: 1200 });
    fc.assert(
      fc.property(entry, steps, steps, (text, m, n) => {
        expect(value(nudge(nudge(text, m), n))).toEqual(Q.add(value(text), rational(m + n, 100)));
      }),
      { seed: 2, numRuns: 1000 },
    );
  });

  test('nudges stay short, and lead back to what was typed', () => {
    expect([nudge('1/2', 1), nudge('0', -10), nudge('9.99', 1)]).toEqual(['0.51', '-0.1', '10']);
    for (const text of ['1/6', '1/4 - sqrt(3)/6', '0.2113248654', 'theta']) {
      expect(nudge(nudge(text, 3), -3)).toBe(text);
    }
  });
});

test.each(['dormand-prince-5-4', 'bdf-3', 'adams-pece-2', 'pade-2-2-method'])(
  '%s keeps its order as it grows, and shrinks back to itself',
  async (id) => {
    const method = await loadMethod(id);
    for (const dimension of sizesOf(method)) {
      const size = sizeOf(method, dimension);
      const grown = readMethod(resize(method, dimension, size + 2));
      expect(sizeOf(grown, dimension)).toBe(size + 2);
      expect(analyze(grown).linearOrder).toBe(analyze(method).linearOrder);
      expect(resize(grown, dimension, size)).toEqual(method);
      expect(() => resize(method, dimension, 65)).toThrow('at most 64');
    }
  },
);

test('the general linear form, as text, has the values of the lowered method', async () => {
  for (const { method } of await loadCatalogue()) {
    if (method.form === 'inverse-multistep') continue;
    const { higher, ...blocks } = loweredDoubles(method);
    const expected = listCoefficients(
      higher.length === 1
        ? { form: 'second-derivative', ...blocks, Abar: higher[0].A, Bbar: higher[0].B }
        : { form: 'general-linear', ...blocks },
    );
    const found = listCoefficients(valuesIn(doubles, readMethod(generalLinearForm(method).method)));
    expect(found.map(({ place }) => place)).toEqual(expected.map(({ place }) => place));
    const gaps = found.map(
      ({ entry }, i) => Math.abs(entry - expected[i].entry) / (1 + Math.abs(entry)),
    );
    expect(Math.max(...gaps), method.id).toBeLessThan(1e-13);
  }
});

describe('parameters', () => {
  const euler: Method = { form: 'runge-kutta', A: [['0']], b: ['1'] };
  const place = { field: 'A', indices: [0, 0] };
  const type = (start: Method, text: string) =>
    [...text].reduce(
      (method, _, i) => setCoefficient(method, place, text.slice(0, i + 1), start.parameters ?? {}),
      start,
    );

  test('only the finished name is left', () => {
    expect(Object.keys(type(euler, '1 - theta').parameters ?? {})).toEqual(['theta']);
    expect(type(euler, 'sqrt(2)').parameters).toBeUndefined();
    expect(type(euler, 'sqr').parameters).toBeUndefined();
  });

  test('an unknown function does not become a product', () => {
    expect(coefficientErrors(type(euler, 'foo(2)'))[0].message).toBe(
      'A 1,1: unknown function "foo"',
    );
  });

  test('a name that is typed again keeps its value and its ends', () => {
    const parameters = { theta: { value: '1/3', min: -2, max: 2 } };
    expect(type({ ...euler, A: [['theta']], parameters }, '2 theta').parameters).toEqual(
      parameters,
    );
  });
});
