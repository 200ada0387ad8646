import type { Cell } from '../../notebook/cell.ts';
import type { Exercise } from '../../notebook/cells/exercise.ts';
import { marksAlike } from '../../notebook/exercise/question.ts';
import type { Renaming } from '../../notebook/rename.ts';

/** Says which exercises of a draft stay solved as its author changes them. */
export function createProgress() {
  /** Each exercise as it was last read. It outlasts a fault in the cell, as while it is typed. */
  let exercises = new Map<string, Exercise>();
  return {
    /** Drops the exercises that have been corrected. Their cells mark them again. */
    afterReading(solved: ReadonlySet<string>, cells: readonly Cell[]): ReadonlySet<string> {
      const kept = new Set(solved);
      for (const { id, options } of cells.filter((cell) => cell.type === 'exercise')) {
        const old = exercises.get(id);
        if (old && !marksAlike(old, options)) kept.delete(id);
        exercises.set(id, options);
      }
      return kept;
    },
    /** A renaming changes the methods that exercises name, but corrects none of them. */
    afterRenaming(solved: ReadonlySet<string>, renamings: Renaming[]): ReadonlySet<string> {
      const renamed = (id: string) => renamings.find(({ from }) => from === id)?.to ?? id;
      const withMethods = (exercise: Exercise): Exercise =>
        JSON.parse(JSON.stringify(exercise), (key, value: unknown) =>
          key === 'method' && typeof value === 'string' ? renamed(value) : value,
        );
      exercises = new Map([...exercises].map(([id, old]) => [renamed(id), withMethods(old)]));
      return new Set([...solved].map(renamed));
    },
  };
}
