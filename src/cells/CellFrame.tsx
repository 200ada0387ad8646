import { lazy, Suspense, use, useRef, useState } from 'react';
import type { Cell, Edits } from '../notebook/cell.ts';
import { Caption } from './Caption.tsx';
import { CellView } from './CellView.tsx';
import { useDrivesFigure, useReportFigure } from './driven-figures.ts';
import { CellToolContext, EmbedContext } from './frame-tools.ts';
import { PresentButton } from './present/PresentButton.tsx';
import { isSlide } from './present/slides.ts';
import { useNotebook, useNotebookStore } from './store.ts';
import { useLazyMount } from './useLazyMount.ts';
import { heightOf, VIEWS } from './views.ts';
import './CellFrame.css';

/** If the dock's code does not arrive, the sliders stay in their cell. */
const SliderDock = lazy(() => import('./SliderDock.tsx').catch(() => ({ default: () => null })));

/** A cell as it stands in prose: mounted when near, with its caption and its tools. */
export function CellFrame({ cell }: { cell: Cell }) {
  const frame = useRef<HTMLElement>(null);
  const { id, type } = cell;
  useReportFigure(frame, cell);
  const drivesFigure = useDrivesFigure(id);
  const isMounted = useLazyMount(frame, drivesFigure);
  const embed = use(EmbedContext);
  const tool = use(CellToolContext);

  const narrow = VIEWS[type].narrow;
  const reserved = <div className="cell-reserved" style={{ height: heightOf(cell) }} />;
  return (
    <figure
      ref={frame}
      className={narrow ? 'cell' : 'cell cell-wide'}
      data-cell={id}
      data-anchor={id}
    >
      {isMounted ? <CellView id={id} fallback={reserved} /> : reserved}
      {drivesFigure && (
        <Suspense>
          <SliderDock frame={frame} cell={cell} />
        </Suspense>
      )}
      <div className="cell-tools">
        <Reset id={id} />
        {embed && !narrow && (
          <button className="quiet cell-embed" aria-haspopup="dialog" onClick={() => embed(id)}>
            Embed
          </button>
        )}
        {tool?.(cell)}
        {isSlide(cell) && type !== 'exercise' && <PresentButton start={id} />}
      </div>
      <Caption cell={cell} />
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
    <button className="quiet" onClick={onClick}>
      <span aria-hidden="true">↺</span> {edited ? 'Reset' : 'Undo the reset'}
    </button>
  );
}
