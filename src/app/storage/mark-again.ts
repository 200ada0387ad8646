import { editedCells, type NotebookStore } from '../../cells/store.ts';
import { runTask } from '../../compute/client.ts';
import { markExercise } from '../../notebook/exercise/mark.ts';
import { answersIn } from '../../notebook/stored/answers.ts';

/** Marks corrected exercises at once. Their cells would do so only when scrolled into view. */
export async function markAgain(store: NotebookStore, ids: readonly string[]): Promise<void> {
  const state = store.getState();
  const answers = await answersIn('', state.cells, state.edits);
  for (const cell of editedCells(state)) {
    if (cell.type !== 'exercise' || !ids.includes(cell.id)) continue;
    if (!cell.options.checked && !cell.options.require) continue;
    const mark = await markExercise(cell, state.cells, answers, (method) =>
      runTask('report', method),
    );
    if (mark.outcome === 'correct' && store.getState().edits === state.edits)
      state.markSolved(cell.id);
  }
}
