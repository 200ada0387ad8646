import { useRef, type KeyboardEvent, type PointerEvent } from 'react';
import { nudge } from '../../core/methods/text-arithmetic.ts';

const PIXELS_TO_START = 5;
const PIXELS_PER_HUNDREDTH = 3;

interface Drag {
  input: HTMLInputElement;
  text: string;
  x: number;
  y: number;
  /** The change so far, once the pointer has moved far enough up or down, not along the text. */
  hundredths?: number;
}

/** Alt+↑ and Alt+↓ move a number by 0.01, or with Shift by 0.1. Undefined for any other key. */
export function nudgedByKey(event: KeyboardEvent, text: string): string | undefined {
  const { key, altKey, shiftKey } = event;
  if (!altKey || (key !== 'ArrowUp' && key !== 'ArrowDown')) return undefined;
  event.preventDefault();
  return nudge(text, (key === 'ArrowUp' ? 1 : -1) * (shiftKey ? 10 : 1));
}

/** While its number is dragged, the box round an input is marked, and does not shrink. */
function hold({ parentElement: box }: HTMLInputElement, held: boolean): void {
  if (!box) return;
  const { width = '', height = '' } = held ? getComputedStyle(box) : {};
  Object.assign(box.style, { minWidth: width, minHeight: height });
  box.toggleAttribute('data-dragged', held);
}

/** Handlers for an element round some inputs, whose numbers then follow a drag up or down. */
export function useNumberDrag(onDrag: (input: HTMLInputElement, text: string) => void) {
  const drag = useRef<Drag>(undefined);
  function release() {
    if (drag.current) hold(drag.current.input, false);
    drag.current = undefined;
  }
  return {
    onPointerDown(event: PointerEvent) {
      const input = event.target;
      if (!(input instanceof HTMLInputElement) || event.button !== 0) return;
      drag.current = { input, text: input.value, x: event.clientX, y: event.clientY };
      input.setPointerCapture(event.pointerId);
      // A finger on any other entry is about to scroll.
      if (event.pointerType === 'mouse' || document.activeElement === input) hold(input, true);
      // Without the focus the number stays typeset; a mere click gives it on release.
      if (event.pointerType === 'mouse' && document.activeElement !== input) event.preventDefault();
    },
    onPointerMove({ clientX, clientY }: PointerEvent) {
      if (!drag.current) return;
      const { input, text, x, y, hundredths } = drag.current;
      const rise = y - clientY;
      const isUpright = Math.abs(rise) > Math.max(PIXELS_TO_START, Math.abs(clientX - x));
      if (hundredths === undefined && !isUpright) return;
      const next = Math.trunc(rise / PIXELS_PER_HUNDREDTH);
      drag.current.hundredths = next;
      if (next !== hundredths) onDrag(input, nudge(text, next));
    },
    onPointerUp() {
      const { input, hundredths } = drag.current ?? {};
      release();
      if (!input || hundredths !== undefined || document.activeElement === input) return;
      input.focus();
      input.select();
    },
    onPointerCancel: release,
  };
}
