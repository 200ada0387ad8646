import { createContext, use, useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useStore } from 'zustand';
import { NotebookContext, type NotebookStore } from '../cells/store.ts';
import { useMountAll } from '../cells/useLazyMount.ts';
import { useWindowEvent } from '../figure/useWindowEvent.ts';
import {
  closeHintsAndSolutions,
  fitCellsToPage,
  layOutForPaper,
  openProofs,
  settled,
  withhold,
  type Undo,
} from './printing-layout.ts';
import { editedFigures, paperStore, type Printed } from './printing-store.ts';

const PrintContext = createContext<
  { store: NotebookStore; print(withWork: boolean): void } | undefined
>(undefined);

interface Props {
  store: NotebookStore;
  /** Whether the edits are the author's own writing, and so belong on a handout. */
  authored?: boolean;
  children: ReactNode;
}

/**
 * Provides a notebook's store, and makes the notebook print as a handout: by `PrintButtons`, by
 * Ctrl+P or from the browser's menu.
 */
export function Printable({ store, authored, children }: Props) {
  const [paper, setPaper] = useState<NotebookStore>();
  const [preparing, setPreparing] = useState(false);
  const changes = useRef<Undo[]>([]);
  const handout = authored ? 'edits' : 'lesson';

  function showAsPrinted(printed: Printed): void {
    changes.current.push(openProofs(), () => {
      useMountAll.setState(false, true);
      setPaper(undefined);
    });
    if (printed !== 'work') changes.current.push(closeHintsAndSolutions());
    flushSync(() => {
      setPaper(paperStore(store.getState(), printed));
      useMountAll.setState(true, true);
    });
  }

  function restore(): void {
    for (const undo of changes.current.splice(0).reverse()) flushSync(undo);
  }

  async function printComputed(withWork: boolean): Promise<void> {
    if (changes.current.length > 0) return;
    const { hash } = location;
    setPreparing(true);
    changes.current.push(layOutForPaper());
    showAsPrinted(withWork ? 'work' : handout);
    // If the wait fails, what has been drawn is still worth printing.
    await Promise.allSettled([settled()]);
    flushSync(() => setPreparing(false));
    if (location.hash !== hash) return restore();
    changes.current.push(fitCellsToPage());
    print();
  }

  useWindowEvent('keydown', (event) => {
    if (event.key !== 'p' || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    event.preventDefault();
    void printComputed(false);
  });
  // The browser's menu leaves no time to compute or draw, so an edited figure cannot be put back.
  useWindowEvent('beforeprint', () => {
    if (changes.current.length > 0) return;
    showAsPrinted(handout);
    changes.current.push(fitCellsToPage());
    if (!authored) changes.current.push(withhold(editedFigures(store.getState())));
  });
  // On a phone, print() returns before the browser has captured the page.
  useWindowEvent('afterprint', restore);

  return (
    <PrintContext value={{ store, print: (withWork) => void printComputed(withWork) }}>
      <NotebookContext value={paper ?? store}>{children}</NotebookContext>
      <div role="status">
        {preparing && (
          <p className="message notice printing-notice" popover="manual" ref={showOnTop}>
            Computing every figure for printing…
          </p>
        )}
      </div>
    </PrintContext>
  );
}

/** As a popover, the notice is seen above a presentation too. */
const showOnTop = (notice: HTMLElement | null) => notice?.showPopover?.();

/** Prints the handout of the `Printable` around it or, once there is any, the reader's work. */
export function PrintButtons() {
  const printing = use(PrintContext);
  if (!printing) throw new Error('The print buttons must stand inside a Printable.');
  const hasWork = useStore(printing.store, ({ edits, solved }) => edits.size + solved.size > 0);
  return (
    <>
      <button className="quiet" onClick={() => printing.print(false)}>
        Print
      </button>
      {hasWork && (
        <button className="quiet" onClick={() => printing.print(true)}>
          Print with my work
        </button>
      )}
    </>
  );
}
