import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exactNumbers as F } from '../../../src/core/algebra/numbers.ts';
import { polynomials } from '../../../src/core/algebra/polynomial.ts';
import { rational } from '../../../src/core/algebra/rational.ts';
import { locusInstability } from '../../../src/core/stability/locus.ts';
import { firstInstability } from '../../../src/core/stability/verdicts.ts';

const P = polynomials(F);

test('the first crossing of the locus is where the general test first fails', () => {
  const factor = fc.integer({ min: -5, max: 6 }).map((n) => [rational(n, 6), F.one]);
  const weight = fc.integer({ min: -2, max: 4 }).map((n) => rational(n, 3));
  const parasites = fc.uniqueArray(factor, {
    minLength: 3,
    maxLength: 3,
    selector: ([x]) => F.toNumber(x),
  });
  let answered = 0;
  fc.assert(
    fc.property(parasites, fc.array(weight, { minLength: 5, maxLength: 5 }), (factors, sigma) => {
      const rho = factors.reduce(P.mul, [rational(-1), F.one]);
      const phi = rho.map((x, j) => [x, F.neg(sigma[j])]);
      // A term 0·z² turns the short cut off.
      const padded = phi.map((row) => [...row, F.zero]);
      for (const axis of ['real', 'imaginary'] as const) {
        const quick = locusInstability(F, phi, axis);
        if (!quick) continue;
        answered++;
        const end = firstInstability(F, padded, axis)?.end ?? Infinity;
        expect(Math.atan(quick.end)).toBeCloseTo(Math.atan(end), 12);
      }
    }),
    { seed: 1956, numRuns: 150 },
  );
  expect(answered).toBeGreaterThan(200);
});
