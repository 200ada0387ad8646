import fc from 'fast-check';
import { expect, test } from 'vitest';
import { integers } from '../../../src/core/algebra/field.ts';
import {
  addMultiple,
  apply,
  characteristicPolynomial,
  identity,
  mapMatrix,
  multiply,
  solve,
} from '../../../src/core/algebra/matrix.ts';
import { exactNumbers } from '../../../src/core/algebra/numbers.ts';
import { divide, gcd, polynomials, trim } from '../../../src/core/algebra/polynomial.ts';
import { fromNumber, rational, rationals as Q } from '../../../src/core/algebra/rational.ts';
import { firstFailure } from '../../../src/core/algebra/real-roots.ts';

const check = (...args) => fc.assert(fc.property(...args), { seed: 1895, numRuns: 150 });
const big = fc.tuple(fc.bigInt(), fc.bigInt({ min: 1n })).map(([n, d]) => rational(n, d));
const small = fc.integer({ min: -3, max: 3 }).map((n) => rational(n, 2));
const list = (n, item) => fc.array(item, { minLength: n, maxLength: n });
const square = fc.integer({ min: 1, max: 5 }).chain((n) => list(n, list(n, small)));

test('sums and products of fractions are in lowest terms', () => {
  check(big, big, (x, y) => {
    expect(Q.add(x, y)).toEqual(rational(x.n * y.d + y.n * x.d, x.d * y.d));
    expect(Q.mul(x, y)).toEqual(rational(x.n * y.n, x.d * y.d));
    expect(Q.sub(x, x)).toEqual(Q.zero);
  });
});

test('a double survives the trip through a fraction', () => {
  check(
    fc.double({ min: 1e-290, max: 1e300, noNaN: true }),
    (x) => Q.toNumber(fromNumber(x)) === x,
  );
});

test('a matrix is a root of its characteristic polynomial', () => {
  check(square, (A) => {
    const I = identity(Q, A.length);
    const value = characteristicPolynomial(Q, A).reduceRight(
      (total, x) => multiply(Q, total, A).map((row, i) => addMultiple(Q, row, x, I[i])),
      mapMatrix(A, () => Q.zero),
    );
    expect(value.flat().every(Q.isZero)).toBe(true);
  });
});

test('elimination solves a solvable system of any rank, and finds its kernel', () => {
  check(square, list(5, small), (A, x) => {
    const b = apply(Q, A, x);
    const solution = solve(Q, A, b);
    expect(apply(Q, A, solution.x)).toEqual(b);
    expect(solution.kernel.length > 0).toBe(Q.isZero(characteristicPolynomial(Q, A)[0]));
    for (const v of solution.kernel) expect(apply(Q, A, v).every(Q.isZero)).toBe(true);
  });
});

test('the gcd holds every common factor', () => {
  const polynomial = list(4, small)
    .map((p) => trim(Q, p))
    .filter((p) => p.length > 0);
  check(polynomial, polynomial, polynomial, (f, p, q) => {
    const { mul } = polynomials(Q);
    expect(divide(Q, gcd(Q, mul(f, p), mul(f, q)), f).remainder).toEqual([]);
  });
});

test('a polynomial first turns negative at its least positive root of odd multiplicity', () => {
  const roots = fc.uniqueArray(
    fc.tuple(fc.integer({ min: -20, max: 400 }), fc.integer({ min: 1, max: 3 })),
    { selector: ([n]) => n, maxLength: 6 },
  );
  check(roots, fc.constantFrom(1, 7, 16, 1e6), (list, d) => {
    const factors = list.flatMap(([n, times]) =>
      Array(times).fill([Math.abs(n), n > 0 ? -d : d].map(BigInt)),
    );
    const p = factors.reduce(polynomials(integers).mul, [1n]);
    const least = (keep) =>
      Math.min(...list.filter(([n, times]) => n > 0 && keep(times)).map(([n]) => n / d));
    expect(firstFailure(exactNumbers, [p])?.end ?? Infinity).toBe(least((times) => times % 2));
    expect(firstFailure(exactNumbers, [p], Infinity, () => true)?.end ?? Infinity).toBe(
      least(() => true),
    );
  });
});
