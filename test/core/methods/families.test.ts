import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { precise } from '../../../src/core/algebra/elementary.ts';
import { power, range } from '../../../src/core/algebra/field.ts';
import { dot } from '../../../src/core/algebra/matrix.ts';
import { rational, rationals as Q } from '../../../src/core/algebra/rational.ts';
import { findMethod, loadMethod } from '../../../src/core/methods/catalogue.ts';
import { collocation } from '../../../src/core/methods/families/collocation.ts';
import { FAMILIES } from '../../../src/core/methods/families/families.ts';
import { member } from '../../../src/core/methods/families/family.ts';
import { bdf, bestSigma } from '../../../src/core/methods/families/multistep.ts';
import { predictorCorrector } from '../../../src/core/methods/families/predictor-corrector.ts';
import { listCoefficients, type Method } from '../../../src/core/methods/method.ts';
import { readMethod } from '../../../src/core/methods/schema.ts';
import { valuesIn } from '../../../src/core/methods/values.ts';
import { referenceMethods } from '../../fixtures/methods.ts';

/** Generated afresh, also where the catalogue stores a method under this id. */
function generated(id: string): Method | undefined {
  for (const family of FAMILIES) {
    const values = family.read(id);
    if (values) return member(family, values);
  }
}

function expectSame(actual: Method | undefined, expected: Method): void {
  const [x, y] = [readMethod(actual), expected].map((m) => listCoefficients(valuesIn(precise, m)));
  expect(x.map(({ place }) => place)).toEqual(y.map(({ place }) => place));
  const gaps = x.map(({ entry }, i) => Math.abs(precise.toNumber(entry - y[i].entry)));
  expect(Math.max(...gaps)).toBeLessThan(1e-59);
}

describe('generated families', () => {
  const stored = referenceMethods().filter(({ method }) => method.id !== 'taylor-2');
  const twins = stored.filter(({ method }) => FAMILIES.some((family) => family.read(method.id)));

  it.each(twins.map(({ method }) => method))('reproduce the stored $id', (method) => {
    expectSame(generated(method.id), method);
  });

  it.each([
    ['gauss-1', 'implicit-midpoint'],
    ['radau-iia-1', 'backward-euler'],
    ['lobatto-iiia-2', 'trapezoidal'],
    ['nystrom-2', 'leapfrog'],
    ['nystrom-5', 'gi-nystrom5'],
    ['milne-2', 'milne-simpson'],
    ['milne-4', 'gi-milne4'],
    ['adams-moulton-6', 'gi-am6'],
    ['collocation-at-1over4_0.5_3over4', 'collocation-quarters'],
    ['collocation-at-(3-sqrt(3))over6_(3plussqrt(3))over6', 'gauss-2'],
  ])('%s is %s', async (id, other) => {
    expectSame(generated(id), await loadMethod(other));
  });

  it.each(FAMILIES)('$title has a valid member at each end of its range', (family) => {
    for (const end of ['min', 'max'] as const) {
      const values = family.settings.map(({ range, initial }) => String(range?.[end] ?? initial));
      expect(family.read(family.id(values))).toEqual(values);
      expect(() => readMethod(member(family, values))).not.toThrow();
    }
  });

  it.each([
    ['gauss', 0],
    ['radau-ia', 1],
    ['radau-iia', 1],
    ['lobatto-iiic', 2],
  ])('%s keeps 60 digits at 64 stages', async (prefix, ends) => {
    const tableau = valuesIn(precise, await loadMethod(`${prefix}-64`));
    if (tableau.form !== 'runge-kutta') throw new Error('not a tableau');
    const { A, b, c = [] } = tableau;
    const defect = (weights: bigint[], end: bigint, k: number) => {
      const quadrature = dot(
        precise,
        weights,
        c.map((x) => power(precise, x, k - 1)),
      );
      return Math.abs(precise.toNumber(quadrature - power(precise, end, k) / BigInt(k)));
    };
    expect(c).toEqual(c.toSorted((x, y) => Number(x - y)));
    expect(defect(b, precise.one, 128 - ends)).toBeLessThan(1e-58);
    expect(Math.max(...A.map((row, i) => defect(row, c[i], 63)))).toBeLessThan(1e-58);
  });

  it('writes what is rational as a fraction', () => {
    expect(findMethod('lobatto-iiia-4')).toMatchObject({ b: ['1/12', '5/12', '5/12', '1/12'] });
    expect(findMethod('pade-1-2')).toMatchObject({ p: ['1', '1/3'], q: ['1', '-2/3', '1/6'] });
    expect(collocation(['1/3', '1'])).toMatchObject({ b: ['3/4', '1/4'] });
  });
});

describe('bestSigma', () => {
  it('gives any consistent ρ of degree k order k, or k + 1 if implicit', () => {
    const lower = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1, maxLength: 7 });
    const property = fc.property(lower, fc.boolean(), (rest, explicit) => {
      const rho = [...rest, -rest.reduce((x, y) => x + y)].map((x) => rational(x));
      const sigma = bestSigma(Q, rho, explicit);
      const powers = (q: number) => rho.map((_, j) => rational(j ** q));
      if (explicit) expect(sigma.at(-1)).toEqual(Q.zero);
      for (const q of range(rest.length + Number(!explicit))) {
        const slope = Q.mul(rational(q + 1), dot(Q, sigma, powers(q)));
        expect(dot(Q, rho, powers(q + 1))).toEqual(slope);
      }
    });
    fc.assert(property, { seed: 1 });
  });

  it('refuses a ρ that does not vanish at 1', () => {
    expect(() => bestSigma(Q, [Q.one, Q.one], true)).toThrow('ρ(1) = 0');
  });
});

it('refuses an implicit predictor', () => {
  expect(() => predictorCorrector(Q, bdf(Q, 1), bdf(Q, 2), 1, true)).toThrow('must be explicit');
});
