import { useEffect, useState } from 'react';
import { readOwnRecord, writeOwnRecord, type OwnRecord } from '../../notebook/stored/saved.ts';
import { keepSaved, type Trouble } from '../storage/autosave.ts';
import { addCopy } from '../storage/notebooks.ts';
import { useWarning } from '../storage/useSaveWarning.tsx';
import { createDraft, type Draft } from './draft.ts';

/** For a text that has been found sound. */
const recordOf = (text: string) => readOwnRecord(text) as OwnRecord;

function keepDraft(name: string, seen: string, draft: Draft, warn: (trouble: Trouble) => void) {
  const { source, setSource } = draft.getState();
  return keepSaved(
    name,
    seen,
    {
      subscribe: draft.subscribe,
      write: () => writeOwnRecord(source(), draft.getState().solved),
      troubleWith(text) {
        const record = readOwnRecord(text);
        return typeof record === 'string' ? record : undefined;
      },
      follow(text) {
        const record = recordOf(text);
        const solved = new Set(record.solved);
        if (record.source !== source()) setSource(record.source);
        draft.setState({ solved });
        draft.getState().shown?.store.setState({ solved });
      },
      rescue(text) {
        addCopy(recordOf(text), 'from another tab');
        return 'forked';
      },
    },
    warn,
  );
}

/** The draft of the sound record `text`, saved under `name` as it changes. */
export function useSavedDraft(name: string, text: string) {
  const [draft] = useState(() => createDraft(recordOf(text).source, recordOf(text).solved));
  const [trouble, setTrouble] = useState<Trouble>();
  useEffect(() => {
    const stop = keepDraft(name, text, draft, setTrouble);
    draft.getState().read();
    return () => {
      stop();
      draft.getState().cancel();
    };
  }, [name, text, draft]);
  return { draft, warning: useWarning(trouble) };
}
