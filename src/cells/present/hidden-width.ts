/** The most pixels that an element, or a table or formula in it, hides by scrolling sideways. */
export function hiddenWidth(element: Element): number {
  let most = 0;
  for (const part of [element, ...element.querySelectorAll('div, [tabindex], .tex-display')]) {
    const hidden = part.scrollWidth - part.clientWidth;
    if (hidden <= most || part.closest('details:not([open])')) continue;
    if (getComputedStyle(part).overflowX === 'auto') most = hidden;
  }
  return most;
}
