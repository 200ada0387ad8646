import { lazy, useMemo, useState } from 'react';
import { useLocation, useParams } from 'wouter';
import { CellFrame } from '../../cells/CellFrame.tsx';
import { createNotebookStore, NotebookContext } from '../../cells/store.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import type { Cell } from '../../notebook/cell.ts';
import { decodeLink } from '../../notebook/stored/link.ts';
import { UnreadableLink } from '../errors.tsx';
import { useUndoKeys } from '../undo-keys.ts';
import { useSharing } from './shareable.ts';
import './share.css';

const SharedNotebook = lazy(() => import('./SharedNotebook.tsx'));
const SharedWorkbench = lazy(() => import('./SharedWorkbench.tsx'));

export default function SharedPage() {
  const link = useParams()['*'] ?? '';
  const shared = useMemo(() => attempt(() => decodeLink(link)), [link]);
  if (shared instanceof Refusal) return <UnreadableLink reason={shared.message} />;
  if (shared.kind === 'figure') return <EmbeddedFigures {...shared} />;
  return (
    <>
      <Note kind={shared.kind} />
      {shared.kind === 'notebook' ? (
        <SharedNotebook {...shared} />
      ) : (
        <SharedWorkbench {...shared} />
      )}
    </>
  );
}

function Note({ kind }: { kind: string }) {
  const shareable = useSharing((state) => state.shareable);
  const [, navigate] = useLocation();
  const keep = async () =>
    shareable && navigate((await import('./link-content.ts')).saveCopy(shareable));
  return (
    <p className="controls shared-note">
      This {kind} came in a link. Changes to it are not saved unless you keep a copy.
      <button disabled={!shareable} onClick={keep}>
        Keep a copy
      </button>
    </p>
  );
}

/** Cells on their own, as another page embeds them. Nothing is read from storage or saved. */
function EmbeddedFigures({ cells, shown }: { cells: Cell[]; shown: string[] }) {
  const [store] = useState(() => createNotebookStore(cells));
  useUndoKeys(store);
  return (
    <NotebookContext value={store}>
      <div className="embed">
        <h1 className="visually-hidden">A figure made with Orderstar</h1>
        {cells.map((cell) => shown.includes(cell.id) && <CellFrame key={cell.id} cell={cell} />)}
        <p className="ui">
          <a href="./" target="_blank" rel="noreferrer">
            Orderstar
          </a>
        </p>
      </div>
    </NotebookContext>
  );
}
