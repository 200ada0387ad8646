import { expect, it } from 'vitest';
import { readTwoStepEstimator } from '../../../src/core/formats/two-step.ts';
import { analyze } from '../../../src/core/report/analyze.ts';

const ESTIMATOR = {
  base: 'radau-iia-2',
  yPrevious: '-1/13',
  stagesPrevious: ['2/13', '0'],
  slopesPrevious: ['0', '0'],
  yCurrent: '14/13',
  stagesCurrent: ['-2/13', '0'],
  slopesCurrent: ['11/13', '3/13'],
};

it("gives the error constant of Cellier and Kofman's formula, over the double step", () => {
  expect(analyze(readTwoStepEstimator(ESTIMATOR))).toMatchObject({
    order: 3,
    errorConstant: '7/3744',
    radiusAtInfinity: '1/13',
  });
});

it('refuses a formula that does not keep a constant', () => {
  expect(() => readTwoStepEstimator({ ...ESTIMATOR, yCurrent: '1' })).toThrow(/add up to 1/);
});
