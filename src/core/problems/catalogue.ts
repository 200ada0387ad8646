import { closest } from 'fastest-levenshtein';
import { Refusal } from '../refusal.ts';
import classics from './catalogue/classics.json' with { type: 'json' };
import dae from './catalogue/dae.json' with { type: 'json' };
import first from './catalogue/first.json' with { type: 'json' };
import lines from './catalogue/lines.json' with { type: 'json' };
import stiff from './catalogue/stiff.json' with { type: 'json' };
import tests from './catalogue/tests.json' with { type: 'json' };
import { readProblem, type Problem } from './problem.ts';

export interface CatalogueProblem extends Problem {
  id: string;
  name: string;
  group: string;
}

const GROUPS: Record<string, { id: string; name: string }[]> = {
  'First examples': first,
  'Oscillations, orbits and chaos': classics,
  'Stiff problems': stiff,
  'Method of lines': lines,
  'Differential-algebraic equations': dae,
  'Tests for solvers': tests,
};

export const PROBLEMS: readonly CatalogueProblem[] = Object.entries(GROUPS).flatMap(
  ([group, entries]) =>
    entries.map((entry) => ({ ...readProblem(entry), id: entry.id, name: entry.name, group })),
);

export const findProblem = (id: string): CatalogueProblem | undefined =>
  PROBLEMS.find((problem) => problem.id === id);

/** An unknown id is refused, with the nearest one. */
export function requireProblem(id: string): CatalogueProblem {
  const problem = findProblem(id);
  if (problem) return problem;
  const typed = id.slice(0, 80);
  const near = closest(
    typed,
    PROBLEMS.map((entry) => entry.id),
  );
  throw new Refusal(`there is no problem "${typed}" in the catalogue; the nearest is ${near}`);
}
