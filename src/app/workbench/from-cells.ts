import { formView } from '../../cells/method/forms/registry.ts';
import type { Method } from '../../core/methods/method.ts';
import { same, type Cell, type Options } from '../../notebook/cell.ts';
import { METHODS } from '../../notebook/kinds.ts';
import { addMethod, addProblem, OWN_METHOD } from './own.ts';
import { NO_WORK, ofMethod, without, type Patch, type Work } from './record.ts';
import { isRun, problemId, viewCell, withSettings } from './settings.ts';
import { MAIN, PROBLEM } from './views.ts';

/** The options that the workbench decides for every view, whatever a cell says. */
const DECIDED = ['id', 'methods', 'solvers', 'problem', 'controls', 'inverse'];
const STEP = ['h', 'steps', 'tol'];

function difference(before: Patch, after: Patch): Patch {
  const changed = Object.keys({ ...before, ...after }).filter(
    (key) => !DECIDED.includes(key) && !same(before[key], after[key]),
  );
  // A step is replaced whole, since only one of its three forms may be given.
  const keys = changed.some((key) => STEP.includes(key)) ? [...changed, ...STEP] : changed;
  return Object.fromEntries(keys.map((key) => [key, after[key] ?? null]));
}

function withProblem(
  work: Work,
  { from, name, equations, parameters, initial, interval }: Options<'problem'>,
): Work {
  const next =
    equations === undefined ? { ...work, problem: from } : addProblem(work, equations, name);
  return withSettings(next, next.problem ?? '', PROBLEM, { parameters, initial, interval });
}

/**
 * The work that a list of edited cells stands for, as links and the records of single methods hold
 * them. There a view may have a problem of its own: that of `view` becomes the current one.
 */
export function fromCells(method: Method & { id: string }, view: string, cells: Cell[]): Work {
  let work: Work = { ...NO_WORK, method: method.id, view };
  for (const cell of cells) {
    if (cell.type === 'problem') work = withProblem(work, cell.options);
    if (cell.type !== 'method' || !cell.options.method) continue;
    const typed = cell.options.method;
    if (cell.id === MAIN) work = withSettings(work, '', MAIN, { method: typed });
    else {
      const own = {
        id: cell.id,
        name: typed.name ?? OWN_METHOD,
        start: { ...typed, name: undefined },
      };
      work = { ...work, methods: [...work.methods, own] };
    }
  }
  const shared = problemId(work, method);
  for (const { id, type, options } of cells) {
    if (type === 'method' || type === 'problem' || id === 'verdicts') continue;
    const {
      problem = PROBLEM,
      methods = [],
      solvers = [],
    } = options as Partial<Options<'solution'>>;
    const its = problem === PROBLEM ? shared : problem;
    const patch = difference(viewCell(id, method).options, options);
    work = withSettings(work, its, id, patch);
    if (id === 'region') work = { ...work, compared: methods.filter((other) => other !== MAIN) };
    if (solvers.length > 0) work = { ...work, solvers };
    if (isRun(id) && id === view) work = { ...work, problem: its };
  }
  return work;
}

/** The same work, with the typed coefficients of its method as a method of the reader's own. */
export function withOwnMethod(work: Work, typed: Method): Work {
  // Half-typed coefficients are kept as an edit, over a method that has a value.
  const isGood = !METHODS.error(typed);
  const next = addMethod(work, isGood ? typed : formView(typed).blank, typed.name);
  const views = without(work.settings[ofMethod(work.method)], MAIN);
  const settings = without(work.settings, ofMethod(work.method));
  return {
    ...next,
    settings: {
      ...settings,
      [ofMethod(next.method)]: isGood ? views : { ...views, [MAIN]: { method: typed } },
    },
  };
}
