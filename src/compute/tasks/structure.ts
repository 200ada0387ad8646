import { reductionFrames } from '../../core/dae/display/reduction-frames.ts';
import { tearingFrames } from '../../core/dae/display/tearing-frames.ts';
import type { Method } from '../../core/methods/method.ts';
import { changeProblem, type Changes, type Problem } from '../../core/problems/problem.ts';

interface Input {
  problem: Problem;
  changes: Changes;
  /** The step to inline. Without one, the index is reduced. */
  step?: { method: Method; h: number };
}

export function run({ problem, changes, step }: Input) {
  const changed = changeProblem(problem, changes);
  return step ? tearingFrames(changed, step.method, step.h).frames : reductionFrames(changed);
}
