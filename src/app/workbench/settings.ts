import { formView } from '../../cells/method/forms/registry.ts';
import { FOR_ONE_PROBLEM } from '../../cells/runs/shared-problem.ts';
import type { Method } from '../../core/methods/method.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import { makeCell, readOptions, type Cell } from '../../notebook/cell.ts';
import { addProblem, changeOwn, ownProblem } from './own.ts';
import {
  OF_RUNS,
  ofMethod,
  ofProblem,
  without,
  type Patch,
  type Settings,
  type Work,
} from './record.ts';
import { MAIN, PROBLEM, WORKBENCH_VIEWS } from './views.ts';

// Every setting has one owner, and lasts as long as that does: the method owns its coefficients and
// its own views, the problem owns its step and its parameters, and all runs share the rest.

/** Among a problem's settings, those that all its views share. */
const SHARED = 'shared';
const STEP = ['h', 'steps', 'tol'];
const OF_PROBLEM = [...FOR_ONE_PROBLEM, ...STEP, 'step', 'view', 'patch'];
const REDUCING = ['solution', 'phase', 'convergence'];

export const isView = (id: string) => Object.hasOwn(WORKBENCH_VIEWS, id);
export const isRun = (id: string) => isView(id) && 'problem' in WORKBENCH_VIEWS[id].options;

/** Whether the view makes one run at a fixed step, and so takes the step that the reader has set. */
const sharesStep = (id: string) =>
  isRun(id) &&
  ['solution', 'phase'].includes(WORKBENCH_VIEWS[id].type) &&
  !('tol' in WORKBENCH_VIEWS[id].options);

const filter = (patch: Patch = {}, keeps: (key: string) => boolean): Patch =>
  Object.fromEntries(Object.entries(patch).filter(([key]) => keeps(key)));

const stepIn = (patch?: Patch) => filter(patch, (key) => STEP.includes(key));
const withoutStep = (patch?: Patch) => filter(patch, (key) => !STEP.includes(key));

/** The options with the patches laid over them in turn. Null removes an option. */
export function patched(options: object, ...patches: (Patch | undefined)[]): Patch {
  const all: Patch = Object.assign({}, options, ...patches);
  return filter(all, (key) => all[key] !== null && all[key] !== undefined);
}

const openingOf = (method: Method, id: string) => formView(method).opening?.[id];

/** The current problem. The form of the method decides it only until the reader has chosen one. */
export function problemId({ problem, view }: Work, method: Method): string {
  // A view that the form prepares, as an inverse method does Dominant space, opens on its example.
  const example = openingOf(method, view) && WORKBENCH_VIEWS[view].problem?.example;
  const first = openingOf(method, PROBLEM)?.from ?? WORKBENCH_VIEWS[PROBLEM].options.from;
  return problem ?? example ?? String(first);
}

/** A view's cell before any setting. */
export function viewCell(id: string, method?: Method): Cell {
  const { type, options } = WORKBENCH_VIEWS[id];
  const opening = method && id !== PROBLEM ? withoutStep(openingOf(method, id)) : {};
  return makeCell(type, { id, ...options, ...opening });
}

/** What the reader's work lays over the cell of a view. */
export function patchesFor(work: Work, method: Method, id: string): (Patch | undefined)[] {
  const problem = problemId(work, method);
  const ofIt = work.settings[ofProblem(problem)] ?? {};
  if (id === PROBLEM) {
    const own = ownProblem(work, problem);
    return [
      own ? { from: null, name: own.name, equations: own.equations } : { from: problem },
      ofIt[id],
    ];
  }
  if (!isRun(id)) return [work.settings[ofMethod(work.method)]?.[id]];
  return [
    work.problem === undefined ? stepIn(openingOf(method, id)) : undefined,
    work.settings[OF_RUNS]?.[id],
    sharesStep(id) ? stepIn(ofIt[SHARED]) : undefined,
    REDUCING.includes(WORKBENCH_VIEWS[id].type) ? withoutStep(ofIt[SHARED]) : undefined,
    ofIt[id],
  ];
}

/** Whether the reader has set anything in this very view. */
export const hasSettings = (work: Work, method: Method, id: string) =>
  [ofMethod(work.method), ofProblem(problemId(work, method)), OF_RUNS].some(
    (owner) => work.settings[owner]?.[id],
  );

const withEntry = <T extends object>(
  record: Record<string, T> | undefined,
  key: string,
  value: T,
) => (Object.keys(value).length > 0 ? { ...record, [key]: value } : without(record, key));

/** In a patch, undefined forgets a setting. Nothing empty is kept. */
export function withPatch(settings: Settings, owner: string, id: string, patch: Patch): Settings {
  const merged = { ...settings[owner]?.[id], ...patch };
  const kept = filter(merged, (key) => merged[key] !== undefined);
  const cells = withEntry(settings[owner], id, kept);
  return withEntry(settings, owner, cells);
}

/** Hands each option of a patch to its owner. */
export function withSettings(work: Work, problem: string, id: string, patch: Patch): Work {
  const parts: [string, Patch][] =
    id === PROBLEM
      ? [[ofProblem(problem), patch]]
      : isRun(id)
        ? [
            [ofProblem(problem), filter(patch, (key) => OF_PROBLEM.includes(key))],
            [OF_RUNS, filter(patch, (key) => !OF_PROBLEM.includes(key))],
          ]
        : [[ofMethod(work.method), patch]];
  const settings = parts.reduce(
    (all, [owner, part]) => withPatch(all, owner, id, part),
    work.settings,
  );
  return { ...work, settings };
}

/** Makes the problem on the screen the reader's choice, with the step that it opened with. */
export function keepProblem(work: Work, method: Method): Work {
  if (work.problem !== undefined) return work;
  const problem = problemId(work, method);
  const hasStep = work.settings[ofProblem(problem)];
  return Object.keys(WORKBENCH_VIEWS)
    .filter((id) => sharesStep(id) && !hasStep)
    .reduce<Work>((next, id) => withSettings(next, problem, id, stepIn(openingOf(method, id))), {
      ...work,
      problem,
    });
}

/** Opens another problem. One that has no settings yet takes over the number of steps. */
export function chooseProblem(work: Work, method: Method, problem: string): Work {
  const steps = work.settings[ofProblem(problemId(work, method))]?.[SHARED]?.steps;
  if (!steps || work.settings[ofProblem(problem)]) return { ...work, problem };
  return {
    ...work,
    problem,
    settings: withPatch(work.settings, ofProblem(problem), SHARED, { steps }),
  };
}

/** Typing changes an own problem. Typing over one of the catalogue makes an own problem of it. */
function typeEquations(work: Work, problem: string, equations: string): Work {
  // The text holds the values of the sliders, so these are no longer settings.
  const kept = without(work.settings[ofProblem(problem)], PROBLEM);
  if (!ownProblem(work, problem)) return addProblem(work, equations, undefined, kept);
  const settings = { ...work.settings, [ofProblem(problem)]: kept };
  return { ...changeOwn(work, 'problems', problem, { equations }), settings };
}

/** A new step, given by `options`. A fixed one goes to all the views that share it. */
function withStep(work: Work, problem: string, id: string, options: Patch): Work {
  const step = Object.fromEntries(STEP.map((key) => [key, options[key] ?? null]));
  if (!sharesStep(id) || step.tol !== null) return withSettings(work, problem, id, step);
  const owner = ofProblem(problem);
  const none = Object.fromEntries(STEP.map((key) => [key, undefined]));
  const settings = Object.keys(WORKBENCH_VIEWS)
    .filter((view) => sharesStep(view) && (view === id || !work.settings[owner]?.[view]?.tol))
    .reduce((all, view) => withPatch(all, owner, view, none), work.settings);
  return { ...work, settings: withPatch(settings, owner, SHARED, step) };
}

/** The work after a cell has changed some of its options. `options` are all of them, as they are now. */
export function edit(work: Work, method: Method, cell: Cell, change: Patch, options: Patch): Work {
  const { id } = cell;
  const original: Patch = cell.options;
  const patch = Object.fromEntries(
    Object.entries(change).map(([key, value]) => [
      key,
      value ?? (original[key] === undefined ? undefined : null),
    ]),
  );
  const isOfProblem =
    id === PROBLEM || (isRun(id) && Object.keys(patch).some((key) => OF_PROBLEM.includes(key)));
  if (!isOfProblem) return withSettings(work, problemId(work, method), id, patch);

  const problem = problemId(work, method);
  let next = keepProblem(work, method);
  if (id === PROBLEM && typeof patch.equations === 'string')
    return typeEquations(next, problem, patch.equations);
  if (STEP.some((key) => key in patch)) next = withStep(next, problem, id, options);
  if ('reduce' in patch) {
    next = withSettings(next, problem, id, { reduce: undefined });
    next = {
      ...next,
      settings: withPatch(next.settings, ofProblem(problem), SHARED, { reduce: patch.reduce }),
    };
  }
  return withSettings(
    next,
    problem,
    id,
    filter(withoutStep(patch), (key) => key !== 'reduce'),
  );
}

/** The stored settings that today's cells accept, and how many they do not. */
export function checkSettings(stored: Settings): { settings: Settings; lost: number } {
  let [settings, lost] = [{} as Settings, 0];
  for (const [owner, patches] of Object.entries(stored)) {
    for (const [id, patch] of Object.entries(patches)) {
      const options = attempt((): Patch => {
        if (id === MAIN) return readOptions('method', patched({ from: 'any' }, patch));
        if (id === 'verdicts') return readOptions('report', patched({ method: MAIN }, patch));
        if (id !== SHARED && !isView(id)) throw new Refusal('there is no such view');
        const cell = viewCell(id === SHARED ? 'solution' : id);
        return readOptions(cell.type, patched(cell.options, patch));
      });
      if (options instanceof Refusal) lost++;
      else
        settings = withPatch(
          settings,
          owner,
          id,
          Object.fromEntries(
            Object.entries(patch).map(([key, value]) => [
              key,
              value === null ? null : options[key],
            ]),
          ),
        );
    }
  }
  return { settings, lost };
}
