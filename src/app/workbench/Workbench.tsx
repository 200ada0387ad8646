import { useCallback, useMemo, useRef, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { CellView } from '../../cells/CellView.tsx';
import { RevealContext } from '../../cells/report/witnesses.ts';
import { NotebookContext, optionsOf } from '../../cells/store.ts';
import type { NamedMethod } from '../../core/methods/catalogue.ts';
import type { Edits, Options } from '../../notebook/cell.ts';
import { useShareable } from '../share/shareable.ts';
import { useSavedStore } from '../storage/useSavedStore.ts';
import { useUndoKeys } from '../undo-keys.ts';
import { cellsOf } from './cells.ts';
import { Comparison } from './Comparison.tsx';
import { PANEL, Tabs } from './Tabs.tsx';
import { MAIN, WORKBENCH_VIEWS } from './views.ts';

/** The methods of this view are the comparison, which the other views follow. */
const LEADING_VIEW = 'region';

interface Props {
  method: NamedMethod;
  picker: ReactNode;
  view: string;
  setView(view: string): void;
  /** The edits in a link. With them, saved work is neither read nor written. */
  linked?: Edits;
}

export function Workbench({ method, picker, view, setView, linked }: Props) {
  const [cells] = useState(() => cellsOf(method));
  const { store, warning } = useSavedStore(`/workbench/${method.id}`, cells, linked);
  useUndoKeys(store);
  const { update, reset } = store.getState();
  const edited = useStore(store, ({ edits }) => edits.has(MAIN));
  const methods = useStore(
    store,
    (state) => (optionsOf(state, LEADING_VIEW) as Options<'stability'>).methods,
  );
  // An inverse method that serves as a correction is not among the methods that are run.
  const isCorrection = useStore(
    store,
    (state) => (optionsOf(state, view) as Options<'solution'>).inverse === MAIN,
  );
  const { title, caption, options } = WORKBENCH_VIEWS[view];
  const compares = !isCorrection && 'methods' in options;
  const overrides = useMemo(() => (compares ? { methods } : undefined), [compares, methods]);
  useShareable(
    useMemo(() => ({ store, method, view, overrides }), [store, method, view, overrides]),
  );

  const figure = useRef<HTMLElement>(null);
  const reveal = useCallback(
    (id: string) => {
      setView(id);
      figure.current?.scrollIntoView({ block: 'nearest' });
    },
    [setView],
  );

  return (
    <NotebookContext value={store}>
      <RevealContext value={reveal}>
        <title>{`${method.name} · Orderstar`}</title>
        <h1 className="visually-hidden">Workbench</h1>
        <div className="workbench">
          <section className="workbench-method" aria-label="Method">
            <div className="workbench-heading ui">
              {picker}
              {edited && (
                <span className="workbench-edited">
                  edited ·{' '}
                  <button className="quiet" onClick={() => reset(MAIN)}>
                    reset
                  </button>
                </span>
              )}
              <Comparison
                methods={methods}
                onChange={(next) => update(LEADING_VIEW, { methods: next })}
              />
            </div>
            {warning && (
              <p role="alert" className="message bad">
                {warning}
              </p>
            )}
            <div data-cell={MAIN}>
              <CellView id={MAIN} />
            </div>
            <div data-cell="verdicts">
              <CellView id="verdicts" />
            </div>
            {!edited && method.source && <p className="workbench-source">{method.source}</p>}
          </section>
          <section className="workbench-figure" aria-label="Views" ref={figure}>
            <Tabs current={view} onChange={setView} />
            {caption && <p className="workbench-caption">{caption}</p>}
            <div id={PANEL} role="tabpanel" aria-label={title} data-cell={view}>
              <CellView key={view} id={view} overrides={overrides} />
            </div>
          </section>
        </div>
      </RevealContext>
    </NotebookContext>
  );
}
