import { useState } from 'react';
import { CellFrame } from '../../cells/CellFrame.tsx';
import { createNotebookStore, NotebookContext } from '../../cells/store.ts';
import type { Cell } from '../../notebook/cell.ts';
import { useUndoKeys } from '../undo-keys.ts';

/** Cells on their own, as another page embeds them. Nothing is read from storage or saved. */
export function Figures({ cells, shown }: { cells: Cell[]; shown: string[] }) {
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
