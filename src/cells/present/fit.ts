import { hiddenWidth } from './hidden-width.ts';

/** The least and greatest magnification of a pane, and the least height of a plot in pixels. */
const [SMALLEST, LARGEST, LOWEST_PLOT] = [0.4, 2.4, 170];
const WIDEST_SHARE = '42%';
const BISECTIONS = 7;

/** The largest value in a range for which `holds` does, or else the least. It is tried last. */
function largest(low: number, high: number, holds: (value: number) => boolean): boolean {
  if (holds(high)) return true;
  for (let k = 0; k < BISECTIONS; k++) {
    const middle = (low + high) / 2;
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return holds(low);
}

export const hasPlots = (content: Element) =>
  content.querySelector('.plane, .chart-frame') !== null;

/** Whether a pane shows all its content, with no scrolling in it or in a table or formula. */
export const fits = (pane: HTMLElement): boolean =>
  pane.scrollHeight <= pane.clientHeight && hiddenWidth(pane) <= 1;

/** Gives a pane that holds something wide, such as a long tableau, more of the slide's width. */
function widen(pane: HTMLElement, content: HTMLElement): void {
  pane.style.minWidth = '';
  content.style.setProperty('--zoom', '1');
  const hidden = hiddenWidth(pane);
  if (hidden > 1) pane.style.minWidth = `min(${pane.offsetWidth + hidden}px, ${WIDEST_SHARE})`;
}

/**
 * Makes the content of a pane as large as fits. Plots are given the height that is left, since
 * their pointer handling assumes no magnification; all else is magnified, `limit` times at most.
 */
export function fitPane(pane: HTMLElement, content: HTMLElement, limit = LARGEST): void {
  const { style } = content;
  function fitsAtZoom(zoom: number): boolean {
    style.setProperty('--zoom', zoom.toFixed(3));
    return fits(pane);
  }
  function fitsAtHeight(height: number): boolean {
    style.setProperty('--plot-height', `${Math.floor(height)}px`);
    return fits(pane);
  }
  widen(pane, content);
  if (!hasPlots(content)) return void largest(SMALLEST, limit, fitsAtZoom);
  const tallest = Math.max(LOWEST_PLOT, Math.min(pane.clientHeight, pane.clientWidth));
  if (largest(LOWEST_PLOT, tallest, fitsAtHeight)) return;
  fitsAtHeight(Math.max(LOWEST_PLOT, pane.clientHeight / 3));
  largest(SMALLEST, 1, fitsAtZoom);
}
