import type { Options } from '../../notebook/cell.ts';
import { PROBLEM_KIND } from '../../notebook/problem-kind.ts';
import { useMethods, useReferences } from '../references.ts';

export type RunOptions = Pick<
  Options<'solution'>,
  'methods' | 'problem' | 'parameters' | 'initial' | 'interval' | 'start'
>;

/** The methods and the problem that a cell refers to, and the part of a task's input they make. */
export function useRuns(options: RunOptions) {
  const methods = useMethods(options.methods);
  const [{ value, stale }] = useReferences(PROBLEM_KIND, [options.problem]);
  const { parameters, initial, interval } = options;
  return {
    methods,
    problem: value.problem,
    stale: stale || methods.some((method) => method.stale),
    input: {
      methods: methods.map(({ method }) => method),
      problem: value.problem,
      changes: { parameters, initial, interval },
    },
  };
}
