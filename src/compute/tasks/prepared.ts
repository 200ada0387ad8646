import QuickLRU from 'quick-lru';
import { reduce, withDummies, type Reduced } from '../../core/dae/reduction/reduce.ts';
import {
  changeProblem,
  isImplicit,
  type Changes,
  type Problem,
} from '../../core/problems/problem.ts';
import { compileProblem, type OdeSystem } from '../../core/problems/system.ts';
import { attempt } from '../../core/refusal.ts';
import type { SolveOptions, SolverReference } from '../../core/solvers/options.ts';
import { solve, type Run } from '../../core/solvers/solve.ts';
import type { Progress } from '../messages.ts';

/** What every task that runs methods on a problem is given. */
export interface RunInput<Options = SolveOptions> {
  methods: SolverReference[];
  problem: Problem;
  /** With `reduce`, a DAE runs with its index reduced by dummy derivatives. */
  changes: Changes & { reduce?: boolean };
  options: Options;
  /** What differs in the options of each run, where one method is run in several ways. */
  variants?: SolveOptions[];
}

/** Remembers the results for the last few keys, for sliders that change only part of an input. */
export function recent<T>(most: number) {
  const known = new QuickLRU<string, T>({ maxSize: most });
  return (input: unknown, compute: () => T): T => {
    const key = JSON.stringify(input);
    const value = known.get(key) ?? compute();
    known.set(key, value);
    return value;
  };
}

const systems = recent<OdeSystem>(4);
const runs = recent<Run>(8);

const reductions = new WeakMap<OdeSystem, Reduced>();

export const prepared = (problem: Problem, changes: RunInput['changes']): OdeSystem =>
  systems([problem, changes], () => {
    const changed = changeProblem(problem, changes);
    if (!changes.reduce || !isImplicit(changed)) return compileProblem(changed);
    const reduced = reduce(changed);
    if (!reduced.system.dae) return compileProblem(changed);
    reductions.set(reduced.system, reduced);
    return reduced.system;
  });

/** What `solve` takes to run this method on a system from `prepared`. */
export function runnable(method: SolverReference, system: OdeSystem) {
  const reduced = reductions.get(system);
  return reduced ? withDummies(method, reduced) : method;
}

/** The watcher of part m of a task with so many parts. */
export const part = (progress: Progress, m: number, parts: number) => ({
  progress: (fraction: number) => progress((m + fraction) / parts),
});

export const optionsOfRun = ({ options, variants }: RunInput, m: number): SolveOptions => ({
  ...options,
  ...variants?.[m],
});

const MOST_POINTS = 4000;
const MOST_DOUBLES = 5e5;

/** The run of each method, or its refusal. These are the first of the task's `parts`. */
export function solved(input: RunInput, progress: Progress, parts: number) {
  const { methods, problem, changes } = input;
  const system = prepared(problem, changes);
  const maxPoints = Math.min(MOST_POINTS, Math.floor(MOST_DOUBLES / system.dimension));
  return methods.map((method, m) =>
    attempt(() =>
      runs([method, problem, changes, optionsOfRun(input, m)], () =>
        solve(
          runnable(method, system),
          system,
          { ...optionsOfRun(input, m), maxPoints },
          part(progress, m, parts),
        ),
      ),
    ),
  );
}
