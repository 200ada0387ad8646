import { startTransition, useEffect, useState, type RefObject } from 'react';
import { create } from 'zustand';

/** A cell mounts a screen or so ahead of the reader, so that it has settled before it is seen. */
const AHEAD = '900px 0px';

/** While this is true, as it is for printing, every cell mounts at once. */
export const useMountAll = create(() => false);

/** The cells near the screen that wait to mount. One that is scrolled past leaves the queue. */
const waiting = new Map<Element, () => void>();
let frame: number | undefined;

function distance(element: Element): number {
  const { top, bottom } = element.getBoundingClientRect();
  return Math.max(0, top - innerHeight, -bottom);
}

/** Cells that mounted on the screen, and whose code may still be on its way. */
let loading: Element[] = [];
const RESERVED = '.cell-reserved';

/**
 * Mounts one cell a frame, the nearest first, so that scrolling never waits for several. Cells off
 * the screen wait until those on it have loaded their code.
 */
function mountNext(): void {
  const [next] = [...waiting].sort(([a], [b]) => distance(a) - distance(b));
  frame = next && requestAnimationFrame(mountNext);
  loading = loading.filter((cell) => next && cell.isConnected && cell.querySelector(RESERVED));
  if (!next) return;
  if (distance(next[0]) === 0) loading.push(next[0]);
  else if (loading.length > 0) return;
  waiting.delete(next[0]);
  startTransition(next[1]);
}

/** Whether to mount a cell: true from the time that its element has come near the screen, or it is `needed`. */
export function useLazyMount(ref: RefObject<Element | null>, needed = false): boolean {
  const [near, setNear] = useState(false);
  if ((useMountAll() || needed) && !near) setNear(true);
  useEffect(() => {
    const element = ref.current;
    if (near || !element) return;
    const observer = new IntersectionObserver(
      (entries) => {
        if (entries[entries.length - 1].isIntersecting) waiting.set(element, () => setNear(true));
        else waiting.delete(element);
        frame ??= requestAnimationFrame(mountNext);
      },
      { rootMargin: AHEAD },
    );
    observer.observe(element);
    return () => {
      observer.disconnect();
      waiting.delete(element);
    };
  }, [near, ref]);
  return near;
}
