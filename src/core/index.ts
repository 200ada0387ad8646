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
import { at, Refusal } from './refusal.ts';
import type { Stats } from './solvers/contract.ts';
import type { Failure } from './solvers/failure.ts';
import { OPTIONS, type SolveOptions as RunOptions } from './solvers/options.ts';
import type { Samples } from './solvers/samples.ts';
import { findSolver } from './solvers/schemes/table.ts';
import { solve as run } from './solvers/solve.ts';
import type { Note, Technique, Warning } from './solvers/technique.ts';

export type { Method } from './methods/method.ts';
export type { Problem } from './problems/problem.ts';
export type { Value, Witness } from './properties/properties.ts';
export type { Report } from './report/report.ts';
export { Refusal } from './refusal.ts';

function checkedId(id: unknown, example: string): string {
  if (typeof id === 'string') return id;
  throw new Refusal(`must be a string, such as "${example}"`, 'id');
}

/** A copy of the catalogue's method with this id, such as `rk4` or `gauss-5`. */
export function loadMethod(id: string): Method {
  return structuredClone(requireMethod(checkedId(id, 'rk4'), SPECIALIST_METHODS));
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
  return analyzeMethod(methodFrom(method));
}

/** A copy of the catalogue's problem with this id, such as `robertson`. */
export function loadProblem(id: string): Problem {
  return readProblemShape(requireProblem(checkedId(id, 'robertson')));
}

/** Reads typed equations from a string, or checks the form of a problem from JSON or YAML. */
export function readProblem(data: unknown): Problem {
  return typeof data === 'string' ? readTypedProblem(data) : readProblemShape(data);
}

/** The options of docs/solvers.md. Without `steps` or `h` a run is adaptive, by default to 1e-6. */
export type SolveOptions = Omit<RunOptions, 'inverse'> & {
  inverse?: string | Method | Record<string, unknown>;
};

/** Points of a solution: `y[k][i]` is component k at `t[i]`. */
interface Points {
  t: number[];
  y: number[][];
}

export interface Solution {
  /** The end of the interval or, after a failure, the last time reached. */
  t: number;
  y: number[];
  stats: Stats;
  failure?: Failure;
  /** The names of the components of y. */
  names: string[];
  technique?: Technique;
  /** The options that had no effect, or more than they say. The same list as `technique.notes`. */
  notes: Note[];
  /** Reasons to doubt the run, or the way in which the problem was read. */
  warnings: (Warning | { kind: 'reading'; message: string })[];
  /** With `times`: the solution at those that the run reached. */
  samples?: Points;
  /** With `maxPoints`: the steps, or the extremes among them if there were more. */
  trajectory?: Points;
}

const methodFrom = (method: unknown) =>
  typeof method === 'string' ? loadMethod(method) : readMethod(method);

function readOptions(options: unknown): RunOptions {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new Refusal('must be an object, such as { tol: 1e-6 } or { steps: 100 }', 'options');
  }
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(OPTIONS, name));
  if (unknown !== undefined) {
    const names = Object.keys(OPTIONS).join(', ');
    throw new Refusal(`there is no option "${unknown}"; the options are ${names}`, 'options');
  }
  const { inverse, times, ...rest }: SolveOptions = options;
  return {
    ...rest,
    times: times instanceof Float64Array ? [...times] : times,
    inverse: inverse === undefined ? undefined : at('inverse', () => methodFrom(inverse)),
  };
}

const plain = ({ t, y }: Samples): Points => ({ t: [...t], y: y.map((values) => [...values]) });

/**
 * Runs a method or a built-in solver on a problem, in so many equal steps or to a tolerance. Each is
 * an id, or an object laid out as in a file. Bad input throws a `Refusal`; a failed run does not.
 */
export function solve(
  method: string | Method | Record<string, unknown>,
  problem: string | Problem | Record<string, unknown>,
  options: SolveOptions = {},
): Solution {
  const solver = (typeof method === 'string' && findSolver(method)?.id) || methodFrom(method);
  const read = typeof problem === 'string' ? loadProblem(problem) : readProblem(problem);
  const system = compileProblem(read);
  const { maxPoints, ...given } = readOptions(options);
  const { t, y, stats, failure, technique, warnings, samples, trajectory } = run(solver, system, {
    ...given,
    maxPoints: maxPoints === undefined ? 1 : maxPoints,
  });
  const doubts = (read.warnings ?? []).map((message) => ({ kind: 'reading' as const, message }));
  return {
    t,
    y: [...y],
    stats,
    ...(failure && { failure }),
    names: system.names,
    technique,
    notes: technique?.notes ?? [],
    warnings: [...doubts, ...warnings],
    ...(samples && { samples: plain(samples) }),
    ...(maxPoints !== undefined && { trajectory: plain(trajectory) }),
  };
}
