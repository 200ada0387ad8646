import type { Options } from '../../notebook/cell.ts';
import { editedCells, type NotebookState } from '../store.ts';

/** The options that mean nothing for another problem. */
export const FOR_ONE_PROBLEM = [
  'parameters',
  'initial',
  'interval',
  'time',
  'components',
  'component',
  'axes',
  'range',
  'positions',
  'invariant',
  'reduce',
];

/** The patch that takes them away. */
export const forgetting = (options: object) =>
  Object.fromEntries(
    FOR_ONE_PROBLEM.filter((name) => name in options).map((name) => [name, undefined]),
  );

/** The options of a `problem` cell that offers the catalogue: its figures share one choice. */
export function sharedProblem({ cells, edits }: NotebookState, id: string) {
  const cell = cells.find((other) => other.id === id);
  if (cell?.type !== 'problem' || !cell.options.choose) return undefined;
  return (edits.get(id) ?? cell.options) as Options<'problem'>;
}

/** Makes a `problem` cell another problem. What its figures had set for the last one goes. */
export function replaceProblem(
  state: NotebookState,
  id: string,
  patch: Partial<Options<'problem'>>,
  gesture?: string,
) {
  // A DAE whose text is being corrected is still to be reduced.
  const kept = (options: object) =>
    gesture && 'reduce' in options && { reduce: options.reduce as boolean };
  for (const cell of sharedProblem(state, id) ? editedCells(state) : []) {
    if ('problem' in cell.options && cell.options.problem === id)
      state.update(cell.id, { ...forgetting(cell.options), ...kept(cell.options) });
  }
  state.update(
    id,
    { parameters: undefined, initial: undefined, interval: undefined, ...patch },
    gesture,
  );
}
