import { describe, expect, test } from 'vitest';
import { findMethod } from '../../../src/core/methods/catalogue.ts';
import { readMethod } from '../../../src/core/methods/schema.ts';
import { analyze } from '../../../src/core/report/analyze.ts';
import { general, multistep, tableau } from './methods.ts';

const theta = (t) =>
  tableau(
    [
      [0, 0],
      [`1 - ${t}`, t],
    ],
    [`1 - ${t}`, t],
  );

describe('boundaries are decided by algebra', () => {
  test.each(['0.4999', '0.4999999', '0.499999999999', '1/2 - 10^-40'])(
    'θ = %s is not A-stable',
    (t) => {
      expect(analyze(theta(`(${t})`))).toMatchObject({ order: 1, aStable: false, basis: 'exact' });
    },
  );

  test('θ = 1/2 is A-stable, and θ = 0.4 has the interval 2/(1 − 2θ)', () => {
    expect(analyze(theta('0.5'))).toMatchObject({
      order: 2,
      aStable: true,
      lStable: false,
      radiusAtInfinity: 1,
    });
    expect(analyze(theta('0.4')).realStabilityInterval).toBe(10);
  });

  test.each([
    ['0.3333', false],
    ['1/3', true],
    ['1.068579', true],
    ['1.06858', false],
    ['1.0687', false],
  ])('the R of order 3 with a triple pole at 1/γ, γ = %s', (value, aStable) => {
    const p = [1, '1 - 3g', '1/2 - 3g + 3g^2', '1/6 - 3g/2 + 3g^2 - g^3'];
    const method = readMethod({
      form: 'multiderivative',
      p,
      q: [1, '-3g', '3g^2', '-g^3'],
      parameters: { g: value },
    });
    expect(analyze(method)).toMatchObject({ order: 3, aStable });
  });

  test('an interval passes a point where |R| touches 1, and ends where it pokes through', () => {
    const interval = (g) =>
      analyze(readMethod({ form: 'multiderivative', p: [1, 1, '1/2', g], q: [1] }))
        .realStabilityInterval;
    expect(interval('1/16')).toBeCloseTo(6.2608, 4);
    expect(interval('1/16 - 10^-30')).toBeCloseTo(4, 12);
    expect(interval('0.0624')).toBeCloseTo(3.846, 3);
  });

  test('Padé [m/n] is A-stable exactly for m ≤ n ≤ m + 2', () => {
    for (let m = 0; m <= 7; m++) {
      for (let n = m === 0 ? 1 : 0; n <= 9; n++) {
        const aStable = m <= n && n <= m + 2;
        expect(analyze(findMethod(`pade-${m}-${n}`))).toMatchObject({
          order: m + n,
          aStable,
          lStable: aStable && m < n,
        });
      }
    }
  });

  test.each([
    ['-3/2 - 10^-9', false],
    ['-3/2', true],
    ['1/2', true],
    ['1/2 + 10^-9', false],
  ])('∇y + ∇²y/2 + t∇³y/3 = hf at t = %s', (t, aStable) => {
    const alpha = ['-t/3', '1/2 + t', '-2 - t', '3/2 + t/3'];
    expect(
      analyze({ ...multistep(alpha, [0, 0, 0, 1]), parameters: { t: { value: t } } }).aStable,
    ).toBe(aStable);
  });
});

describe('degenerate methods', () => {
  test.each(['-1', '-sqrt(2)', '-0.43586652'])(
    'the pole of an unused stage with diagonal %s is no pole',
    (a) => {
      const report = analyze(
        tableau(
          [
            ['1/2', 0],
            [0, a],
          ],
          [1, 0],
        ),
      );
      expect(report).toMatchObject({ aStable: true, stabilityDenominator: [1, '-1/2'] });
    },
  );

  test('a common factor of ρ and σ is still a root', () => {
    expect(analyze(multistep([2, -3, 1], [-1, '-1/2', '1/2']))).toMatchObject({
      zeroStable: false,
      aStable: false,
    });
    expect(analyze(multistep(['1/2', '-3/2', 1], [0, '-1/2', 1]))).toMatchObject({
      aStable: true,
      lStable: false,
      radiusAtInfinity: 0.5,
    });
  });

  test('a root that runs into a fixed one on the circle ends the interval', () => {
    const report = analyze(multistep([-1, 1, -1, 1], ['1/2', '1/2', '1/2', '1/2']));
    expect(report).toMatchObject({
      aStable: false,
      imaginaryStabilityInterval: 2,
      realStabilityInterval: 'Infinity',
    });
  });

  test('a double eigenvalue 1 of V is stable without a Jordan block, and not with one', () => {
    const I = [
      [1, 0],
      [0, 1],
    ];
    expect(analyze(general([1, 1], I, I, I, I))).toMatchObject({
      order: 1,
      zeroStable: true,
      lStable: true,
    });
    expect(
      analyze(
        general(
          [1],
          [[1]],
          [[1, 0]],
          [[1], [0]],
          [
            [1, 1],
            [0, 1],
          ],
        ),
      ).zeroStable,
    ).toBe(false);
    expect(analyze(multistep([1, -2, 1], [0, -1, 1])).witnesses.zeroStable.text).toMatch(
      /w = 1 is multiple/,
    );
  });

  test('inconsistent methods have order 0 and say why', () => {
    expect(analyze(tableau([[0]], [0]))).toMatchObject({ order: 0, stabilityNumerator: [1] });
    expect(analyze(tableau([[0]], ['0.9'])).warnings[0].text).toMatch(/sum to 9\/10/);
    expect(analyze(multistep([-1, 2], [1, 0])).warnings[0].text).toMatch(/α sum to 1\/2/);
    expect(analyze(multistep([0, 1], [0, 0]))).toMatchObject({ order: 0, zeroStable: true });
    expect(analyze(general([0], [[0]], [[1]], [[1]], [['1/2']])).warnings[0].text).toMatch(
      /not preconsistent/,
    );
  });
});

describe('order', () => {
  test('y′ = λy does not see every condition', () => {
    const A = [
      [0, 0, 0, 0],
      ['1/4', 0, 0, 0],
      [0, '1/3', 0, 0],
      [0, 0, '1/2', 0],
    ];
    expect(analyze(tableau(A, [0, 0, 0, 1]))).toMatchObject({
      order: 2,
      linearOrder: 4,
      errorConstant: 0,
    });
  });

  test('a general linear method has the order of its best starting method', () => {
    const [A, b] = [
      [
        [0, 0, 0],
        [1, 0, 0],
        ['1/2', '1/2', 0],
      ],
      ['1/2', '1/6', '1/3'],
    ];
    expect(analyze(tableau(A, b)).order).toBe(2);
    expect(analyze(general([0, 1, 1], A, [[1], [1], [1]], [b], [[1]])).order).toBe(3);
  });

  test('a mistyped coefficient is traced to its row and to the first failing tree', () => {
    const method = structuredClone(findMethod('dormand-prince-5-4'));
    method.A[4][1] = '-25630/2187';
    const { order, warnings, witnesses } = analyze(method);
    expect([order, witnesses.order.tree]).toEqual([1, 1]);
    expect(warnings.map(({ places }) => places)).toEqual([
      ['c 5', 'A 5,1', 'A 5,2', 'A 5,3', 'A 5,4'],
    ]);
  });

  test('a mistyped node spoils the order where f depends on t', () => {
    const report = analyze({ ...findMethod('rk4'), c: ['0', '1/2', '1/3', '1'] });
    expect(report.order).toBe(1);
    expect(report.witnesses.order.text).toMatch(/row sums as c, the order would be 4/);
  });

  /** Euler's method extrapolated from 1, 2, …, p steps: order p, and no simplifying assumption. */
  function extrapolation(p) {
    const counts = Array.from({ length: p }, (_, i) => i + 1);
    const stages = [[1, 0], ...counts.flatMap((n) => counts.slice(0, n - 1).map((k) => [n, k]))];
    const weight = (n) =>
      counts
        .filter((m) => m !== n)
        .map((m) => `*${n}/(${n - m})`)
        .join('');
    const A = stages.map(([n, k]) =>
      stages.map(([m, j], i) => (k > 0 && (i === 0 || (m === n && j < k)) ? `1/${n}` : 0)),
    );
    return tableau(
      A,
      stages.map(([n], i) => (i ? [n] : counts).map((m) => `1/${m}${weight(m)}`).join('+')),
    );
  }

  test.each([3, 6, 9])('extrapolation has order %i by its trees', (p) => {
    expect(analyze(extrapolation(p))).toMatchObject({ order: p, basis: 'exact' });
  });
});

test('eigenvalues may cross on the circle if they keep their eigenvectors', () => {
  // Three leapfrog steps as one: the cubes of the two roots are equal at z = 3i/2.
  const rows = (text) => text.split('; ').map((row) => row.split(' '));
  const blocks = ['0 0 0; 2/3 0 0; 0 2/3 0', '1 0; 0 1; 1 0', '2/3 0 2/3; 0 2/3 0', '0 1; 1 0'];
  const cycle = general([0, '1/3', '2/3'], ...blocks.map(rows));
  expect(analyze(cycle).imaginaryStabilityInterval).toBeCloseTo(3, 12);
  // Two copies of the midpoint rule, of which the second may feed the first.
  const coupled = (x) =>
    general(['1/2', '1/2'], ...[`1/2 0; 0 1/2`, '1 0; 0 1', `1 ${x}; 0 1`, '1 0; 0 1'].map(rows));
  expect(analyze(coupled(0)).aStable).toBe(true);
  expect(analyze(coupled(1))).toMatchObject({ aStable: false, imaginaryStabilityInterval: 0 });
});
