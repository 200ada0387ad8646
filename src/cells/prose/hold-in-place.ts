const READER_ACTS = ['wheel', 'touchstart', 'pointerdown', 'keydown', 'beforeprint'];

let current: AbortController | undefined;

/** Ends the hold that `holdInPlace` began. */
export const releaseHold = () => current?.abort();

/**
 * Keeps the page scrolled to `target()` while text and cells arrive and change height, until the
 * reader acts or something else scrolls the page.
 */
export function holdInPlace(target: () => number): void {
  releaseHold();
  const hold = (current = new AbortController());
  const root = document.documentElement;
  let held: number | undefined;

  function scroll(): void {
    // A page that has become shorter has scrolled by itself, to its end.
    const expected = Math.min(held ?? scrollY, root.scrollHeight - root.clientHeight);
    if (Math.abs(scrollY - expected) > 2) return hold.abort();
    scrollTo(scrollX, target());
    held = scrollY;
  }
  const resizes = new ResizeObserver(scroll);
  resizes.observe(document.querySelector('main') ?? root);
  // The browser's own scroll anchoring would be taken for the reader's scrolling.
  root.style.overflowAnchor = 'none';
  hold.signal.onabort = () => {
    resizes.disconnect();
    root.style.overflowAnchor = '';
  };
  for (const type of READER_ACTS)
    addEventListener(type, releaseHold, { signal: hold.signal, capture: true, passive: true });
  addEventListener('scroll', scroll, hold);
  scroll();
}
