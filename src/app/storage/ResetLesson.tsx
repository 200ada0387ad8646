import { useState } from 'react';
import { useNotebook, useNotebookStore } from '../../cells/store.ts';
import type { Edits } from '../../notebook/cell.ts';
import { saveNow } from './autosave.ts';
import { allAside, eraseAside, readStored, setAside } from './local-storage.ts';

/**
 * Clears the edits, answers and progress of the page saved under `name`, and then offers to take that
 * back. The old record is set aside, since the history of undo ends with the page.
 */
export function ResetLesson({ name }: { name: string }) {
  const store = useNotebookStore();
  const [last, setLast] = useState<{ edits: Edits; record: string | null }>();
  const hasWork = useNotebook(({ edits, solved }) => edits.size + solved.size > 0);
  const justReset = useNotebook(({ edits }) => edits === last?.edits);
  if (!hasWork && !justReset) return null;

  function reset(): void {
    saveNow();
    const record = readStored(name);
    if (record !== null) setAside(name, record);
    store.getState().startAfresh();
    setLast({ edits: store.getState().edits, record });
  }
  function undo(): void {
    store.getState().undo();
    saveNow();
    const aside = allAside().find((aside) => aside.name === name && aside.text === last?.record);
    if (aside) eraseAside(aside);
  }
  return (
    <button className="quiet" onClick={justReset ? undo : reset}>
      {justReset ? 'Bring my work back' : 'Reset the lesson'}
    </button>
  );
}
