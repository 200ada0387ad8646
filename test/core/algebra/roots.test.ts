import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  add,
  complex,
  modulus,
  mul,
  polar,
  sub,
  type Complex,
} from '../../../src/core/algebra/complex.ts';
import { eigenvalues } from '../../../src/core/algebra/eigenvalues.ts';
import { range } from '../../../src/core/algebra/field.ts';
import { matrix } from '../../../src/core/algebra/matrix.ts';
import { polynomialRoots } from '../../../src/core/algebra/roots.ts';

const ZERO = complex(0);
const real = (xs: number[]) => xs.map((x) => complex(x));

const withRoots = (roots: Complex[]) =>
  roots.reduce((p, z) => [ZERO, ...p].map((c, k) => sub(c, mul(z, p[k] ?? ZERO))), [complex(1)]);

function expectSame(found: Complex[], wanted: Complex[], tolerance: number) {
  expect(found).toHaveLength(wanted.length);
  const left = [...found];
  for (const z of wanted) {
    left.sort((a, b) => modulus(sub(b, z)) - modulus(sub(a, z)));
    expect(modulus(sub(left.pop() ?? ZERO, z))).toBeLessThanOrEqual(tolerance * modulus(z));
  }
}

const part = fc.integer({ min: -5, max: 5 });
const point = fc.tuple(part, part).map(([re, im]) => complex(re, im));
const distinct = fc.uniqueArray(point, { maxLength: 8, selector: (z) => `${z.re} ${z.im}` });

describe('polynomialRoots', () => {
  test('recovers the roots that a polynomial was made from, from any start', () => {
    const property = fc.property(distinct, (roots) => {
      expectSame(polynomialRoots(withRoots(roots)), roots, 1e-9);
      expectSame(polynomialRoots(withRoots(roots), real(roots.map(() => 1))), roots, 1e-9);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test('takes zeros at either end', () => {
    expectSame(polynomialRoots(real([0, 0, -2, 1, 0, 0])), real([0, 0, 2]), 1e-15);
    expect(polynomialRoots(real([3, 0]))).toEqual([]);
    expect(polynomialRoots(real([0, 0]))).toEqual([]);
  });

  test('finds roots of very different sizes to full relative accuracy', () => {
    const roots = [-60, -20, 0, 30, 70].map((e) => polar(10 ** e, e));
    expectSame(polynomialRoots(withRoots(roots)), roots, 1e-13);
  });

  test('finds a root of multiplicity m to the m-th root of the rounding error', () => {
    const roots = real([1, 1, 1, 1, -2]);
    expectSame(polynomialRoots(withRoots(roots)), roots, 3 * 1e-15 ** (1 / 4));
  });
});

describe('eigenvalues', () => {
  test.each([2, 3, 4, 7, 32])('of the cyclic shift of size %i are the roots of unity', (n) => {
    const shift = matrix(n, n, (i, j) => complex(+(i === (j + 1) % n)));
    const unity = range(n).map((k) => polar(1, (2 * Math.PI * k) / n));
    expectSame(eigenvalues(shift), unity, 1e-13);
  });

  test('have the trace of A as their sum, and that of A² as the sum of their squares', () => {
    const entries = fc.array(point, { minLength: 36, maxLength: 36 });
    const property = fc.property(entries, fc.integer({ min: 1, max: 6 }), (xs, n) => {
      const A = matrix(n, n, (i, j) => xs[6 * i + j]);
      const values = eigenvalues(A);
      const gap = (a: Complex[], b: Complex[]) => modulus(sub(a.reduce(add), b.reduce(add)));
      const products = matrix(n, n, (i, j) => mul(A[i][j], A[j][i])).flat();
      expect(
        gap(
          values,
          range(n).map((i) => A[i][i]),
        ),
      ).toBeLessThan(1e-12);
      expect(
        gap(
          values.map((w) => mul(w, w)),
          products,
        ),
      ).toBeLessThan(1e-10);
    });
    fc.assert(property, { seed: 2, numRuns: 200 });
  });
});
