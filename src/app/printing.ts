import { useState } from 'react';
import { flushSync } from 'react-dom';
import { useMountAll } from '../cells/useLazyMount.ts';
import { useWindowEvent } from '../figure/useWindowEvent.ts';
import './printing.css';

const UNFINISHED = '.cell-reserved, [aria-busy="true"], .chart-plot:empty';
const FOLDS = '.fold[data-block]:not([data-block="hint"], [open])';
const POLL_MS = 100;
/** The page must be idle for this many polls, since a result may start another task or drawing. */
const QUIET_POLLS = 3;
const LONGEST_WAIT_MS = 30_000;
/** The width of the text on paper, as in printing.css. */
const PAPER_PX = 640;

const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];

/** Opens the proofs and mounts every cell. Returns a function that undoes this. */
function unfold(): () => void {
  const folds = all(FOLDS);
  for (const fold of folds) fold.toggleAttribute('open', true);
  flushSync(() => useMountAll.setState(true, true));
  return () => {
    for (const fold of folds) fold.toggleAttribute('open', false);
    useMountAll.setState(false, true);
  };
}

/** Scales wide figures to the paper, since printing from the browser's menu leaves no time to redraw. */
function shrink(): () => void {
  const wide = all('.cell-wide').filter((cell) => cell.offsetWidth > PAPER_PX);
  for (const { style, offsetWidth } of wide) {
    style.width = `${offsetWidth}px`;
    style.zoom = `${PAPER_PX / offsetWidth}`;
  }
  return () => wide.forEach((cell) => cell.removeAttribute('style'));
}

async function settled(): Promise<void> {
  const { isComputing } = await import('../compute/client.ts');
  const deadline = Date.now() + LONGEST_WAIT_MS;
  for (let quiet = 0; quiet < QUIET_POLLS && Date.now() < deadline;) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    quiet = isComputing() || document.querySelector(UNFINISHED) ? 0 : quiet + 1;
  }
  await document.fonts.ready;
}

/** Lays the page out as on paper, in the light theme, and waits for every cell before printing. */
async function printComputed(): Promise<void> {
  const { dataset } = document.documentElement;
  if (dataset.printing) return;
  const [{ theme }, { hash }, top] = [dataset, location, scrollY];
  Object.assign(dataset, { printing: 'true', theme: 'light' });
  const refold = unfold();
  await settled();
  function restore(): void {
    refold();
    delete dataset.printing;
    dataset.theme = theme;
    if (location.hash === hash) scrollTo(0, top);
  }
  if (location.hash !== hash) return restore();
  // On a phone, print() returns before the browser has captured the page.
  addEventListener('afterprint', restore, { once: true });
  print();
}

/** Makes the notebook on this page print whole, by `print`, by Ctrl+P or from the browser's menu. */
export function usePrinting(): { preparing: boolean; print(): void } {
  const [preparing, setPreparing] = useState(false);
  function start(): void {
    setPreparing(true);
    void printComputed().finally(() => setPreparing(false));
  }
  useWindowEvent('keydown', (event) => {
    if (event.key !== 'p' || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    event.preventDefault();
    start();
  });
  useWindowEvent('beforeprint', () => {
    for (const undo of [shrink(), unfold()]) addEventListener('afterprint', undo, { once: true });
  });
  return { preparing, print: start };
}
