import { useRef, type KeyboardEvent, type PointerEvent } from 'react';
import { contains } from '../../core/algebra/box.ts';
import { clamp } from '../../core/algebra/clamp.ts';
import { complex, type Complex } from '../../core/algebra/complex.ts';
import { complexText } from '../../core/wording.ts';
import { roundStep, snap } from '../snap.ts';
import { ARROWS } from './gestures.ts';
import { toScreen, type Viewport } from './viewport.ts';
import './plane.css';

interface Props {
  viewport: Viewport;
  at: Complex;
  /** The letter beside the point. */
  symbol: string;
  label: string;
  /** Where it is, in words, if not as a complex number. */
  valueText?: string;
  onMove(z: Complex, byKey: boolean): void;
}

/** The nearest visible point with short decimals. It snaps to the axes, where verdicts often change. */
export function tidyPoint(view: Viewport, { re, im }: Complex, attraction = 3): Complex {
  const step = roundStep(view.pixel / 2);
  const tidy = (x: number, low: number, high: number) => {
    const seen = clamp(x, low + 2 * step, high - 2 * step);
    return Math.abs(seen) < attraction * view.pixel ? 0 : snap(seen, step);
  };
  return complex(tidy(re, view.left, view.right), tidy(im, view.bottom, view.top));
}

/** A point of a `ComplexPlane` that follows the pointer, a finger, or the arrow keys. */
export function DraggablePoint({ viewport, at, symbol, label, valueText, onMove }: Props) {
  const grab = useRef<{ x: number; y: number; from: Complex }>(null);
  if (!contains(viewport, at)) return null;

  function onPointerDown(event: PointerEvent) {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    grab.current = { x: event.clientX, y: event.clientY, from: at };
  }

  function onPointerMove({ clientX, clientY }: PointerEvent) {
    if (!grab.current) return;
    const { x, y, from } = grab.current;
    const [dx, dy] = [(clientX - x) * viewport.pixel, (y - clientY) * viewport.pixel];
    onMove(tidyPoint(viewport, complex(from.re + dx, from.im + dy)), false);
  }

  function onKeyDown(event: KeyboardEvent) {
    const arrow = ARROWS[event.key];
    if (!arrow || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const step = roundStep(4 * viewport.pixel) * (event.shiftKey ? 10 : event.altKey ? 0.1 : 1);
    const move = (x: number, by: number) => (by ? snap(x + by * step, step) : x);
    const next = complex(move(at.re, arrow[0]), move(at.im, arrow[1]));
    if (contains(viewport, next)) onMove(next, true);
  }

  const [x, y] = toScreen(viewport, at);
  return (
    <div
      className="plane-point"
      style={{ transform: `translate(${x}px, ${y}px)` }}
      role="slider"
      aria-roledescription="point, moved by all four arrow keys"
      aria-label={label}
      aria-valuemin={viewport.left}
      aria-valuemax={viewport.right}
      aria-valuenow={at.re}
      aria-valuetext={valueText ?? complexText(at, 6)}
      tabIndex={0}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onLostPointerCapture={() => (grab.current = null)}
      onKeyDown={onKeyDown}
    >
      <i aria-hidden>{symbol}</i>
    </div>
  );
}
