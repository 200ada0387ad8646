import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decimalText } from '../../../src/core/algebra/rational.ts';
import { exportMethod, EXPORTS, type ExportName } from '../../../src/core/formats/export.ts';
import { readHeader } from '../../../src/core/formats/header.ts';
import { importMethod } from '../../../src/core/formats/import/import.ts';
import { FORM_NAMES } from '../../../src/core/forms/registry.ts';
import {
  fieldsOf,
  isVector,
  mapCoefficients,
  type Method,
} from '../../../src/core/methods/method.ts';
import { readMethod } from '../../../src/core/methods/schema.ts';
import { exactValues } from '../../../src/core/methods/values.ts';
import { attempt, Refusal } from '../../../src/core/refusal.ts';

const PARAMETERS = {
  lambda: { value: '1/3', min: -1, max: 2 },
  θ: { value: '0.25' },
  b: { value: 'sqrt(2)' },
  a1: { value: '-2' },
};

const { entry } = fc.letrec<{ entry: string }>((tie) => ({
  entry: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      '0',
      '1',
      '-3/7',
      '0.12345678901234567890',
      '1.5e-3',
      'pi',
      'e',
      '2lambda',
      ...Object.keys(PARAMETERS),
    ),
    fc
      .tuple(tie('entry'), fc.constantFrom(...'+-*/'), tie('entry'))
      .map(([x, sign, y]) => `(${x})${sign}(${y})`),
    fc
      .tuple(fc.constantFrom('-', 'sqrt', 'cbrt', 'atan', 'abs'), tie('entry'))
      .map(([f, x]) => `${f}(${x})`),
    fc.tuple(tie('entry'), fc.constantFrom('2', '-1')).map(([x, n]) => `(${x})^${n}`),
  ),
}));

const methods = fc
  .tuple(fc.constantFrom(...FORM_NAMES), fc.integer({ min: 1, max: 3 }))
  .chain(([form, n]) => {
    const vector = fc.array(entry, { minLength: n, maxLength: n });
    const matrix = fc.array(vector, { minLength: n, maxLength: n });
    const blocks = Object.fromEntries(
      fieldsOf(form).map((field) => [field, isVector(field, form) ? vector : matrix]),
    );
    const name = fc.oneof(fc.string({ unit: 'binary' }), fc.constant('x\nA = [9] % \\frac <td>'));
    const record = fc.record({
      form: fc.constant(form),
      name,
      parameters: fc.constant(PARAMETERS),
      ...blocks,
    });
    const omitted = fc.subarray(['c', 'bHat', 'gamma', 'G', 'W']);
    return fc.tuple(record, omitted).map(([data, fields]) =>
      attempt(() => {
        const method = readMethod(
          Object.fromEntries(Object.entries(data).filter(([key]) => !fields.includes(key))),
        );
        exactValues(method);
        return method;
      }),
    );
  })
  .filter((method): method is Method => !(method instanceof Refusal));

/** Irrational values are held to 100 digits, of which −(ab) and (−a)b may differ in the last. */
const values = (method: Method) =>
  mapCoefficients(exactValues(method), ({ value, exact }) =>
    exact ? value : decimalText(value, 70),
  );

const essence = (method: Method) => [
  method.name,
  method.parameters,
  method.W?.length,
  values(method),
];

it.each(Object.keys(EXPORTS) as ExportName[])(
  'a method of any form reads back from %s',
  (language) => {
    const property = fc.property(methods, (method) => {
      const { readings } = importMethod(exportMethod(method, language));
      expect(readings.map((reading) => essence(reading.method))).toEqual([essence(method)]);
    });
    fc.assert(property, { seed: 1, numRuns: 30, endOnFailure: true });
  },
);

const NAMES =
  `a b c h e1 e_1 a21 b1 c2 A B C U V W G E I T x y t f k p q m d e i j l o beta alpha gamma Gamma
  rho sigma lambda lam eps bhat bHat bp Abar dt one half end np array const θ θ1 omega900 k_on x_y_z`.split(
    /\s+/,
  );

it.each(Object.keys(EXPORTS) as ExportName[])(
  'a family reads back from %s, whatever its parameters are called',
  (language) => {
    const families = (x: string, y: string) => [
      {
        form: 'runge-kutta',
        A: [
          ['0', '0'],
          [x, '0'],
        ],
        b: [`1 - 1/(2*${x})`, `${y}*(1 - ${x})*${x}`],
      },
      { form: 'runge-kutta', A: [[x]], b: [y], bHat: [`2*${x}*${y}`], c: [x] },
      { form: 'multistep', alpha: [x, `-1 - ${x}`, '1'], beta: [y, `${y}^2/3`, '0'] },
      { form: 'general-linear', c: [x], A: [[y]], U: [['1']], B: [[`-${x}`]], V: [['1']] },
    ];
    const check = (x: string, y: string, k: number) => {
      const parameters = { [x]: { value: '1/3', min: 0, max: 1 }, [y]: { value: '0.7' } };
      const method = readMethod({ ...families(x, y)[k], parameters });
      const { readings } = importMethod(exportMethod(method, language));
      expect(readings.map((reading) => essence(reading.method))).toEqual([essence(method)]);
    };
    for (const name of NAMES) for (const k of [0, 1, 2, 3]) check(name, 'nu', k);
    const name = fc.oneof(fc.constantFrom(...NAMES), fc.stringMatching(/^[a-zA-Z][a-cA\d_]{0,2}$/));
    const property = fc.property(
      fc.uniqueArray(name, { minLength: 2, maxLength: 2 }),
      fc.nat(3),
      ([x, y], k) => check(x, y, k),
    );
    fc.assert(property, { seed: 1, numRuns: 150 });
  },
);

it('carries the tolerance in the comments', () => {
  const method = { form: 'runge-kutta' as const, A: [['0.4999']], b: ['1'], tolerance: '1e-3' };
  for (const language of ['LaTeX', 'MATLAB', 'NumPy', 'Julia'] as const)
    expect(readHeader(exportMethod(method, language)).prose).toEqual({ tolerance: '1e-3' });
});

it('writes each language in its own way, and keeps the digits', () => {
  const method: Method = {
    form: 'runge-kutta',
    A: [['1/2 - 10^20']],
    b: ['2cbrt(1.50)'],
    exact: true,
  };
  expect(exportMethod(method, 'MATLAB')).toContain('b = [2*nthroot(1.50, 3)];');
  expect(exportMethod(method, 'NumPy')).toContain('A = np.array([[1/2 - 10**20]], dtype=float)');
  expect(exportMethod(method, 'Julia')).toContain('A = hcat([1//2-big(10)^20])');
  expect(importMethod(exportMethod(method, 'LaTeX')).readings[0].method).toEqual({
    ...method,
    b: ['2*cbrt(1.50)'],
  });
});
