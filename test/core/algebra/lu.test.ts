import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BandMatrix, LU } from '../../../src/core/algebra/lu.ts';

function fill<M extends BandMatrix>(M: M, band: number, entry: (i: number, j: number) => number) {
  for (let i = 0; i < M.size; i++) {
    for (let j = Math.max(0, i - band); j <= Math.min(M.size - 1, i + band); j++) {
      M.entries[M.row(i) + j] = entry(i, j);
    }
  }
  return M;
}

describe('LU', () => {
  it('leaves a residual at rounding level, full or banded', () => {
    const sizes = [fc.integer({ min: 1, max: 30 }), fc.nat(6), fc.nat(1000)] as const;
    const solves = (n: number, band: number, seed: number) => {
      const entry = (i: number, j: number) =>
        Math.abs(i - j) > band ? 0 : Math.sin(1 + seed + 7 * i * i + 3 * j * j + i * j);
      for (const lu of [new LU(n), new LU(n, band)]) {
        expect(fill(lu, band, entry).factor()).toBe(true);
        const x = Float64Array.from({ length: n }, (_, i) => i + 1);
        lu.solve(x);
        const residuals = x.map((_, i) => x.reduce((sum, xj, j) => sum + entry(i, j) * xj, -i - 1));
        expect(Math.hypot(...residuals)).toBeLessThan(1e-14 * (n + Math.hypot(...x)));
      }
    };
    fc.assert(fc.property(...sizes, solves), { seed: 1, numRuns: 100 });
  });

  it('exchanges rows when the diagonal is zero', () => {
    const lu = fill(new LU(10, 1), 1, (i, j) => (i === j ? 0 : 1));
    const x = Float64Array.of(1, 2, 2, 2, 2, 2, 2, 2, 2, 1);
    expect(lu.factor()).toBe(true);
    lu.solve(x);
    expect([...x]).toEqual(Array(10).fill(1));
  });

  it('reports a singular matrix', () => {
    expect(fill(new LU(3), 3, (i, j) => (i + 1) * 2 ** j).factor()).toBe(false);
  });

  it('stores a band in space linear in the size', () => {
    expect(new LU(2000, 2).entries.length).toBe(2000 * 7);
  });

  it('multiplies banded matrices', () => {
    const D = fill(new BandMatrix(12, 1), 1, (i, j) => (i === j ? -2 : 1));
    const square = new BandMatrix(12, 2);
    square.setProduct(D, D);
    expect([3, 4, 5, 6, 7].map((j) => square.entries[square.row(5) + j])).toEqual([
      1, -4, 6, -4, 1,
    ]);
  });
});
