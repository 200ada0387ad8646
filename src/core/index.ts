// The package's library entry. Whatever is exported here is a promise to its users.
import { readTypedProblem } from './formats/problem-file.ts';
import { requireMethod } from './methods/catalogue.ts';
import type { Method } from './methods/method.ts';
import { readMethod as readShape } from './methods/schema.ts';
import { SPECIALIST_METHODS } from './methods/specialist-methods.ts';
import { requireProblem } from './problems/catalogue.ts';
import { readProblem as readProblemShape, type Problem } from './problems/problem.ts';
import { compileProblem } from './problems/system.ts';
import { analyze as analyzeMethod } from './report/analyze.ts';
import type { Report } from './report/report.ts';
import type { Stats } from './solvers/contract.ts';
import type { Failure } from './solvers/failure.ts';
import { findSolver } from './solvers/schemes/table.ts';
import { solve as run } from './solvers/solve.ts';

export type { Method } from './methods/method.ts';
export type { Problem } from './problems/problem.ts';
export type { Value, Witness } from './properties/properties.ts';
export type { Report } from './report/report.ts';
export { Refusal } from './refusal.ts';

/** A copy of the catalogue's method with this id, such as `rk4` or `gauss-5`. */
export function loadMethod(id: string): Method {
  return structuredClone(requireMethod(id, SPECIALIST_METHODS));
}

/** Checks the form and the sizes of a method from JSON or YAML. Numbers become their text. */
export function readMethod(data: unknown): Method {
  return readShape(data);
}

/**
 * Every property of a method, computed from its coefficients. Takes a catalogue id, or an object
 * laid out as in a method file. Bad input throws a `Refusal`.
 */
export function analyze(method: string | Method | Record<string, unknown>): Report {
  return analyzeMethod(typeof method === 'string' ? loadMethod(method) : readMethod(method));
}

/** A copy of the catalogue's problem with this id, such as `robertson`. */
export function loadProblem(id: string): Problem {
  return readProblemShape(requireProblem(id));
}

/** Reads typed equations from a string, or checks the form of a problem from JSON or YAML. */
export function readProblem(data: unknown): Problem {
  return typeof data === 'string' ? readTypedProblem(data) : readProblemShape(data);
}

export interface Solution {
  /** The end of the interval or, after a failure, the last time reached. */
  t: number;
  y: number[];
  stats: Stats;
  failure?: Failure;
}

/**
 * Runs a method or a built-in solver on a problem, in so many equal steps or to a tolerance. Each is
 * an id, or an object laid out as in a file. Bad input throws a `Refusal`; a failed run does not.
 */
export function solve(
  method: string | Method | Record<string, unknown>,
  problem: string | Problem | Record<string, unknown>,
  options: { steps: number } | { tol: number },
): Solution {
  const solver =
    typeof method === 'string'
      ? (findSolver(method)?.id ?? loadMethod(method))
      : readMethod(method);
  const system = compileProblem(
    typeof problem === 'string' ? loadProblem(problem) : readProblem(problem),
  );
  const { steps, tol }: { steps?: number; tol?: number } = { ...options };
  const { t, y, stats, failure } = run(solver, system, { steps, tol, maxPoints: 1 });
  return { t, y: [...y], stats, ...(failure && { failure }) };
}
