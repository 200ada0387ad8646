import { createNotebookStore, type NotebookStore } from '../../cells/store.ts';
import type { NamedMethod } from '../../core/methods/catalogue.ts';
import { makeCell, same, type Cell, type Edits, type Options } from '../../notebook/cell.ts';
import { BLANKS } from './blanks.ts';
import { ownMethod, shownCompared, typedMethod } from './own.ts';
import { ofMethod, without, type Patch, type Work } from './record.ts';
import type { Session } from './session.ts';
import { edit, hasSettings, isRun, patched, patchesFor, viewCell } from './settings.ts';
import { MAIN, PROBLEM, WORKBENCH_VIEWS } from './views.ts';

/** The method's own name is left to the edits, so that a link always carries it. */
function methodCell(work: Work, method: NamedMethod): Cell {
  const source = ownMethod(work, method.id)?.start ?? (BLANKS.includes(method) && method);
  return makeCell('method', {
    id: MAIN,
    optimise: true,
    ...(source ? { method: source } : { from: method.id }),
  });
}

function namedMethod(work: Work, id: string): Patch | undefined {
  const own = ownMethod(work, id);
  return own && { method: { ...(typedMethod(work, id) ?? own.start), name: own.name } };
}

/** The methods and built-in solvers that a view draws. */
function comparisonFor(work: Work, { id, options }: Cell): Patch {
  // An inverse method that serves as a correction is not among the methods that are run.
  if (!('methods' in WORKBENCH_VIEWS[id].options) || (options as Patch).inverse === MAIN) return {};
  return { methods: [MAIN, ...shownCompared(work)], ...(isRun(id) && { solvers: work.solvers }) };
}

function optionsOf(work: Work, method: NamedMethod, cell: Cell): Patch {
  const { id, options } = cell;
  if (id in WORKBENCH_VIEWS)
    return patched(options, ...patchesFor(work, method, id), comparisonFor(work, cell));
  if (id !== MAIN && cell.type === 'method') return patched(options, namedMethod(work, id));
  const own = id === MAIN ? namedMethod(work, method.id) : undefined;
  return patched(options, work.settings[ofMethod(method.id)]?.[id], own);
}

/**
 * Whether a cell is given its settings. A view that is out of sight and only follows the others is
 * not, and so stays out of links and copies. Region carries the comparison for them, and Solution
 * the step and the solvers.
 */
function matters(work: Work, method: NamedMethod, { id, type }: Cell): boolean {
  if (type === 'method' || [work.view, 'region', PROBLEM].includes(id)) return true;
  const carries = id === 'solution' && (work.problem !== undefined || work.solvers.length > 0);
  return carries || hasSettings(work, method, id);
}

/** `next`, made of the parts of `before` that have not changed, so that views see what has. */
function reusing(before: Patch | undefined, next: Patch): Patch {
  if (!before) return next;
  const kept = Object.entries(next).map(
    ([key, value]) => [key, same(before[key], value) ? before[key] : value] as const,
  );
  const result = Object.fromEntries(kept);
  return same(before, result) ? before : result;
}

/**
 * The work as a notebook, which is what cells read and edit. It serves one method, and follows the
 * session from `connect` until the function that this returns is called.
 */
export function notebookOf(
  session: Session,
  method: NamedMethod,
): { store: NotebookStore; connect(): () => void } {
  const fixed = [
    methodCell(session.getState().work, method),
    makeCell('report', { id: 'verdicts', method: MAIN, table: 'none' }),
    ...Object.keys(WORKBENCH_VIEWS).map((id) => viewCell(id, method)),
  ];
  const store = createNotebookStore(fixed);

  function follow(): void {
    const { work, past, future } = session.getState();
    if (work.method !== method.id) return;
    const before = store.getState();
    const others = shownCompared(work).flatMap((id) => ownMethod(work, id) ?? []);
    const isKnown = same(
      others.map(({ id }) => id),
      before.cells.slice(fixed.length).map(({ id }) => id),
    );
    const cells = isKnown
      ? before.cells
      : [...fixed, ...others.map(({ id, start }) => makeCell('method', { id, method: start }))];
    const edits = new Map<string, Options>();
    for (const cell of cells) {
      const { id } = cell;
      const options =
        matters(work, method, cell) && reusing(before.edits.get(id), optionsOf(work, method, cell));
      if (options && !same(options, cell.options)) edits.set(id, options as Options);
    }
    const isSame =
      edits.size === before.edits.size &&
      [...edits].every(([id, options]) => before.edits.get(id) === options);
    // Cells ask only whether there is something to undo or redo.
    const steps = (history: Work[]): Edits[] => history.slice(-1).map(() => edits);
    store.setState({
      cells,
      edits: isSame ? before.edits : edits,
      past: steps(past),
      future: steps(future),
    });
  }

  const { change, undo, redo } = session.getState();
  store.setState({
    undo,
    redo,
    update(id, patch, gesture) {
      const cell = fixed.find((other) => other.id === id);
      if (!cell) throw new Error(`There is no cell ${id}.`);
      change(
        (work) => {
          if (work.method !== method.id) return work;
          const before = optionsOf(work, method, cell);
          const after = { ...before, ...patch };
          const changed = Object.entries(patch).filter(([key, value]) => !same(before[key], value));
          return changed.length === 0
            ? work
            : edit(work, method, cell, Object.fromEntries(changed), after);
        },
        gesture && `${id} ${gesture}`,
      );
    },
    reset: (id = MAIN) =>
      change((work) => {
        const kept = without(work.settings[ofMethod(method.id)], id);
        return { ...work, settings: { ...work.settings, [ofMethod(method.id)]: kept } };
      }),
  });
  follow();
  return { store, connect: () => (follow(), session.subscribe(follow)) };
}
