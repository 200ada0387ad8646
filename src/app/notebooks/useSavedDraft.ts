import { useEffect, useState } from 'react';
import { readOwnRecord, writeOwnRecord, type OwnRecord } from '../../notebook/stored/saved.ts';
import { autosave, type SaveProblem } from '../storage/autosave.ts';
import { addCopy } from '../storage/notebooks.ts';
import { useSaveWarning } from '../storage/useSaveWarning.tsx';
import { createDraft, type Draft } from './draft.ts';

/** The record in a text that has already been validated. */
const recordOf = (text: string) => readOwnRecord(text) as OwnRecord;

function autosaveDraft(
  name: string,
  seen: string,
  draft: Draft,
  warn: (problem: SaveProblem) => void,
) {
  const { source, setSource } = draft.getState();
  return autosave(
    name,
    seen,
    {
      subscribe: draft.subscribe,
      write: () => writeOwnRecord(source(), draft.getState().solved),
      problemWith(text) {
        const record = readOwnRecord(text);
        return typeof record === 'string' ? record : undefined;
      },
      adopt(text) {
        const record = recordOf(text);
        const solved = new Set(record.solved);
        if (record.source !== source()) setSource(record.source);
        draft.setState({ solved });
        draft.getState().parsed?.store.setState({ solved });
      },
      preserve(text) {
        addCopy(recordOf(text), 'from another tab');
        return 'forked';
      },
    },
    warn,
  );
}

/** The draft of the valid record `text`, saved under `name` as it changes. */
export function useSavedDraft(name: string, text: string) {
  const [draft] = useState(() => createDraft(recordOf(text).source, recordOf(text).solved));
  const [problem, setProblem] = useState<SaveProblem>();
  useEffect(() => {
    const stop = autosaveDraft(name, text, draft, setProblem);
    draft.getState().read();
    return () => {
      stop();
      draft.getState().cancel();
    };
  }, [name, text, draft]);
  return { draft, warning: useSaveWarning(problem) };
}
