import { hiddenWidth } from '../cells/present/hidden-width.ts';
import './printing.css';

/** Each change of the page for printing returns the function that takes it back. */
export type Undo = () => void;

const UNFINISHED = '.cell-reserved, [aria-busy="true"], .chart-plot:empty';
const PROOFS = '.fold[data-block]:not([data-block="hint"], [open])';
const OPEN_HELP = '.notebook :is(.exercise .fold, .fold[data-block="hint"])[open]';
const POLL_MS = 100;
/** The page must be idle for this many polls, since a result may start another task or drawing. */
const QUIET_POLLS = 3;
const LONGEST_WAIT_MS = 30_000;
/** The room for a figure in pixels: the width in printing.css, and a height that fits A4 and Letter. */
const PAPER = { width: 640, height: 890 };
/** A table that is scaled down needs a little more room, since its rules stay a pixel wide. */
const SLACK = 1.04;

const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];

function toggled(elements: HTMLElement[], attribute: string, on: boolean): Undo {
  for (const element of elements) element.toggleAttribute(attribute, on);
  return () => elements.forEach((element) => element.toggleAttribute(attribute, !on));
}

export const openProofs = () => toggled(all(PROOFS), 'open', true);

export const closeHintsAndSolutions = () => toggled(all(OPEN_HELP), 'open', false);

/** Prints a note in the place of these cells. */
export const withhold = (ids: string[]) =>
  toggled(
    all('[data-cell]').filter(({ dataset }) => ids.includes(dataset.cell ?? '')),
    'data-withheld',
    true,
  );

/** Lays the page out at the width of the paper, in the light theme. */
export function layOutForPaper(): Undo {
  const { dataset } = document.documentElement;
  const [{ theme }, { hash }, top] = [dataset, location, scrollY];
  Object.assign(dataset, { printing: 'true', theme: 'light' });
  return () => {
    delete dataset.printing;
    dataset.theme = theme;
    if (location.hash === hash) scrollTo(0, top);
  };
}

/** Scales down each cell that, with its caption, is wider or taller than a page. Nothing scrolls there. */
export function fitCellsToPage(): Undo {
  const large = all('.notebook .cell')
    .map((cell) => {
      const [hidden, height] = [hiddenWidth(cell), cell.offsetHeight];
      const width = hidden > 0 ? (cell.offsetWidth + hidden) * SLACK : cell.offsetWidth;
      return { cell, width, zoom: Math.min(1, PAPER.width / width, PAPER.height / height) };
    })
    .filter(({ cell, width, zoom }) => zoom < 1 || width > cell.offsetWidth);
  for (const { cell, width, zoom } of large) {
    Object.assign(cell.style, { width: `${width}px`, zoom, marginInline: 'auto' });
  }
  return () => {
    for (const { cell } of large)
      Object.assign(cell.style, { width: '', zoom: '', marginInline: '' });
  };
}

/** Waits until every cell has been computed and drawn. */
export async function settled(): Promise<void> {
  const { isComputing } = await import('../compute/client.ts');
  const deadline = Date.now() + LONGEST_WAIT_MS;
  for (let quiet = 0; quiet < QUIET_POLLS && Date.now() < deadline;) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    quiet = isComputing() || document.querySelector(UNFINISHED) ? 0 : quiet + 1;
  }
  await document.fonts.ready;
}
