import { lazy, Suspense, useDeferredValue, useEffect, useMemo, useState } from 'react';
import { Link, useParams } from 'wouter';
import { useStore } from 'zustand';
import { Awaited } from '../../cells/Awaited.tsx';
import { readOwnRecord, writeOwnRecord, type OwnRecord } from '../../notebook/stored/saved.ts';
import { UNTITLED } from '../../notebook/write.ts';
import { Alert } from '../errors.tsx';
import { Printable } from '../Printable.tsx';
import { useShareable } from '../share/shareable.ts';
import { autosave, type SaveProblem } from '../storage/autosave.ts';
import { readStored } from '../storage/local-storage.ts';
import { addCopy } from '../storage/notebooks.ts';
import { useSaveWarning } from '../storage/useSaveWarning.tsx';
import { useUndoKeys } from '../undo-keys.ts';
import { Blocks } from './Blocks.tsx';
import { createDraft, type Draft } from './draft.ts';
import { downloadNotebook } from './files.tsx';
import { joinBlocks } from './parsed-draft.ts';
import './NotebookPage.css';

const SourceView = lazy(() => import('./SourceView.tsx'));

const MODES = ['Read', 'Edit', 'Source'] as const;

const ABSENT = {
  absent:
    'There is no such notebook in this browser. To pass a notebook on, use Share or Download.',
  damaged: 'Its record is damaged. It has not been erased, and can be downloaded.',
  newer: 'It was saved by a newer Orderstar. Reload the page to get that version.',
};

export default function NotebookPage() {
  const name = `/notebooks/${useParams().id}`;
  const [text] = useState(() => readStored(name));
  const record = useMemo(() => (text === null ? 'absent' : readOwnRecord(text)), [text]);
  if (typeof record !== 'string') return <OpenNotebook name={name} text={text ?? ''} />;
  return (
    <div className="page">
      <title>No notebook · Orderstar</title>
      <h1>This notebook cannot be opened</h1>
      <Alert>{ABSENT[record]}</Alert>
      <Link href="/notebooks">My notebooks</Link>
    </div>
  );
}

function OpenNotebook({ name, text }: { name: string; text: string }) {
  const { draft, warning } = useSavedDraft(name, text);
  const { blocks, past, future, pending, cancelled, error, ...state } = useStore(draft);
  const { source, sourceToShare, undo, redo, cancel, read } = state;
  // The preview is deferred, so that typesetting a long notebook never holds up typing.
  const parsed = useDeferredValue(state.parsed);
  const [mode, setMode] = useState<(typeof MODES)[number]>('Edit');
  if (error && !state.parsed && mode !== 'Source') setMode('Source');
  const store = parsed?.store;
  useShareable(useMemo(() => store && { store, source: sourceToShare }, [store, sourceToShare]));
  useUndoKeys(draft);

  return (
    <>
      <title>{`${parsed?.notebook.meta.title ?? UNTITLED} · Orderstar`}</title>
      <div className="draft-bar">
        <div className="controls">
          <div className="segmented" role="group" aria-label="Mode">
            {MODES.map((word) => (
              <button key={word} aria-pressed={mode === word} onClick={() => setMode(word)}>
                {word}
              </button>
            ))}
          </div>
          <span>
            <button className="quiet" disabled={past.length === 0} onClick={undo}>
              Undo
            </button>
            <button className="quiet" disabled={future.length === 0} onClick={redo}>
              Redo
            </button>
            <button className="quiet" onClick={() => downloadNotebook(source())}>
              Download
            </button>
          </span>
        </div>
        <Alert>{warning}</Alert>
        {mode !== 'Source' && (
          <Awaited task={{ pending, cancelled, error, cancel, retry: read }}>{() => null}</Awaited>
        )}
      </div>
      {mode === 'Source' ? (
        <Suspense>
          <SourceView
            source={joinBlocks(blocks)}
            onChange={(next) => state.setSource(next, 'source')}
            onLeave={state.followRenamings}
          />
        </Suspense>
      ) : (
        parsed && (
          <Printable store={parsed.store} authored>
            <Blocks draft={draft} blocks={blocks} parsed={parsed} editable={mode === 'Edit'} />
          </Printable>
        )
      )}
    </>
  );
}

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
function useSavedDraft(name: string, text: string) {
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
