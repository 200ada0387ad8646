import { useEffect, useRef, useState, type CSSProperties } from 'react';
import { createPortal } from 'react-dom';
import { clamp } from '../../core/algebra/clamp.ts';
import { useSize } from '../../figure/plane/usePlane.ts';
import { useWindowEvent } from '../../figure/useWindowEvent.ts';
import { useNotebook } from '../store.ts';
import { Slide } from './Slide.tsx';
import { isSlide } from './slides.ts';
import './Presentation.css';

/** The keys that a presenter's remote control sends. They work wherever the focus is. */
const REMOTE_KEYS: Record<string, number> = { PageDown: 1, PageUp: -1 };
/** The keys that change the slide unless a control in it has the focus. */
const ARROW_KEYS: Record<string, number> = {
  ArrowRight: 1,
  ArrowLeft: -1,
  Home: -Infinity,
  End: Infinity,
};

/** The scale of text, which grows with the screen: 1.3 at 1280 × 720. */
const letteringAt = (width: number, height: number) =>
  Math.max(1, 1.3 * Math.sqrt(Math.min(width / 1280, height / 720)));

/** A browser may refuse full screen, as in a frame; the slide still fills the window. */
const toggleFullScreen = () =>
  Promise.allSettled([
    document.fullscreenElement
      ? document.exitFullscreen()
      : document.querySelector('.presentation > div')?.requestFullscreen?.(),
  ]);

/** One figure or question at a time, as large as the window. */
export default function Presentation({ start, onClose }: { start?: string; onClose(): void }) {
  const cells = useNotebook((state) => state.cells);
  const slides = cells.filter(isSlide);
  const [index, setIndex] = useState(() =>
    Math.max(
      0,
      slides.findIndex(({ id }) => id === start),
    ),
  );
  const dialog = useRef<HTMLDialogElement>(null);
  const stage = useRef<HTMLDivElement>(null);
  const [{ width, height }, measure] = useSize();
  const fontScale = letteringAt(width, height);

  useEffect(() => {
    dialog.current?.showModal();
    stage.current?.focus();
  }, []);
  // A link in a caption leads out of the presentation.
  useWindowEvent('hashchange', () => dialog.current?.close());

  function turn(by: number): void {
    setIndex((now) => clamp(now + by, 0, slides.length - 1));
    stage.current?.focus();
    stage.current?.scrollTo(0, 0);
  }

  function onKey(event: KeyboardEvent): void {
    const { key, target, ctrlKey, metaKey, altKey } = event;
    if (ctrlKey || metaKey || altKey) return;
    const free = !(target instanceof Element && target.closest('.presentation-stage *'));
    const by = REMOTE_KEYS[key] ?? (free ? ARROW_KEYS[key] : undefined);
    if (by) turn(by);
    else if (free && key === 'f') void toggleFullScreen();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
  useWindowEvent('keydown', onKey, true);

  const turnButton = (by: number, name: string, sign: string) => (
    <button
      className="quiet"
      aria-label={name}
      onClick={() => turn(by)}
      disabled={!slides[index + by]}
    >
      {sign}
    </button>
  );

  const slide = slides[index];
  return createPortal(
    <dialog className="presentation" aria-label="Presentation" ref={dialog} onClose={onClose}>
      <div ref={measure} style={{ '--font-scale': fontScale } as CSSProperties}>
        <div className="presentation-stage" ref={stage} tabIndex={-1}>
          <Slide key={slide.id} {...{ slide, cells, fontScale }} />
        </div>
        <div className="presentation-bar controls muted">
          {turnButton(-1, 'Previous slide', '←')}
          <span role="status">
            {index + 1} of {slides.length}
          </span>
          {turnButton(1, 'Next slide', '→')}
          <span className="presentation-keys">
            Arrows or Page Up and Down turn, Tab reaches the controls, F fills the screen, Esc
            leaves
          </span>
          <button className="quiet" onClick={() => dialog.current?.close()}>
            Close
          </button>
        </div>
      </div>
    </dialog>,
    document.body,
  );
}
