import { useEffect, useRef, type KeyboardEvent, type PointerEvent } from 'react';
import { clamp } from '../../core/algebra/clamp.ts';
import type { Complex } from '../../core/algebra/complex.ts';
import type { Plane } from './usePlane.ts';
import { fromScreen, panned, zoomed } from './viewport.ts';

export const ZOOM_STEP = 1.5;
const KEY_PAN = 40;
/** A press that moves by fewer pixels is a tap. */
const TAP = 4;

/** The direction of each arrow key, as [right, up]. */
export const ARROWS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

const ZOOM_KEYS: Partial<Record<string, number>> = { '+': 1, '=': 1, '-': -1 };

function position(element: Element, event: { clientX: number; clientY: number }): [number, number] {
  const { left, top } = element.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

/** The middle of the fingers, and how far they are apart. */
function pinchOf(fingers: Map<number, [number, number]>) {
  const points = [...fingers.values()];
  const [[x0, y0], [x1, y1]] = [points[0], points[1] ?? points[0]];
  return { x: (x0 + x1) / 2, y: (y0 + y1) / 2, spread: Math.hypot(x1 - x0, y1 - y0) };
}

/** Props for the element that is dragged, pinched, tapped and steered by keys. */
export function useGestures({ viewport, show }: Plane, onPick?: (z: Complex) => void) {
  const ref = useRef<HTMLDivElement>(null);
  const fingers = useRef(new Map<number, [number, number]>());
  const dragging = useRef(false);

  useEffect(() => {
    const element = ref.current;
    if (!element) return;
    const onWheel = (event: WheelEvent) => {
      // The plain wheel belongs to the page, unless the page has nowhere to scroll.
      const scrolls = document.documentElement.scrollHeight > innerHeight + 1;
      if (scrolls && !event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
      const factor = Math.exp(-clamp(pixels, -30, 30) / 120);
      const [x, y] = position(element, event);
      show((view) => zoomed(view, factor, fromScreen(view, x, y)));
    };
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => element.removeEventListener('wheel', onWheel);
  }, [show]);

  return {
    ref,
    onPointerDown(event: PointerEvent) {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      fingers.current.set(event.pointerId, position(event.currentTarget, event));
      dragging.current = fingers.current.size > 1;
    },
    onPointerMove(event: PointerEvent) {
      if (!fingers.current.has(event.pointerId)) return;
      const from = pinchOf(fingers.current);
      const [x, y] = position(event.currentTarget, event);
      dragging.current ||= Math.hypot(x - from.x, y - from.y) >= TAP;
      if (!dragging.current) return;
      const to = pinchOf(fingers.current.set(event.pointerId, [x, y]));
      const factor = from.spread && to.spread ? to.spread / from.spread : 1;
      show((view) =>
        panned(
          zoomed(view, factor, fromScreen(view, from.x, from.y)),
          to.x - from.x,
          to.y - from.y,
        ),
      );
    },
    onPointerUp(event: PointerEvent) {
      if (!fingers.current.delete(event.pointerId) || dragging.current) return;
      onPick?.(fromScreen(viewport, ...position(event.currentTarget, event)));
    },
    onPointerCancel: (event: PointerEvent) => void fingers.current.delete(event.pointerId),
    onKeyDown(event: KeyboardEvent) {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const [arrow, zoom] = [ARROWS[event.key], ZOOM_KEYS[event.key]];
      if (arrow) show((view) => panned(view, -KEY_PAN * arrow[0], KEY_PAN * arrow[1]));
      else if (zoom) show((view) => zoomed(view, ZOOM_STEP ** zoom));
      else if (event.key === '0' || event.key === 'Home') show();
      else return;
      event.preventDefault();
    },
  };
}
