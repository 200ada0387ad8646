import { useId, useMemo, type ReactNode } from 'react';
import type { Complex } from '../../core/algebra/complex.ts';
import { withAxes } from './axes.ts';
import { Drawing } from './Drawing.tsx';
import { useGestures, ZOOM_STEP } from './gestures.ts';
import type { Layer } from './layers.ts';
import type { Plane } from './usePlane.ts';
import { zoomed } from './viewport.ts';
import './plane.css';

interface Props {
  plane: Plane;
  /** Keep it memoised: a new list is painted afresh. */
  layers: readonly Layer[];
  /** The name of the figure. */
  label: string;
  /** The figure in words, for those who cannot see it. */
  account: string;
  /** Called on a click or tap that is not a drag. */
  onPick?: (z: Complex) => void;
  /** Draggable points, and anything else that lies on the plane. */
  children?: ReactNode;
}

/** Axes and layers, to pan and zoom. The CSS variable `--plane-height` sets its height. */
export function ComplexPlane({ plane, layers, label, account, onPick, children }: Props) {
  const { viewport, moved, show, measure } = plane;
  const id = useId();
  const figure = useMemo(() => withAxes(viewport, layers), [viewport, layers]);
  const gestures = useGestures(plane, onPick);
  const zoom = (factor: number) => () => show((view) => zoomed(view, factor));
  return (
    <div className="plane" ref={measure}>
      <div
        className="plane-surface"
        role="application"
        aria-roledescription="complex plane"
        aria-label={label}
        aria-describedby={id}
        tabIndex={0}
        {...gestures}
      >
        <Drawing viewport={viewport} layers={figure} />
      </div>
      <p id={id} className="plane-account">
        {account} Arrow keys pan, plus and minus zoom, and 0 resets the view.
      </p>
      {children}
      <div className="plane-buttons">
        <PlaneButton name="Zoom in" icon="M3 8h10M8 3v10" onClick={zoom(ZOOM_STEP)} />
        <PlaneButton name="Zoom out" icon="M3 8h10" onClick={zoom(1 / ZOOM_STEP)} />
        <PlaneButton
          name="Reset the view"
          icon="M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3"
          idle={!moved}
          onClick={() => show()}
        />
      </div>
    </div>
  );
}

function PlaneButton(props: { name: string; icon: string; idle?: boolean; onClick(): void }) {
  const { name, icon, idle, onClick } = props;
  return (
    <button type="button" aria-label={name} title={name} aria-disabled={idle} onClick={onClick}>
      <svg viewBox="0 0 16 16" aria-hidden>
        <path d={icon} />
      </svg>
    </button>
  );
}
