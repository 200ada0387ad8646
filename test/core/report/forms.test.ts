import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { doubles } from '../../../src/core/algebra/doubles.ts';
import { multiply } from '../../../src/core/algebra/matrix.ts';
import { exportMethod, EXPORTS } from '../../../src/core/formats/export.ts';
import { importMethod } from '../../../src/core/formats/import/import.ts';
import { nystromTrees } from '../../../src/core/forms/nystrom/series.ts';
import { findMethod } from '../../../src/core/methods/catalogue.ts';
import { setCoefficient } from '../../../src/core/methods/edit.ts';
import { generalLinearForm, rowSums } from '../../../src/core/methods/lower.ts';
import type { Method } from '../../../src/core/methods/method.ts';
import { characteristicOf } from '../../../src/core/methods/region.ts';
import { readMethod } from '../../../src/core/methods/schema.ts';
import { texts } from '../../../src/core/methods/text-arithmetic.ts';
import { valuesIn } from '../../../src/core/methods/values.ts';
import { analyze, formulas } from '../../../src/core/report/analyze.ts';
import { orderConditions } from '../../../src/core/report/conditions.ts';
import { radiusOnAxis } from '../../../src/core/stability/region/radius.ts';
import { referenceMethods } from '../../fixtures/methods.ts';
import { PROCESSED, VERLET_WITH_FORCE } from '../../fixtures/nystrom.ts';

const STORED = referenceMethods(['second-derivative', 'nystrom']).map(({ method }) => method);
const stored = (id: string) => STORED.find((method) => method.id === id) as Method;
const edited = (id: string, field: string, indices: number[], text: string) =>
  setCoefficient(stored(id), { field, indices }, text);

/** Σ α_j y_(n+j) = h² Σ β_j f_(n+j), explicit and with α_k = 1; newest first, without α_k. */
function explicitMultistep(alpha: string[], beta: string[]): Method {
  const unit = (i: number) => alpha.map((_, j) => (i === j ? '1' : '0'));
  return {
    form: 'nystrom',
    c: alpha.map((_, j) => String(-j)),
    A: alpha.map(() => unit(-1)),
    U: alpha.map((_, i) => unit(i)),
    B: alpha.map((_, i) => (i ? unit(-1) : beta)),
    V: alpha.map((_, i) => (i ? unit(i - 1) : alpha.map((a) => `-(${a})`))),
  };
}

describe('second-derivative methods', () => {
  test('a multistep method with γ keeps its verdicts in this form', () => {
    const enright: Method = {
      form: 'multistep',
      alpha: ['0', '-1', '1'],
      beta: ['-1/48', '5/12', '29/48'],
      gamma: ['0', '0', '-1/8'],
    };
    const { method } = generalLinearForm(enright);
    expect(analyze(method)).toMatchObject({
      form: 'second-derivative',
      order: 4,
      aStable: true,
      lStable: true,
      errorConstant: analyze(enright).scaledErrorConstant,
    });
  });

  test('trees decide the order where the stage order is low', () => {
    // Both are the Taylor polynomial of degree 4 on y′ = λy, but only c = 1/2 integrates t³.
    const moved = {
      ...stored('two-derivative-rk4'),
      c: ['0', '1'],
      A: [
        ['0', '0'],
        ['1', '0'],
      ],
      Abar: [
        ['0', '0'],
        ['1/4', '0'],
      ],
      Bbar: [['1/3', '1/6']],
    };
    expect(analyze(moved)).toMatchObject({ order: 3, linearOrder: 4 });
    expect(orderConditions(moved, 4).some(({ holds }) => !holds)).toBe(true);
    expect(orderConditions(stored('two-derivative-rk4'), 4).every(({ holds }) => holds)).toBe(true);
  });

  test('sizes that disagree are refused by name', () => {
    expect(() => readMethod({ ...stored('sglm-aav-1'), Bbar: [['1', '2']] })).toThrow(
      /Bbar.*rows is 1, but must be 2/,
    );
    expect(() => readMethod({ ...stored('stormer'), U: [['1']] })).toThrow(/U, row 1/);
  });
});

describe('Nyström methods', () => {
  test('there are 1, 1, 1, 2, 3, 6, 10, 20 trees', () => {
    expect([1, 2, 3, 4, 5, 6, 7, 8].map((n) => nystromTrees(n).length)).toEqual([
      1, 1, 1, 2, 3, 6, 10, 20,
    ]);
  });

  test.each([
    ['gauss-3', 6, true],
    ['radau-iia-3', 5, false],
    ['lobatto-iiia-3', 4, true],
    ['rk4', 4, false],
  ])('%s keeps its order on a second-order problem', (id, order, pStable) => {
    const tableau = findMethod(id);
    const { A, b, c = rowSums(tableau) } = tableau;
    const report = analyze({
      form: 'nystrom',
      c,
      A: multiply(texts, A, A),
      U: c.map((x) => ['1', x]),
      B: [multiply(texts, [b], A)[0], b],
      V: [
        ['1', '1'],
        ['0', '1'],
      ],
    });
    expect(report).toMatchObject({ order, pStable, zeroStable: true });
    const reach = Number(analyze(tableau).imaginaryStabilityInterval);
    expect(1 / Number(report.stabilityInterval)).toBeCloseTo(1 / reach ** 2, 12);
  });

  test('the conditions of order 4 are the classical ones', () => {
    const listed = orderConditions(stored('rkn-nystrom-4'), 4);
    expect(listed.map(({ target }) => target).sort()).toEqual([
      '1/12',
      '1/24',
      '1/24',
      '1/4',
      '1/8',
    ]);
    expect(listed.every(({ holds }) => holds)).toBe(true);
    expect(orderConditions(stored('rkn-nystrom-4'), 5).some(({ holds }) => !holds)).toBe(true);
  });

  test('the conditions of a Runge–Kutta–Nyström method are listed past its order', () => {
    expect(orderConditions(stored('rkn-verlet'), 6)).toHaveLength(6 + 10);
  });

  test('the meaning of the values is found', () => {
    expect(analyze(VERLET_WITH_FORCE)).toMatchObject({ order: 2, periodicityInterval: 4 });
    expect(analyze(PROCESSED)).toMatchObject({ order: 4, periodicityInterval: 6 });
  });

  test('P-stability begins exactly at a = 1/4', () => {
    const report = (a: string) => analyze({ ...PROCESSED, A: [[a]] });
    expect(report('1/4')).toMatchObject({ pStable: true, periodicityInterval: 'Infinity' });
    const near = report('1/4 - 1/10^9');
    expect(near.pStable).toBe(false);
    expect(Number(near.periodicityInterval) / 1e9).toBeCloseTo(1, 9);
  });

  test('a symmetric four-step method is periodic, and a damped parasite does not spoil that', () => {
    // Lambert and Watson: ρ = (w − 1)²(w² + 1).
    const symmetric = analyze(
      explicitMultistep(['-2', '2', '-2', '1'], ['7/6', '-1/3', '7/6', '0']),
    );
    expect(symmetric).toMatchObject({ order: 4, zeroStable: true });
    expect(symmetric.periodicityInterval).toBeGreaterThan(1);
    // Störmer's rule times w − 1/2.
    expect(
      analyze(explicitMultistep(['-5/2', '2', '-1/2'], ['1', '-1/2', '0'])).periodicityInterval,
    ).toBe(4);
    // Störmer's rule of order 3 damps.
    expect(analyze(explicitMultistep(['-2', '1', '0'], ['13/12', '-1/6', '1/12']))).toMatchObject({
      order: 3,
      periodicityInterval: 0,
    });
  });

  test('zero-stability allows double roots on the circle, and no more', () => {
    const report = (alpha: string[]) =>
      analyze(
        explicitMultistep(
          alpha,
          alpha.map(() => '1'),
        ),
      );
    expect(report(['0', '-2', '0', '1']).zeroStable).toBe(true);
    expect(report(['-3', '3', '-1']).witnesses.zeroStable?.text).toMatch(/Jordan block/);
    expect(report(['-4', '5', '-2']).witnesses.zeroStable?.text).toMatch(/w = 2/);
  });

  test('rounded coefficients keep the verdicts', () => {
    const [c, b] = [
      ['0.21132487', '0.78867513'],
      ['0.39433757', '0.10566243'],
    ];
    const A = [
      ['0.04166667', '-0.01933757'],
      ['0.26933757', '0.04166667'],
    ];
    const rounded = {
      ...stored('rkn-gauss-2'),
      c,
      A,
      U: c.map((x) => ['1', x]),
      B: [b, ['0.5', '0.5']],
    };
    expect(analyze(rounded)).toMatchObject({ basis: 'within rounding', order: 4, pStable: true });
  });

  test('rounded weights leave the exact roots of V on the circle', () => {
    const method = explicitMultistep(['-2', '1', '0'], ['1.08333333', '-0.16666667', '0.08333333']);
    const report = analyze(method);
    expect(report).toMatchObject({ basis: 'within rounding', order: 3, zeroStable: true });
    expect(report.stabilityInterval).toBeCloseTo(3, 6);
  });

  test('a method that is not preconsistent is told why', () => {
    expect(analyze(edited('stormer', 'V', [0, 0], '3')).warnings[0].text).toMatch(
      /cannot keep a constant/,
    );
    expect(analyze(edited('rkn-verlet', 'c', [1], '1/2')).warnings[0].text).toMatch(
      /cannot follow y = t/,
    );
  });

  test('formulas are in q', () => {
    expect(formulas(stored('stormer')).M).toMatch(/^M\(q\) = .*2 - q & - 1/);
    expect(analyze(stored('numerov')).trace).toBe('(24-10*q)/(12+q)');
  });
});

describe('import and export', () => {
  const withoutComments = (text: string) => text.replace(/^[%#].*\n/gm, '');

  test.each(Object.keys(EXPORTS))(
    'the forms read back from %s, even without the comments',
    (language) => {
      for (const id of [
        'sglm-aav-2',
        'two-derivative-rk4',
        'stormer',
        'rkn-gauss-2',
        'gln-nordsieck-1-stage',
      ]) {
        const text = exportMethod(stored(id), language);
        for (const pasted of [text, withoutComments(text)]) {
          const [{ method }] = importMethod(pasted).readings;
          expect.soft(valuesIn(doubles, method), id).toEqual(valuesIn(doubles, stored(id)));
        }
      }
    },
  );
});

test('the stability interval of a random Nyström method agrees with its eigenvalues', () => {
  const entry = fc.integer({ min: -2, max: 6 }).map((n) => `${n}/8`);
  const pair = fc.tuple(entry, entry);
  const blocks = fc.record({ c: pair, A: fc.tuple(pair, pair), B: fc.tuple(pair, pair) });
  const property = fc.property(blocks, ({ c, A, B }) => {
    const method = { ...stored('rkn-verlet'), c, A, B, U: c.map((x) => ['1', x]) };
    const { stabilityInterval, stableWindow = [0, stabilityInterval] } = analyze(method);
    const [from, to] = stableWindow.map((q) => Math.sqrt(Number(q)));
    const { y, radius } = radiusOnAxis(characteristicOf(method), Math.min(1.01 * to, 30) || 0.01);
    const inside = radius.filter((_, k) => y[k] > from && y[k] < to);
    expect(Math.max(...inside)).toBeLessThan(1 + 1e-6);
    if (to < 29) expect(Math.max(...radius)).toBeGreaterThan(1);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('any coefficients get a report and their formulas', () => {
  const entry = fc.constantFrom('0', '0', '1', '1', '-1', '2', '1/2');
  const methods = fc
    .tuple(fc.constantFrom('nystrom', 'second-derivative'), fc.integer({ min: 1, max: 3 }))
    .chain(([form, r]) => {
      const block = (rows: number, columns: number) =>
        fc.tuple(...Array(rows).fill(fc.tuple(...Array(columns).fill(entry))));
      return fc.record({
        form: fc.constant(form),
        c: fc.tuple(entry),
        A: block(1, 1),
        Abar: block(1, 1),
        U: block(1, r),
        B: block(r, 1),
        Bbar: block(r, 1),
        V: block(r, r),
      });
    });
  const property = fc.property(methods, (data) => {
    const method = readMethod(data);
    const { order, witnesses } = analyze(method);
    expect(witnesses.order?.text).toBeTruthy();
    if (order > 0) expect(orderConditions(method, order).every(({ holds }) => holds)).toBe(true);
    expect(formulas(method).phi).not.toMatch(/NaN|undefined/);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
