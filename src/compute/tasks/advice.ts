import { findMethod } from '../../core/methods/catalogue.ts';
import { changeProblem } from '../../core/problems/problem.ts';
import { openProblem } from '../../core/problems/scope.ts';
import type { OdeSystem } from '../../core/problems/system.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import type { SolveOptions, SolverReference } from '../../core/solvers/options.ts';
import { findSolver } from '../../core/solvers/schemes/table.ts';
import { solve, type Run } from '../../core/solvers/solve.ts';
import { listed, numberText } from '../../core/wording.ts';
import { prepared, runnable, type RunInput } from './prepared.ts';

/** The methods and built-in solvers that are tried on a DAE, the likeliest first. */
const CANDIDATES = ['radau-iia-3', 'bdf-2', 'gear-bdf', 'backward-euler', 'radau-iia-2'];
const MOST_NAMED = 3;
/** A trial that has taken this many steps, over the dimension, counts as a success. */
const TRIAL_WORK = 2000;

function canRun(method: SolverReference, system: OdeSystem, options: SolveOptions): boolean {
  const maxSteps = Math.max(5, Math.ceil(TRIAL_WORK / system.dimension));
  const run = attempt(() =>
    solve(runnable(method, system), system, { ...options, maxSteps, maxPoints: 1 }),
  );
  return !(run instanceof Refusal) && (!run.failure || run.failure.cause === 'too-many-steps');
}

/** For a method that cannot run a DAE with these steps: what can, found by trying. */
export function daeAdvice(
  method: SolverReference,
  { problem, changes }: Pick<RunInput, 'problem' | 'changes'>,
  { h, steps, tol }: SolveOptions,
): string | undefined {
  const system = prepared(problem, changes);
  if (!system.dae) return undefined;
  const options = { h, steps, tol };
  const names: string[] = [];
  for (const id of CANDIDATES) {
    const other = findMethod(id);
    if (names.length < MOST_NAMED && canRun(other ?? id, system, options))
      names.push(`“${(other ?? findSolver(id))?.name ?? id}”`);
  }
  const reduced =
    !changes.reduce &&
    system.dae.index > 1 &&
    attempt(() => canRun(method, prepared(problem, { ...changes, reduce: true }), options));
  const sentences = [
    names.length > 0 && `Tried with these steps, ${listed(names)} can run this problem.`,
    reduced === true && 'With the index reduced, this method can run it.',
  ];
  return sentences.filter(Boolean).join(' ') || undefined;
}

/** Says where the runs start or end elsewhere than the reader may expect, and if `reduce` does nothing. */
export function runNotes(
  { problem, changes, options: { h } }: RunInput<Pick<SolveOptions, 'h'>>,
  runs: (Run | Refusal)[] = [],
): string[] {
  const { t0, tEnd, dae, independent = 't' } = prepared(problem, changes);
  const at = (t: number) => `${independent} = ${numberText(t, 6)}`;
  const notes = [];
  if (changes.reduce && !dae)
    notes.push('The option “reduce” has no effect, because this is no DAE.');
  const own =
    changes.interval &&
    attempt(() => openProblem(changeProblem(problem, { parameters: changes.parameters })).t0);
  if (typeof own === 'number' && own !== t0) {
    notes.push(
      `The initial value has moved with the interval: it now holds at ${at(t0)}, not at ${at(own)}.`,
    );
  }
  const [end = tEnd] = runs.flatMap((run) => (run instanceof Refusal || run.failure ? [] : run.t));
  if (h !== undefined && end !== tEnd) {
    notes.push(
      `The step h = ${numberText(h, 6)} does not divide the interval, so the last step ends at ${at(end)}, not at ${at(tEnd)}.`,
    );
  }
  return notes;
}
