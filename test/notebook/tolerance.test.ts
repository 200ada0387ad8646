import { expect, it } from 'vitest';
import { analyze } from '../../src/core/index.ts';
import { judgeRequirements } from '../../src/notebook/exercise/requirements.ts';

it('lets no tolerance solve an exercise', () => {
  const report = analyze({ form: 'runge-kutta', A: [['0.49']], b: ['1'], tolerance: '0.1' });
  expect(report.aStable).toBe(true);
  expect(judgeRequirements({ method: 'm', aStable: true }, report)).toMatchObject([
    { met: false, found: expect.stringContaining('without a tolerance') },
  ]);
});
