import type { KeyboardEvent, PointerEvent } from 'react';
import { tangentNear } from '../../../core/methods/designs/angles.ts';

const DEGREE = Math.PI / 180;
/** A drag settles on the simplest tangent this near; a key must be able to leave it again. */
const [DRAG_TOLERANCE, KEY_TOLERANCE] = [0.8 * DEGREE, 0.3 * DEGREE];
const KEYS: Record<string, number | undefined> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageUp: 15,
  PageDown: -15,
};

interface Props {
  label: string;
  /** The angle, in (−π/2, π/2], or NaN. */
  theta: number;
  /** Receives the text of the new tangent. */
  onChange?: (tangent: string) => void;
}

/** An angle that counts modulo π, so its needle is a diameter. */
export function Dial({ label, theta, onChange }: Props) {
  const shown = Number.isNaN(theta) ? 0 : theta;
  const degrees = Number((shown / DEGREE).toFixed(1));

  function point({ currentTarget, clientX, clientY }: PointerEvent) {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    const angle = Math.atan2(top + height / 2 - clientY, clientX - left - width / 2);
    onChange?.(tangentNear(angle, DRAG_TOLERANCE));
  }
  function press(event: KeyboardEvent) {
    const turn = KEYS[event.key];
    const target = turn ? shown + turn * DEGREE : { Home: 0, End: Math.PI / 2 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    onChange?.(tangentNear(target, KEY_TOLERANCE));
  }
  return (
    <div
      className="dial"
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-readonly={!onChange}
      aria-valuemin={-90}
      aria-valuemax={90}
      aria-valuenow={degrees}
      aria-valuetext={`${degrees} degrees`}
      onKeyDown={press}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        point(event);
      }}
      onPointerMove={(event) =>
        event.currentTarget.hasPointerCapture(event.pointerId) && point(event)
      }
    >
      <svg viewBox="-40 -40 80 80" aria-hidden>
        <circle className="face" r={31} />
        <path className="ticks" d="M-35 0H35M0-35V35" />
        <g transform={`rotate(${-degrees})`}>
          <path className="needle" d="M-31 0H31" />
          <circle className="knob" cx={31} r={6} />
        </g>
      </svg>
    </div>
  );
}
