import { readTypedProblem } from '../../../src/core/formats/problem-file.ts';
import { findProblem } from '../../../src/core/problems/catalogue.ts';
import { changeProblem, readProblem, type Changes } from '../../../src/core/problems/problem.ts';
import { compileProblem, type OdeSystem } from '../../../src/core/problems/system.ts';
import type { Run } from '../../../src/core/solvers/solve.ts';
import { referenceMethods } from '../../fixtures/methods.ts';

export const METHODS = referenceMethods();

export const CONVERGENT = METHODS.filter(({ expected }) => expected.zeroStable !== false)
  .map(({ method, expected }) => ({ method, order: Number(expected.order) }))
  .filter(({ order }) => order > 0);

export function method(id: string) {
  const found = METHODS.find((entry) => entry.method.id === id);
  if (!found) throw new Error(`no method ${id}`);
  return found.method;
}

export function system(id: string, changes: Changes = {}): OdeSystem {
  const problem = findProblem(id);
  if (!problem) throw new Error(`no problem ${id}`);
  return compileProblem(changeProblem(problem, changes));
}

export const typed = (text: string) => compileProblem(readTypedProblem(text));

export const scalar = (equation: string, initial: string, interval = ['0', '1']) =>
  compileProblem(
    readProblem({ variables: ['y'], equations: [equation], initial: [initial], interval }),
  );

/** Nonlinear, non-autonomous and coupled, so that no elementary differential vanishes. */
export const GENERAL = compileProblem(
  readProblem({
    variables: ['x', 'y'],
    definitions: { u: 'sin(2*t+1)', v: 'cos(3*t/2)' },
    equations: [
      '2*cos(2*t+1) + (sin(x*y) - sin(u*v))/2 + (y - v)/2',
      '-3/2*sin(3*t/2) - (exp(x/2+y/4) - exp(u/2+v/4))',
    ],
    initial: ['sin(1)', '1'],
    interval: ['0', '4'],
    exact: ['sin(2*t+1)', 'cos(3*t/2)'],
  }),
);

export function exactAt({ exact, dimension }: OdeSystem, t: number): Float64Array {
  if (!exact) throw new Error('no exact solution');
  const y = new Float64Array(dimension);
  exact(t, y);
  return y;
}

export const distance = (x: ArrayLike<number>, y: ArrayLike<number>) =>
  Math.max(...Array.from(x, (entry, k) => Math.abs(entry - y[k])));

export const endError = (run: Run, problem: OdeSystem) => distance(run.y, exactAt(problem, run.t));
