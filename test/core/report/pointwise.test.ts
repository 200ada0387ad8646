import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { complex, modulus, polar } from '../../../src/core/algebra/complex.ts';
import { rationals } from '../../../src/core/algebra/rational.ts';
import { stabilityPolynomial } from '../../../src/core/methods/lower.ts';
import { valuesIn } from '../../../src/core/methods/values.ts';
import { valueToNumber } from '../../../src/core/properties/properties.ts';
import { analyze } from '../../../src/core/report/analyze.ts';
import { rootsAt } from '../../../src/core/stability/angle.ts';
import { general, multistep, tableau } from './methods.ts';

describe('against the roots at single points', () => {
  const entry = fc.integer({ min: -6, max: 8 }).map((n) => `${n}/6`);
  const list = (n, item = entry) => fc.array(item, { minLength: n, maxLength: n });
  const sized = (build) => fc.integer({ min: 1, max: 3 }).chain(build);
  const toOne = (row) => [...row.slice(1), `1 - (${['0', ...row.slice(1)].join('+')})`];
  const small = fc.integer({ min: -2, max: 3 }).map((n) => `${n}/4`);
  const methods = fc.oneof(
    sized((s) => fc.tuple(list(s, list(s)), list(s))).map(([A, b]) => tableau(A, toOne(b))),
    sized((k) => fc.tuple(list(k, small), list(k + 1))).map(([a, beta]) =>
      multistep([...toOne(a).map((x) => `-(${x})`), 1], beta),
    ),
    sized((s) =>
      fc.tuple(
        list(s),
        list(s, list(s)),
        list(s, list(2)),
        list(2, list(s)),
        list(2, list(2, small)),
      ),
    ).map(([c, A, U, B, V]) => general(c, A, U, B, V.map(toOne))),
  );

  test('intervals, sectors and witnesses agree with them', () => {
    const seen = { aStable: 0, sector: 0, interval: 0 };
    fc.assert(
      fc.property(methods, (method) => {
        const report = analyze(method);
        const phi = stabilityPolynomial(rationals, valuesIn(rationals, method)).map((row) =>
          row.map(rationals.toNumber),
        );
        const radius = (z) => Math.max(...rootsAt(phi, z).map(modulus));
        const expectStable = (angle, end) => {
          for (let k = 1; k < 30; k++) {
            const t = end === Infinity ? Math.tan(k * 0.0541) : (end * (k - 0.013)) / 29.5;
            expect(radius(polar(t, angle))).toBeLessThan(1 + 1e-6);
          }
        };
        const [real, imaginary] = [
          report.realStabilityInterval,
          report.imaginaryStabilityInterval,
        ].map(valueToNumber);
        if (real > 0) expectStable(Math.PI, real);
        if (imaginary > 0) expectStable(Math.PI / 2, imaginary);
        if (report.alphaDegrees > 0) {
          for (const part of [0.3, 0.7, 0.999])
            expectStable(Math.PI * (1 - (part * report.alphaDegrees) / 180), Infinity);
        }
        if (real > 0 && real < Infinity)
          expect(radius(complex(-real * (1 + 1e-6)))).toBeGreaterThan(1);
        const witness = report.witnesses.aStable;
        if (witness && !/multiple|meet/.test(witness.text)) {
          expect(witness.z.re).toBeLessThanOrEqual(0);
          expect(radius(witness.z)).toBeGreaterThan(1);
        }
        seen.aStable += report.aStable;
        seen.sector += report.alphaDegrees > 0 && !report.aStable;
        seen.interval += real > 0 && real < Infinity;
      }),
      { seed: 1963, numRuns: 400 },
    );
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(3);
  });
});
