import { lazy, Suspense, useDeferredValue, useRef, useState, type KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { ErrorBoundary } from '../../cells/ErrorBoundary.tsx';
import { Icon } from '../../figure/Icon.tsx';
import { useWindowEvent } from '../../figure/useWindowEvent.ts';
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
    flushSync(() => setOpen(true));
    dialog.current?.showModal();
    dialog.current?.querySelector('input')?.focus();
  }

  useWindowEvent('keydown', (event) => {
    if (event.key !== '/' || event.ctrlKey || event.metaKey) return;
    if (event.target instanceof Element && event.target.closest(TYPING)) return;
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
          onClose={() => setOpen(false)}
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

/** The arrows go through the box and the results, and Enter in the box takes the first. */
function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const stops = [
    ...event.currentTarget.querySelectorAll<HTMLElement>('input, section :is(a, button)'),
  ];
  const at = stops.indexOf(event.target as HTMLElement);
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) stops[(at + step + stops.length) % stops.length].focus();
  else if (event.key === 'Enter' && at === 0) stops.at(1)?.click();
  else return;
  event.preventDefault();
}

function SearchBox() {
  const [query, setQuery] = useState('');
  const settled = useDeferredValue(query);
  return (
    <>
      <div className="search-box">
        <input
          aria-label="Search the lessons, the glossary and the methods"
          placeholder="Stiff, root condition, Radau, …"
          value={query}
          maxLength={200}
          onChange={({ target }) => setQuery(target.value)}
          autoComplete="off"
          spellCheck={false}
        />
        <button className="quiet" aria-label="Close" data-closes>
          ×
        </button>
      </div>
      <div className="picker-list">
        <ErrorBoundary subject="The search">
          <Suspense fallback={<p className="muted">Loading…</p>}>
            <Results query={settled} />
          </Suspense>
        </ErrorBoundary>
      </div>
    </>
  );
}
