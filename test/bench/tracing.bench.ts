import { test } from '@playwright/test';
import { extent } from '../../src/core/algebra/box.ts';
import { complex, modulus, type Complex } from '../../src/core/algebra/complex.ts';
import { range } from '../../src/core/algebra/field.ts';
import { polynomialRoots } from '../../src/core/algebra/roots.ts';
import { loweredDoubles } from '../../src/core/methods/values.ts';
import { characteristicOf, polynomialAt } from '../../src/core/stability/region/characteristic.ts';
import { naturalView } from '../../src/core/stability/region/framing.ts';
import { traceRegion } from '../../src/core/stability/region/region.ts';
import { referenceMethods } from '../fixtures/methods.ts';
import { pointwiseModuli } from '../fixtures/stability-matrix.ts';
import { record, timesOf } from './measure.ts';

const IDS = ['rk4', 'dormand-prince-5-4', 'radau-iia-3', 'bdf-5', 'dimsim-type2-p4'];
const GRID = 200;
const PIXELS = 600;

for (const { method } of referenceMethods().filter(({ method }) => IDS.includes(method.id))) {
  test(method.id, () => {
    const phi = characteristicOf(method);
    const view = naturalView(phi);
    const { left, right, bottom, top } = view;
    const window = { ...view, pixel: extent(view) / PIXELS };
    const grid = range(GRID ** 2).map((k) =>
      complex(
        left + ((right - left) * (k % GRID)) / GRID,
        bottom + ((top - bottom) * Math.floor(k / GRID)) / GRID,
      ),
    );
    const lowered = loweredDoubles(method);
    let roots: Complex[] = [];
    const radius = (z: Complex) =>
      Math.max(...(roots = polynomialRoots(polynomialAt(phi, z), roots)).map(modulus));

    record(
      `${method.id}: Φ and tracing`,
      timesOf(() => traceRegion(characteristicOf(method), window), 200),
    );
    record(
      `${method.id}: grid, roots of Φ, warm starts`,
      timesOf(() => grid.map(radius), 4),
    );
    record(
      `${method.id}: grid, eigenvalues of M(z)`,
      timesOf(() => grid.map((z) => pointwiseModuli(lowered, z)), 1),
    );
  });
}
