import { test } from '@playwright/test';
import { extent } from '../../src/core/algebra/box.ts';
import { complex, modulus, type Complex } from '../../src/core/algebra/complex.ts';
import { range } from '../../src/core/algebra/field.ts';
import { polynomialRoots } from '../../src/core/algebra/roots.ts';
import { characteristicOf } from '../../src/core/methods/region.ts';
import { loweredDoubles } from '../../src/core/methods/values.ts';
import { polynomialAt } from '../../src/core/stability/region/characteristic.ts';
import { naturalView } from '../../src/core/stability/region/natural-view.ts';
import { traceRegion } from '../../src/core/stability/region/region.ts';
import { referenceMethods } from '../fixtures/methods.ts';
import { pointwiseModuli } from '../fixtures/stability-matrix.ts';
import { percentile, record, state, timesOf } from './measure.ts';

const GRID = 200;
const PIXELS = 600;
/** The whole grid would take minutes: one column of it is timed, and counted 200 times. */
const COLUMN = 0.37;

const median = (values: number[]) => percentile(values, 50);

test('tracing against a grid', () => {
  const times = referenceMethods().map(({ method }) => {
    const phi = characteristicOf(method);
    const view = naturalView(phi);
    const { left, right, bottom, top } = view;
    const window = { ...view, pixel: extent(view) / PIXELS };
    const column = range(GRID).map((k) =>
      complex(left + (right - left) * COLUMN, bottom + ((top - bottom) * (k + 0.5)) / GRID),
    );
    const onGrid = (test: (z: Complex) => unknown) => GRID * timesOf(() => column.map(test), 1)[0];
    const lowered = loweredDoubles(method);
    let roots: Complex[] = [];
    return {
      tracing: median(timesOf(() => traceRegion(characteristicOf(method), window), 3)),
      eigenvalues: onGrid((z) => pointwiseModuli(lowered, z)),
      roots: onGrid((z) =>
        Math.max(...(roots = polynomialRoots(polynomialAt(phi, z), roots)).map(modulus)),
      ),
    };
  });
  record(
    'Φ and tracing, each method',
    times.map(({ tracing }) => tracing),
  );
  record(
    `Eigenvalues of M(z) on ${GRID} × ${GRID} points`,
    times.map(({ eigenvalues }) => eigenvalues),
  );
  const ratio = (baseline: 'eigenvalues' | 'roots') =>
    median(times.map((time) => time[baseline] / time.tracing));
  state('Tracing is faster than that, at the median', ratio('eigenvalues'), 'times', { least: 50 });
  state('  and than roots of Φ on the grid, from warm starts', ratio('roots'), 'times');
});
