import { useMemo, type ReactNode } from 'react';
import type { RunInput } from '../../compute/tasks/prepared.ts';
import type { Task } from '../../compute/useTask.ts';
import { Subject } from '../../figure/chart/subject.ts';
import './runs.css';

interface Props {
  input: Pick<RunInput, 'problem' | 'changes'>;
  task: Task<unknown>;
  /** What is said in place of the results, while the problem's text has a mistake. */
  typo?: string;
  className?: string;
  children: ReactNode;
}

/** The frame of a cell that runs methods. It tells its figures which problem they show. */
export function RunFigure({ input: { problem, changes }, task, typo, className, children }: Props) {
  // The values of parameters are left out, so that a zoom holds while their sliders move.
  const { variables, equations, definitions, left, mass, initial, initialVelocity } = problem;
  const key = JSON.stringify([
    [variables, equations, definitions, left, mass, initial, initialVelocity],
    changes.interval ?? problem.interval,
  ]);
  const isOutdated = !!(typo ?? task.error) || task.cancelled;
  const subject = useMemo(() => ({ key, isOutdated }), [key, isOutdated]);
  return (
    <div className={className ? `runs ${className}` : 'runs'}>
      <Subject value={subject}>{children}</Subject>
    </div>
  );
}
