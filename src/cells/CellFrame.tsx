import { useEffect, useRef, useState } from 'react';
import type { Cell, Edits } from '../notebook/cell.ts';
import { CellView } from './CellView.tsx';
import { Markdown } from './prose/Markdown.tsx';
import { useNotebook, useNotebookStore } from './store.ts';
import { VIEWS } from './views.ts';
import './CellFrame.css';

/** A cell mounts a screen or so ahead of the reader, so that it has settled before it is seen. */
const AHEAD = '900px 0px';

/** A cell as it stands in prose: mounted when near, with its caption and a way back. */
export function CellFrame({ cell: { id, type, options } }: { cell: Cell }) {
  const frame = useRef<HTMLElement>(null);
  const [near, setNear] = useState(false);
  useEffect(() => {
    if (near || !frame.current) return;
    const observer = new IntersectionObserver(
      (entries) => setNear(entries.some((entry) => entry.isIntersecting)),
      {
        rootMargin: AHEAD,
      },
    );
    observer.observe(frame.current);
    return () => observer.disconnect();
  }, [near]);

  const { height = 0, narrow } = VIEWS[type] ?? {};
  const reserved = <div className="cell-reserved" style={{ height }} />;
  return (
    <figure ref={frame} className={narrow ? 'cell' : 'cell cell-wide'} data-cell={id}>
      {near ? <CellView id={id} fallback={reserved} /> : reserved}
      <Reset id={id} />
      {options.caption && (
        <figcaption>
          <Markdown>{options.caption}</Markdown>
        </figcaption>
      )}
    </figure>
  );
}

/** After a reset the same button offers to take it back, until something else is edited. */
function Reset({ id }: { id: string }) {
  const store = useNotebookStore();
  const [afterReset, setAfterReset] = useState<Edits>();
  const edited = useNotebook((state) => state.edits.has(id));
  const justReset = useNotebook((state) => state.edits === afterReset);
  if (!edited && !justReset) return null;

  function onClick(): void {
    if (!edited) return store.getState().undo();
    store.getState().reset(id);
    setAfterReset(store.getState().edits);
  }
  return (
    <button className="quiet cell-reset" onClick={onClick}>
      <span aria-hidden="true">↺</span> {edited ? 'Reset' : 'Undo the reset'}
    </button>
  );
}
