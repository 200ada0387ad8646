import { useMemo, type ReactNode } from 'react';
import { range } from '../../core/algebra/field.ts';
import type { Problem } from '../../core/problems/problem.ts';
import { Refusal } from '../../core/refusal.ts';
import { optionsWith, type CellOption, type SolveOptions } from '../../core/solvers/options.ts';
import { findSolver } from '../../core/solvers/schemes/table.ts';
import type { Options } from '../../notebook/cell.ts';
import type { runOptions } from '../../notebook/cells/runs.ts';
import { PROBLEM_KIND } from '../../notebook/problem-kind.ts';
import { SERIES } from '../colours.ts';
import { useMethods, useReferences } from '../references.ts';
import type { Named } from './style.ts';

type RunOptions = Pick<Options<'solution'>, keyof typeof runOptions>;

export interface SettingsProps {
  problem: Problem;
  options: RunOptions & { controls: readonly string[]; tol?: unknown };
  update(patch: Partial<RunOptions>, gesture?: string): void;
  children?: ReactNode;
}

const typoText = (line?: number) =>
  `The equations have a mistake${line ? ` in line ${line}` : ''}. Nothing is run until it is corrected.`;

/** The methods and the problem that a cell refers to, and the part of a task's input they make. */
export function useRuns(options: RunOptions) {
  const { solvers, parameters, initial, interval, reduce } = options;
  const resolved = useMethods(options.methods);
  const inverse = useMethods(
    useMemo(() => (options.inverse ? [options.inverse] : []), [options.inverse]),
  ).at(0);
  const settings = Object.fromEntries(optionsWith('label').map(([name]) => [name, options[name]]));
  const [{ value, typed, stale }] = useReferences(PROBLEM_KIND, [options.problem]);
  const methods = useMemo((): Named[] => {
    const free = range(SERIES).filter((k) => !resolved.some(({ colour }) => colour === k));
    const builtIn = solvers.map((id, k) => {
      const solver = findSolver(id);
      if (!solver) throw new Refusal(`there is no built-in solver "${id}"`);
      return { name: solver.name, colour: free[k] ?? k };
    });
    return [...resolved, ...builtIn];
  }, [resolved, solvers]);
  return {
    /** The methods, and then the built-in solvers. */
    methods,
    resolved,
    problem: value.problem,
    /** What a figure says while the problem's text has a mistake. */
    typo: stale ? typoText(typed.errors[0]?.line) : undefined,
    stale: stale || !!inverse?.stale || resolved.some((method) => method.stale),
    input: {
      methods: [...resolved.map(({ method }) => method), ...solvers],
      problem: value.problem,
      changes: { parameters, initial, interval, reduce },
    },
    settings: { ...settings, inverse: inverse?.method } as Pick<SolveOptions, CellOption>,
  };
}
