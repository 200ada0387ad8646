import {
  lazy,
  Suspense,
  use,
  useCallback,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ReactNode,
} from 'react';
import { CellView } from '../../cells/CellView.tsx';
import { ErrorBoundary } from '../../cells/ErrorBoundary.tsx';
import { formView } from '../../cells/method/forms/registry.ts';
import { PastedContext } from '../../cells/method/pasted.ts';
import { RevealContext } from '../../cells/report/witnesses.ts';
import { NotebookContext } from '../../cells/store.ts';
import type { NamedMethod } from '../../core/methods/catalogue.ts';
import type { Method } from '../../core/methods/method.ts';
import { useShareable } from '../share/shareable.ts';
import { useUndoKeys } from '../undo-keys.ts';
import { Comparison } from './Comparison.tsx';
import { notebookOf } from './notebook-store.ts';
import { Deleted, Earlier } from './Notices.tsx';
import { methodIn } from './open.ts';
import { addMethod, isOwnId, ownMethod, typedMethod } from './own.ts';
import { Picker } from './Picker.tsx';
import { useSession, useWork } from './session.ts';
import { isRun } from './settings.ts';
import { PANEL, Tabs } from './Tabs.tsx';
import { MAIN, PROBLEM, WORKBENCH_VIEWS } from './views.ts';
import './Workbench.css';

/** It loads on demand, so that the first region does not wait for the reader of problems. */
const ProblemView = lazy(() => import('./ProblemView.tsx'));

interface Props {
  onOpen(id: string): void;
  warning?: ReactNode;
  /** It stands under the verdicts. */
  children?: ReactNode;
}

/** The workbench of the session in the context. */
export function Workbench({ onOpen, warning, children }: Props) {
  const session = useSession();
  const id = useWork((work) => work.method);
  const found = useMemo(() => methodIn(session.getState().work, id), [session, id]);
  const method = found instanceof Promise ? use(found) : found;
  const [picked, setPicked] = useState(false);
  const [first] = useState(id);
  if (method instanceof Error) throw method;
  const picker = (name: string) => (
    <Picker
      title="Open a method"
      className="quiet opens workbench-name"
      purpose="open"
      focused={picked || (id !== first && isOwnId(id))}
      onPick={onOpen}
      onOpened={() => setPicked(true)}
    >
      <span title={name}>{name}</span>
    </Picker>
  );
  return <Bench key={id} {...{ method, picker, warning, children }} />;
}

interface BenchProps extends Omit<Props, 'onOpen'> {
  method: NamedMethod;
  picker(name: string): ReactNode;
}

function Bench({ method, picker, warning, children }: BenchProps) {
  const session = useSession();
  const { change, show } = session.getState();
  const [{ store, connect }] = useState(() => notebookOf(session, method));
  useLayoutEffect(connect, [connect]);
  useUndoKeys(store);
  const view = useWork((work) => work.view);
  const edited = useWork((work) => !isOwnId(method.id) && !!typedMethod(work, method.id));
  // The heading adds "edited" itself.
  const name = useWork(
    (work) =>
      ownMethod(work, method.id)?.name ??
      typedMethod(work, method.id)?.name?.replace(/ \(edited\)$/, '') ??
      method.name,
  );
  const { title, caption } = WORKBENCH_VIEWS[view];
  // A link gives an own method as the coefficients typed into the blank of its form.
  const linkId = isOwnId(method.id) ? formView(method).blank.id : method.id;
  useShareable(
    useMemo(() => ({ store, method: { id: linkId, name }, view }), [store, linkId, name, view]),
  );

  const figure = useRef<HTMLElement>(null);
  const reveal = useCallback(
    (id: string) => {
      show(id);
      figure.current?.scrollIntoView({ block: 'nearest' });
    },
    [show],
  );
  const paste = useCallback(
    (pasted: Method) => change((work) => addMethod(work, pasted)),
    [change],
  );

  return (
    <NotebookContext value={store}>
      <RevealContext value={reveal}>
        <title>{`${name} · Orderstar`}</title>
        <h1 className="visually-hidden">Workbench</h1>
        <div className="workbench">
          <section className="workbench-method" aria-label="Method">
            <Comparison>
              {picker(name)}
              {edited && (
                <span className="workbench-edited">
                  edited ·{' '}
                  <button className="quiet" onClick={() => store.getState().reset(MAIN)}>
                    reset
                  </button>
                </span>
              )}
            </Comparison>
            {warning && (
              <p role="alert" className="message bad">
                {warning}
              </p>
            )}
            <Deleted kind="methods" />
            <Earlier />
            <div data-cell={MAIN}>
              <PastedContext value={paste}>
                <CellView id={MAIN} />
              </PastedContext>
            </div>
            <div data-cell="verdicts">
              <CellView id="verdicts" />
            </div>
            {!edited && method.source && <p className="workbench-source">{method.source}</p>}
            {children}
          </section>
          <section className="workbench-figure" aria-label="Views" ref={figure}>
            <Tabs current={view} onChange={show} />
            {caption && <p className="workbench-caption">{caption}</p>}
            <div id={PANEL} role="tabpanel" aria-label={title} data-cell={view}>
              {isRun(view) || view === PROBLEM ? (
                <ErrorBoundary subject="This view" retryOn={view}>
                  <Suspense>
                    <ProblemView view={view} method={method} />
                  </Suspense>
                </ErrorBoundary>
              ) : (
                <CellView key={view} id={view} />
              )}
            </div>
          </section>
        </div>
      </RevealContext>
    </NotebookContext>
  );
}
