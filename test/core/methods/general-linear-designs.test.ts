import { describe, expect, test } from 'vitest';
import { complex, modulus, polar } from '../../../src/core/algebra/complex.ts';
import { precise } from '../../../src/core/algebra/elementary.ts';
import { range, sum, taylorTerm } from '../../../src/core/algebra/field.ts';
import { mapMatrix } from '../../../src/core/algebra/matrix.ts';
import { rationals } from '../../../src/core/algebra/rational.ts';
import { loadCatalogue, loadMethod } from '../../../src/core/methods/catalogue.ts';
import { designed, designsOf } from '../../../src/core/methods/designs/designs.ts';
import { dimsim, type DimsimSettings } from '../../../src/core/methods/designs/dimsim.ts';
import { withRungeKuttaStability } from '../../../src/core/methods/designs/runge-kutta-stability.ts';
import { nilpotentLambdas } from '../../../src/core/methods/designs/type-4.ts';
import { stabilityPolynomial } from '../../../src/core/methods/lower.ts';
import type { Design, Method } from '../../../src/core/methods/method.ts';
import { constantOf, loweredDoubles, valuesIn } from '../../../src/core/methods/values.ts';
import { analyze } from '../../../src/core/report/analyze.ts';
import { rootsAt, sectorAngle } from '../../../src/core/stability/angle.ts';
import tables from '../../fixtures/tables/general-linear-designs.json' with { type: 'json' };

const numberOf = (text: string) => rationals.toNumber(constantOf(text).value);
const build = (design: Design) => designed({ design });
const catalogue = (await loadCatalogue()).map(({ method }) => method);
const designOf = (method: Method, kind: string) =>
  designsOf(method).find((design) => design.kind === kind);
const phiOf = (method: Method) =>
  mapMatrix(stabilityPolynomial(precise, valuesIn(precise, method)), precise.toNumber);

describe('type 4', () => {
  const member = (family: string, p: number, lambda: unknown) => {
    const s = family === 'extra-stage' ? p + 1 : p;
    return build({
      kind: 'type-4',
      family,
      lambda: String(lambda),
      c: range(s).map((i) => `${i + 2 - s}`),
    });
  };

  /** Φ(eᶻ, z) = Φ_w(1, 0) C z^(p+1) + …, and the terms before it vanish. */
  function errorConstant(method: Method, p: number): number {
    const phi = stabilityPolynomial(precise, valuesIn(precise, method));
    const term = (n: number) =>
      precise.toNumber(
        sum(
          precise,
          phi.flatMap((row, j) =>
            row.map((x, k) => precise.mul(x, taylorTerm(precise, precise.fromInteger(j), n - k))),
          ),
        ),
      );
    for (const n of range(p + 1)) expect(term(n)).toBeCloseTo(0, 30);
    return (
      term(p + 1) /
      precise.toNumber(
        sum(
          precise,
          phi.map((row, j) => BigInt(j) * (row[0] ?? 0n)),
        ),
      )
    );
  }

  const others = /two-lambdas|p3-stiffly-accurate/;
  test.each(catalogue.filter(({ id }) => id.startsWith('dimsim-type4') && !others.test(id)))(
    'the design reproduces $id',
    (method) => {
      expect(designOf(method, 'type-4')).toBeDefined();
    },
  );

  test.each(tables['type4-rank1-error-constants'].recomputed)(
    'rank 1, order %i: α vanishes at %f',
    (p, lambda, C) => {
      const zero = nilpotentLambdas(p).find((x) => Math.abs(numberOf(x) - lambda) < 1e-6) ?? '0';
      expect(numberOf(zero)).toBeCloseTo(lambda, 9);
      expect(errorConstant(member('rank-1', p, zero), p) / C).toBeCloseTo(1, 3);
    },
  );

  test.each([
    ...tables['type4-rank2-error-constants'].recomputed.map((row) => ['rank-2', ...row]),
    ...tables['type4-extra-stage-error-constants'].recomputed.map((row) => ['extra-stage', ...row]),
  ] as [string, number, string, number][])(
    '%s, order %i, λ = %s: the error constant',
    (family, p, lambda, C) => {
      expect(errorConstant(member(family, p, lambda), p) / C).toBeCloseTo(1, 3);
    },
  );

  // The tables sample the imaginary axis, and so overshoot some upper ends by up to 0.005.
  test.each([
    ...tables['type4-rank2-intervals'].recomputed.map((row) => ['rank-2', ...row]),
    ...tables['type4-extra-stage-intervals'].recomputed.map((row) => ['extra-stage', ...row]),
  ] as [string, number, number, number][])(
    '%s, order %i: A-stable from %f to %f',
    (family, p, from, to) => {
      const isStable = (lambda: number) => {
        const phi = phiOf(member(family, p, lambda.toFixed(4)));
        return range(200).every((k) =>
          rootsAt(phi, complex(0, 0.01 * 3200 ** (k / 199))).every((w) => modulus(w) <= 1 + 1e-13),
        );
      };
      expect([from - 0.001, from + 0.001, to - 0.005, to + 0.005].map(isStable)).toEqual([
        false,
        true,
        true,
        false,
      ]);
    },
  );

  test('a method opened by its design stays L-stable', async () => {
    const design = designOf(await loadMethod('dimsim-type4-p5-unit'), 'type-4') as Design;
    expect(analyze(build(design))).toMatchObject({ order: 5, stageOrder: 5, lStable: true });
  });

  test('λ may be a parameter, and fractions stay exact', () => {
    const design = { kind: 'type-4', family: 'extra-stage', lambda: 'l', c: ['0', '1'] };
    const method = designed({ design, parameters: { l: { value: '7/10' } } });
    expect(analyze(method)).toMatchObject({ order: 1, lStable: true, errorConstant: '-11/100' });
  });

  test('refusals name the setting', () => {
    expect(() => member('rank-2', 3, '1/2')).toThrow(/lambda.*1\/2/);
    expect(() => member('rank-2', 2, 1)).toThrow(/c.*at least 3/);
  });
});

describe('IRKS', () => {
  test.each(catalogue.filter(({ id }) => id.startsWith('irks')))(
    'the design reproduces $id',
    (method) => {
      const found = build(designOf(method, 'irks') as Design);
      expect(analyze(found)).toMatchObject({ basis: 'exact', rkStable: true });
    },
  );

  test.each([
    {
      lambda: '1/4',
      c: ['1/5', '1/2', '3/4', '1'],
      beta: ['1/3', '-1/7', '1/9'],
      ordering: ['4', '2', '3'],
    },
    { lambda: 'sqrt(2)/3', c: ['1/3', '2/3', '1'] },
    { lambda: '1/3', c: range(6).map((i) => `${i + 1}/6`) },
  ])('λ = $lambda gives Runge–Kutta stability', (settings) => {
    const p = settings.c.length - 1;
    expect(analyze(build({ kind: 'irks', ...settings }))).toMatchObject({
      order: p,
      stageOrder: p,
      rkStable: true,
    });
  });

  test('an explicit method has the error constant that was asked for', () => {
    const design = {
      kind: 'irks',
      lambda: '0',
      c: ['1/3', '2/3', '1'],
      beta: ['1/2', '0'],
      errorConstant: '1/24',
    };
    expect(analyze(build(design))).toMatchObject({
      order: 2,
      rkStable: true,
      errorConstant: '1/24',
    });
  });

  test('choices that determine no method are refused', () => {
    const design = { kind: 'irks', lambda: '1/4', c: ['0', '1/2', '1'] };
    expect(() => build(design)).toThrow(/no IRKS method/);
    expect(() => build({ ...design, ordering: ['2', '2'] })).toThrow(/ordering/);
  });
});

describe('the solve for Runge–Kutta stability', () => {
  const solved = (settings: DimsimSettings) => withRungeKuttaStability(settings, new Map());

  test('finds fractions as fractions', () => {
    const near = { c: ['0', '1'], A: [['0'], ['1.7', '0']], v: ['0.4'] };
    expect(solved(near)).toEqual({ c: ['0', '1'], A: [['0'], ['2', '0']], v: ['1/2'] });
  });

  test.each([
    'dimsim-type1-p3',
    'dimsim-type1-p4-refined',
    'dimsim-type2-p3-refined',
    'dimsim-type2-p4-refined',
  ])('recovers %s from three decimals', async (id) => {
    const method = await loadMethod(id);
    const { c, A, v } = dimsim.guess(method) as DimsimSettings;
    const cut = (entry: string) => numberOf(entry).toFixed(3);
    const near = { c, A: mapMatrix(A, (x, i, j) => (i === j ? x : cut(x))), v: v.map(cut) };
    const found = build({ kind: 'dimsim', ...solved(near) });
    const B = loweredDoubles(method)
      .B.flat()
      .map((x) => expect.closeTo(x, 9));
    expect(loweredDoubles(found).B.flat()).toEqual(B);
    expect(analyze(found)).toMatchObject({ order: c.length, rkStable: true });
  });

  test.each(['dimsim-type1-p4', 'dimsim-type1-p4-midpoints', 'dimsim-type2-p3', 'dimsim-type2-p4'])(
    'refines the printed digits of %s',
    async (id) => {
      const near = designOf(await loadMethod(id), 'dimsim') as Design & DimsimSettings;
      expect(analyze(build({ kind: 'dimsim', ...solved(near) })).rkStable).toBe(true);
    },
  );

  test('says so where there is none', () => {
    // With c = (0, 1) the solution is a = 2/(1 + 2λ).
    const settings = { c: ['0', '1'], A: [['-1/2'], ['1', '-1/2']], v: ['1/2'] };
    expect(() => solved(settings)).toThrow(/found no Runge–Kutta stability/);
  });
});

describe('extended BDF', () => {
  const rows = tables['mebdf-angles'].recomputed.flatMap(({ family, alpha }) =>
    alpha.flatMap((angle, i) =>
      angle === null || (i < 3 && family.includes('p')) ? [] : { family, k: i + 1, angle },
    ),
  );
  test.each(rows)('$family with $k steps has the angle $angle', async ({ family, k, angle }) => {
    const listed = await loadMethod(`${family}-${k}`);
    const method = family === 'bdf' ? listed : build(designOf(listed, 'extended-bdf') as Design);
    // Three are unstable near ∞, and the table gives their angle for |z| ≤ 100.
    if (!['pmebdf-7', 'pmebdf-8', 'fpmebdf-6'].includes(listed.id)) {
      return expect(sectorAngle(phiOf(method))).toBeCloseTo(angle, 2);
    }
    const phi = phiOf(method);
    const isStable = (degrees: number) =>
      range(1500).every((i) =>
        rootsAt(phi, polar(100 ** (i / 750 - 1), Math.PI * (1 - degrees / 180))).every(
          (w) => modulus(w) <= 1,
        ),
      );
    expect([angle - 0.02, angle + 0.02].map(isStable)).toEqual([true, false]);
  });

  test('a perturbation may be a parameter', () => {
    const design = { kind: 'extended-bdf', modified: true, b: ['0', 'b2'] };
    const method = designed({ design, parameters: { b2: { value: '1/5' } } });
    expect(loweredDoubles(method).B[1]).toEqual([0.2, 0, -0.2]);
    expect(analyze(method).order).toBe(3);
  });
});
