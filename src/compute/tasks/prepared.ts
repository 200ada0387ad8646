import { changeProblem, type Changes, type Problem } from '../../core/problems/problem.ts';
import { compileProblem, type OdeSystem } from '../../core/problems/system.ts';

let last: { key: string; system: OdeSystem } | undefined;

/** The last system is kept, for a slider that changes only h or the method. */
export function prepared(problem: Problem, changes: Changes): OdeSystem {
  const key = JSON.stringify([problem, changes]);
  if (last?.key !== key) last = { key, system: compileProblem(changeProblem(problem, changes)) };
  return last.system;
}
