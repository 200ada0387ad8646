import { findProblem } from '../core/problems/catalogue.ts';
import { changeProblem, type Problem } from '../core/problems/problem.ts';
import { readEquations, refusalOf, type Equations } from '../core/problems/typed/read.ts';
import { setParameter, writeEquations } from '../core/problems/typed/write.ts';
import { Refusal } from '../core/refusal.ts';
import type { Options } from './cell.ts';
import type { Kind } from './kinds.ts';

let ready: Equations | undefined;

/** Hands over a long text that a worker has read, so that the page need not read it too. */
export const cacheEquations = (equations: Equations) => void (ready = equations);

function withProse(text: string, { id, name, note, source }: Partial<Problem>): Equations {
  const equations = ready?.text === text ? ready : readEquations(text);
  return { ...equations, problem: { ...equations.problem, id, name, note, source } };
}

function find(id: string): Equations | undefined {
  const entry = findProblem(id);
  return entry && withProse(writeEquations(entry), entry);
}

/** A problem is its text, whether it was typed or comes from the catalogue. */
export const PROBLEM_KIND: Kind<Equations> = {
  type: 'problem',
  find,
  async load(id) {
    const found = find(id);
    if (!found) throw new Refusal(`there is no problem "${id}"`);
    return found;
  },
  base: ({ from, equations }: Options<'problem'>) => (equations === undefined ? from : undefined),
  define({ equations, name, parameters = {}, initial, interval }: Options<'problem'>, base) {
    const start = base ? writeEquations(changeProblem(base.problem, { initial, interval })) : '';
    const text = Object.entries(parameters).reduce(
      (result, [key, parameter]) => setParameter(result, key, parameter),
      equations ?? start,
    );
    return withProse(text, { ...base?.problem, ...(name && { name }) });
  },
  error: ({ errors: [first] }) => first && refusalOf(first),
};
