import { same } from '../cell.ts';
import { marksAlike } from '../exercise/question.ts';
import { isEdited, type SavedEdit, type SavedRecord } from './saved.ts';

const keyOf = ({ type, id }: SavedEdit) => `${type} ${id}`;

/** An answer is the same whether or not it has been checked. */
const contentOf = ({ patch }: SavedEdit) => ({ ...patch, checked: undefined });

/** Two records of one page, joined cell by cell. If both edit a cell they `clash`, and `first` wins. */
export function mergeRecords(first: SavedRecord, second: SavedRecord) {
  const edits = new Map(first.edits.map((edit) => [keyOf(edit), edit]));
  let clash = false;
  for (const edit of second.edits) {
    const rival = edits.get(keyOf(edit));
    if (!rival || (!isEdited(rival) && isEdited(edit))) edits.set(keyOf(edit), edit);
    else if (isEdited(edit)) clash ||= !same(contentOf(rival), contentOf(edit));
  }
  // An exercise that was solved in another version of it has to be marked again.
  const solvedIn = (record: SavedRecord) =>
    record.solved.filter((id) => {
      const own = record.edits.find((edit) => edit.type === 'exercise' && edit.id === id);
      return !own || marksAlike(own.base, (edits.get(keyOf(own)) ?? own).base);
    });
  const record: SavedRecord = {
    ...first,
    saved: Math.max(first.saved, second.saved),
    solved: [...new Set([first, second].flatMap(solvedIn))],
    edits: [...edits.values()],
  };
  return { record, clash };
}
