import { useEffect, type RefObject } from 'react';
import { findMethod } from '../core/methods/catalogue.ts';
import type { Cell, Options } from '../notebook/cell.ts';
import { optionsOf, useNotebook } from './store.ts';
import './SliderDock.css';

/** Stacks the docks of several cells at the foot of the screen, in the order of the page. */
function stackDocks(): void {
  let below = 0;
  for (const dock of [...document.querySelectorAll<HTMLElement>('[data-docked]')].reverse()) {
    dock.style.bottom = `${below}px`;
    below += dock.offsetHeight;
  }
}

/** Moves sliders to the foot of the screen. A gap of their size stays behind, so that nothing shifts. */
function dock(sliders: HTMLElement, title: string) {
  const gap = document.createElement('div');
  gap.className = 'slider-gap';
  gap.style.height = `${sliders.getBoundingClientRect().height}px`;
  gap.style.marginBlock = getComputedStyle(sliders).marginBlock;
  sliders.before(gap);
  sliders.dataset.docked = title;
  stackDocks();
  function undock(): void {
    gap.remove();
    delete sliders.dataset.docked;
    sliders.style.bottom = '';
    stackDocks();
  }
  return { sliders, gap, undock };
}

function isOutOfSight(element: Element): boolean {
  const { top, bottom, height } = element.getBoundingClientRect();
  const shown = Math.min(bottom, innerHeight) - Math.max(top, 0);
  // The dock itself takes at most a third of the screen.
  return shown < Math.min(height - 4, innerHeight / 3);
}

/** Docks the sliders in a frame whenever their own place is out of sight. Returns a function that stops. */
function keepSlidersInSight(frame: HTMLElement, title: string): () => void {
  let docked: ReturnType<typeof dock> | undefined;
  function update(): void {
    const sliders = frame.querySelector<HTMLElement>('.sliders:has(.slider)');
    // A slider must not jump from under the pointer, although a drag may change the layout.
    if (sliders?.matches(':active')) return;
    if (docked && (docked.sliders !== sliders || !isOutOfSight(docked.gap))) {
      docked.undock();
      docked = undefined;
    }
    if (!docked && sliders && isOutOfSight(sliders)) docked = dock(sliders, title);
  }
  const resizes = new ResizeObserver(update);
  resizes.observe(document.body);
  const changes = new MutationObserver(update);
  changes.observe(frame, { childList: true, subtree: true });
  const listeners = new AbortController();
  for (const type of ['scroll', 'resize']) addEventListener(type, update, listeners);
  return () => {
    resizes.disconnect();
    changes.disconnect();
    listeners.abort();
    docked?.undock();
  };
}

function titleOf(type: string, { method, name, from }: Partial<Options<'method'>>): string {
  const listed = type === 'method' && from ? findMethod(from) : undefined;
  return method?.name ?? name ?? listed?.name ?? `The ${type}`;
}

/**
 * Keeps the sliders of a method or problem cell on the screen. They remain that cell's own elements,
 * so each keeps its name, its focus and its place in the order of the keyboard.
 */
export default function SliderDock(props: { frame: RefObject<HTMLElement | null>; cell: Cell }) {
  const { frame, cell } = props;
  const title = useNotebook((state) =>
    titleOf(cell.type, (optionsOf(state, cell.id) ?? {}) as Partial<Options<'method'>>),
  );
  useEffect(
    () => (frame.current ? keepSlidersInSight(frame.current, title) : undefined),
    [frame, title],
  );
  return null;
}
