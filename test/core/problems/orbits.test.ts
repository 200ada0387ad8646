import { expect, test } from 'vitest';
import { findProblem } from '../../../src/core/problems/catalogue.ts';
import { compileProblem } from '../../../src/core/problems/system.ts';
import { referenceSolution } from '../../../src/core/studies/reference.ts';

test.each(['arenstorf', 'kepler'])('the orbit of %s closes', (id) => {
  const problem = findProblem(id);
  if (!problem) throw new Error(`no problem ${id}`);
  const system = compileProblem(problem);
  const { y } = referenceSolution(system, [system.tEnd]);
  expect(y).toHaveLength(4);
  y.forEach(([value], i) => expect(value).toBeCloseTo(system.y0[i], 7));
});
