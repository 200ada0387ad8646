import { holdInPlace } from '../cells/prose/hold-in-place.ts';

/** An element's name, and how many elements before it have that name too. */
type Mark = [name: string, twins: number];

/** Where the reader is on a page. Cells change height as they load, so pixels alone would not say. */
export interface Place {
  /** The element nearest the top of the screen, and its distance from there. */
  mark?: Mark;
  offset: number;
  /** The scroll position, which serves for as long as the element cannot be found. */
  y: number;
  /** The proofs, hints and solutions that are open. */
  folds: Mark[];
}

const BLOCKS = 'main :is(p, h2, h3, li, dt, tr, summary, .cell, .equation):not(nav *, .cell *)';
const FOLDS = 'main details.fold';

const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
const topOf = (element: Element) => element.getBoundingClientRect().top;

/** An element is known by its anchor, or else by its cell and its first words. */
function nameOf(element: HTMLElement): string {
  const words = document.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode()?.nodeValue;
  const cell = element.closest<HTMLElement>('.cell')?.dataset.cell;
  return element.dataset.anchor ?? [cell, element.tagName, words?.slice(0, 40)].join();
}

const named = (selector: string, name: string) =>
  all(selector).filter((element) => nameOf(element) === name);

function markOf(selector: string, element: HTMLElement): Mark {
  const name = nameOf(element);
  return [name, named(selector, name).indexOf(element)];
}

const findMarked = (selector: string, [name, twins]: Mark) => named(selector, name).at(twins);

export function currentPlace(): Place {
  const shown = all(BLOCKS).filter(
    (block) =>
      block.offsetHeight > 0 &&
      !block.matches(
        'details:not([open]) > :not(summary), details:not([open]) > :not(summary) *',
      ) &&
      !block.closest('dialog, .message') &&
      topOf(block) < innerHeight,
  );
  const element = scrollY > 0 && (shown.find((block) => topOf(block) >= 0) ?? shown.at(-1));
  return {
    mark: element ? markOf(BLOCKS, element) : undefined,
    offset: element ? topOf(element) : 0,
    y: scrollY,
    folds: all(`${FOLDS}[open]`).map((fold) => markOf(FOLDS, fold)),
  };
}

/** Lets the Tab key go on from an element, and not from where the reader was before. */
function takeFocus(element: HTMLElement): void {
  if (element.tabIndex < 0) {
    element.tabIndex = -1;
    element.style.outline = 'none';
  }
  element.focus({ preventScroll: true });
}

/** Scrolls to a place, also on a page that has yet to arrive. */
export function returnTo({ mark, offset, y, folds }: Place): void {
  const closed = new Set(folds);
  let needsFocus = true;
  holdInPlace(() => {
    for (const fold of closed)
      if (findMarked(FOLDS, fold)?.toggleAttribute('open', true)) closed.delete(fold);
    const element = mark && findMarked(BLOCKS, mark);
    if (element && needsFocus) takeFocus(element);
    needsFocus &&= !element;
    return element ? scrollY + topOf(element) - offset : y;
  });
}
