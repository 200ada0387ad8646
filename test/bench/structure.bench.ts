import { test } from '@playwright/test';
import { selectDummies, systemJacobian } from '../../src/core/dae/reduction/dummies.ts';
import { structureOf } from '../../src/core/dae/reduction/pantelides.ts';
import { reduce } from '../../src/core/dae/reduction/reduce.ts';
import { residualsOf } from '../../src/core/problems/implicit/residuals.ts';
import { chainOfPendulums, typed } from '../core/dae/models.ts';
import { record, timesOf } from './measure.ts';

test('a chain of 100 pendulums', () => {
  const problem = typed(chainOfPendulums(100));
  const target = { percent: 50, ms: 1000 };
  record(
    '100 pendulums: formulas, Pantelides and blocks',
    timesOf(() => structureOf(residualsOf(problem)), 8),
    target,
  );
  record(
    '100 pendulums: also initial values and dummies',
    timesOf(() => {
      const { differentiated, z0 } = reduce(problem);
      selectDummies(differentiated.structure.nu, systemJacobian(differentiated, 0, z0));
    }, 3),
    target,
  );
});
