import { lazy, Suspense, useDeferredValue, useRef, useState, type KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { Icon } from '../../figure/Icon.tsx';
import { useWindowEvent } from '../../figure/useWindowEvent.ts';
import { forgetFailedLoads } from '../course/load.ts';
import { RetryBoundary } from '../course/retry.tsx';
import '../../figure/Dialog.css';
import '../workbench/Picker.css';
import './Search.css';

const Results = lazy(() => import('./Results.tsx'));

const TYPING =
  'input:not([type="range"], [type="checkbox"], [type="radio"]), textarea, select, dialog';

/** The header's search. The box opens at once, and takes typing while the index loads. */
export function Search() {
  const dialog = useRef<HTMLDialogElement>(null);
  const [open, setOpen] = useState(false);
  function show(): void {
    forgetFailedLoads();
    // The last dialog may have closed so recently that its event has yet to come.
    flushSync(() => setOpen(false));
    flushSync(() => setOpen(true));
    dialog.current?.showModal();
    dialog.current?.querySelector('input')?.focus();
  }

  useWindowEvent('keydown', (event) => {
    if (event.key !== '/' || event.ctrlKey || event.metaKey) return;
    if (event.target instanceof Element && event.target.closest(TYPING)?.getClientRects().length)
      return;
    event.preventDefault();
    show();
  });

  return (
    <>
      <button
        className="quiet search-button"
        aria-label="Search"
        aria-haspopup="dialog"
        aria-keyshortcuts="/"
        onClick={show}
      >
        <Icon path="M1.5 6.5a5 5 0 1 0 10 0a5 5 0 1 0-10 0M10 10l5 5" />
        <span aria-hidden>
          Search <kbd>/</kbd>
        </span>
      </button>
      {open && (
        <dialog
          className="dialog picker search ui"
          aria-label="Search"
          ref={dialog}
          onClose={() => setOpen(dialog.current?.open ?? false)}
          onClick={({ target, currentTarget }) => {
            const closes = target instanceof Element && target.closest('a, [data-closes]');
            if (closes || target === currentTarget) currentTarget.close();
          }}
          onKeyDown={moveFocus}
        >
          <SearchBox />
        </dialog>
      )}
    </>
  );
}

/** The arrows go through the box and the results. */
function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const stops = [
    ...event.currentTarget.querySelectorAll<HTMLElement>('input, section :is(a, button)'),
  ];
  const at = stops.indexOf(event.target as HTMLElement);
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  stops[(at + step + stops.length) % stops.length].focus();
  event.preventDefault();
}

function SearchBox() {
  const [query, setQuery] = useState('');
  const settled = useDeferredValue(query);
  const list = useRef<HTMLDivElement>(null);
  // Enter takes the first result for what was typed, however late that result comes.
  const [entered, setEntered] = useState<string>();
  function takeFirst(): void {
    setEntered(undefined);
    list.current?.querySelector('a')?.click();
  }
  return (
    <>
      <div className="search-box">
        <input
          aria-label="Search the lessons, the glossary and the methods"
          placeholder="Stiff, root condition, Radau, …"
          value={query}
          maxLength={200}
          onChange={({ target }) => {
            setQuery(target.value);
            setEntered(undefined);
          }}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
            event.preventDefault();
            setEntered(query);
          }}
          autoComplete="off"
          spellCheck={false}
        />
        <button className="quiet" aria-label="Close" data-closes>
          ×
        </button>
      </div>
      <div className="picker-list" ref={list}>
        <RetryBoundary subject="The search">
          <Suspense fallback={<p className="muted">Loading…</p>}>
            <Results query={settled} onAnswer={entered === settled ? takeFirst : undefined} />
          </Suspense>
        </RetryBoundary>
      </div>
    </>
  );
}
