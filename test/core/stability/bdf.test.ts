import { expect, it } from 'vitest';
import { complex, div, evaluateAt, modulus, polar } from '../../../src/core/algebra/complex.ts';
import { doubles } from '../../../src/core/algebra/doubles.ts';
import { eigenvalues } from '../../../src/core/algebra/eigenvalues.ts';
import { range } from '../../../src/core/algebra/field.ts';
import { mapMatrix } from '../../../src/core/algebra/matrix.ts';
import { analyze, loadMethod } from '../../../src/core/index.ts';
import { lower } from '../../../src/core/methods/lower.ts';
import { valuesIn } from '../../../src/core/methods/values.ts';
import TABLES from '../../fixtures/tables/course-steps.json' with { type: 'json' };

it.each(TABLES['bdf-stability'])('BDF $k has its angle, abscissa and parasitic root', (row) => {
  const bdf = valuesIn(doubles, loadMethod(`bdf-${row.k}`));
  if (bdf.form !== 'multistep') throw new Error('not a multistep method');
  const roots = eigenvalues(mapMatrix(lower(doubles, bdf).V, (x) => complex(x)));
  const parasitic = roots.filter(({ re, im }) => Math.hypot(re - 1, im) > 1e-6);
  expect(Math.max(0, ...parasitic.map(modulus))).toBeCloseTo(row.parasiticRoot, 4);
  const report = analyze(`bdf-${row.k}`);
  expect(report.zeroStable).toBe(row.D !== null);
  if (row.D === null) return;
  expect(report.alphaDegrees).toBeCloseTo(row.alphaDegrees, 2);
  const circle = range(2000).map((i) => polar(1, (Math.PI * i) / 2000));
  const locus = circle.map((w) => div(evaluateAt(bdf.alpha, w), evaluateAt(bdf.beta, w)).re);
  expect(-Math.min(...locus)).toBeCloseTo(row.D, 3);
});
