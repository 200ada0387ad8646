import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { FontScaleContext } from '../../figure/plane/palette.ts';
import { fitPane, fits, hasPlots } from './fit.ts';

/** Keeps a pane fitted while its cells arrive and change, and while the window is resized. */
function keepFitted(
  pane: HTMLElement,
  content: HTMLElement,
  limit: number | undefined,
  onFit: () => void,
): () => void {
  const room = () => `${pane.offsetWidth} ${pane.offsetHeight}`;
  const size = () => `${content.offsetHeight} ${content.querySelectorAll('div').length}`;
  let fitted = { room: '', size: '' };
  let inUse = false;
  let frame: number | undefined;

  function refit(): void {
    frame = undefined;
    // Once the slide is in use its parts only shrink, or they would move under the hand.
    const mayGrow = room() !== fitted.room || (!inUse && size() !== fitted.size);
    // On a phone the panes are stacked, and the slide scrolls.
    if (getComputedStyle(pane).overflowY !== 'auto') {
      for (const part of [pane, content]) part.removeAttribute('style');
    } else if (mayGrow || !fits(pane)) fitPane(pane, content, limit);
    fitted = { room: room(), size: size() };
    onFit();
    pane.removeAttribute('data-fitting');
  }
  function schedule(): void {
    pane.setAttribute('data-fitting', '');
    frame ??= requestAnimationFrame(refit);
  }

  const resizes = new ResizeObserver(schedule);
  for (const element of [pane, content]) resizes.observe(element);
  const listening = new AbortController();
  for (const type of ['pointerdown', 'keydown']) {
    pane.parentElement?.addEventListener(type, () => (inUse = true), {
      capture: true,
      signal: listening.signal,
    });
  }
  schedule();
  return () => {
    resizes.disconnect();
    listening.abort();
    if (frame !== undefined) cancelAnimationFrame(frame);
  };
}

interface Props {
  /** What the pane holds, which sets its share of the slide's width. */
  holds: 'sources' | 'question' | 'figure';
  /** The greatest magnification. */
  limit?: number;
  /** The scale of the lettering in plots. */
  fontScale?: number;
  /** It stands under the content, and keeps its size. */
  caption?: ReactNode;
  children: ReactNode;
}

/** A column of a slide, whose content is made as large as fits. */
export function Pane({ holds, limit, fontScale = 1, caption, children }: Props) {
  const pane = useRef<HTMLElement>(null);
  const content = useRef<HTMLDivElement>(null);
  // The lettering of a magnified drawing grows with it, and needs no scale of its own.
  const [isMagnified, setMagnified] = useState(false);
  useLayoutEffect(() => {
    const inner = content.current;
    if (!pane.current || !inner) return;
    return keepFitted(pane.current, inner, limit, () =>
      setMagnified(inner.querySelector('canvas') !== null && !hasPlots(inner)),
    );
  }, [limit]);
  return (
    <figure className="presentation-pane" data-holds={holds} ref={pane}>
      <div className="presentation-content" ref={content}>
        <FontScaleContext value={isMagnified ? 1 : fontScale}>{children}</FontScaleContext>
      </div>
      {caption}
    </figure>
  );
}
