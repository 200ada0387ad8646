import { useDeferredValue, useMemo } from 'react';
import { Awaited } from '../../cells/Awaited.tsx';
import { NotebookBody } from '../../cells/NotebookBody.tsx';
import { createNotebookStore } from '../../cells/store.ts';
import { useTask, type Task } from '../../compute/useTask.ts';
import { fromCloned } from '../../notebook/serialize.ts';
import type { Notebook } from '../../notebook/parse.ts';
import { Heading } from '../notebooks/Heading.tsx';
import { Printable } from '../Printable.tsx';
import { useUndoKeys } from '../undo-keys.ts';
import { useShareable } from './shareable.ts';

export default function SharedNotebook({ source }: { source: string }) {
  const task = useTask('notebook', source);
  // The result is deferred, so that a long notebook is typeset between the reader's actions.
  const cloned = useDeferredValue(task.result);
  const notebook = useMemo(() => cloned && fromCloned(cloned), [cloned]);
  return notebook ? <Read notebook={notebook} /> : <Unparsed source={source} task={task} />;
}

/** A notebook that cannot be shown can still be kept, and mended in its source. */
function Unparsed({ source, task }: { source: string; task: Task<unknown> }) {
  const failed = task.error !== undefined || task.cancelled;
  useShareable(
    useMemo(
      () => (failed ? { store: createNotebookStore([]), source: () => source } : undefined),
      [failed, source],
    ),
  );
  return (
    <div className="page">
      <Awaited task={task}>{() => null}</Awaited>
    </div>
  );
}

function Read({ notebook }: { notebook: Notebook }) {
  const shareable = useMemo(
    () => ({ notebook, store: createNotebookStore(notebook.cells) }),
    [notebook],
  );
  useShareable(shareable);
  useUndoKeys(shareable.store);
  return (
    <Printable store={shareable.store}>
      <title>{`${notebook.meta.title} · Orderstar`}</title>
      <article className="notebook own-notebook">
        <Heading meta={notebook.meta} />
        <NotebookBody notebook={notebook} />
      </article>
    </Printable>
  );
}
