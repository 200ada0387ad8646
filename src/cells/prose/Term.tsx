import { lazy, Suspense, useId, useRef, useState, type ReactNode } from 'react';
import { useWindowEvent } from '../../figure/useWindowEvent.ts';
import { ErrorBoundary } from '../ErrorBoundary.tsx';
import type { TermProps } from './TermCard.tsx';
import './Term.css';

const TermCard = lazy(() => import('./TermCard.tsx'));

/** The hover delay lets a pointer pass without opening the card, and cross from word to card. */
const HOVER_MS = 200;

/** A word that explains itself on hover, focus or touch. */
export function Term({ children, ...card }: TermProps & { children: ReactNode }) {
  const id = useId();
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLSpanElement>(null);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);

  function show(next: boolean, delay = 0): void {
    clearTimeout(timer.current);
    timer.current = setTimeout(() => setOpen(next), delay);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    // A dialog around the term stays open.
    event.preventDefault();
    if (root.current?.contains(document.activeElement))
      root.current.querySelector<HTMLElement>('.term')?.focus();
    clearTimeout(timer.current);
    setOpen(false);
  }
  const leave = ({ target }: Event) => root.current?.contains(target as Node) || setOpen(false);
  useWindowEvent('keydown', open && onKeyDown);
  useWindowEvent('pointerdown', open && leave);

  return (
    <span
      ref={root}
      onPointerEnter={({ pointerType }) => pointerType === 'mouse' && show(true, HOVER_MS)}
      onPointerLeave={({ pointerType }) => pointerType === 'mouse' && show(false, HOVER_MS)}
      onFocus={() => show(true)}
      onBlur={({ currentTarget, relatedTarget }) =>
        relatedTarget && !currentTarget.contains(relatedTarget) && show(false)
      }
    >
      <span
        className="term"
        role="button"
        tabIndex={0}
        aria-expanded={open}
        aria-describedby={open ? id : undefined}
        onClick={() => show(true)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' && event.key !== ' ') return;
          event.preventDefault();
          show(!open);
        }}
      >
        {children}
      </span>
      {open && (
        <ErrorBoundary subject="The glossary">
          <Suspense>
            <TermCard id={id} {...card} />
          </Suspense>
        </ErrorBoundary>
      )}
    </span>
  );
}
