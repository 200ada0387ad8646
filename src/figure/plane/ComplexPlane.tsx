import { use, useId, useMemo, type ReactNode } from 'react';
import type { Complex } from '../../core/algebra/complex.ts';
import { withAxes, type RealAxes } from './axes.ts';
import { FigureMenu } from '../export/FigureMenu.tsx';
import { Drawing } from './Drawing.tsx';
import { useGestures } from './gestures.ts';
import type { Layer } from './layers.ts';
import { FontScaleContext } from './palette.ts';
import type { Plane } from './usePlane.ts';
import { ZoomButtons } from './ZoomButtons.tsx';
import { zoomed } from './viewport.ts';
import './plane.css';

interface Props {
  plane: Plane;
  /** The layers. Keep them memoised, since a new list is painted afresh. */
  layers: readonly Layer[];
  /** The name of the figure. */
  label: string;
  /** The figure in words, for those who cannot see it. */
  description: string;
  /** The axes, if both are real variables. Keep them memoised. */
  real?: RealAxes;
  /** Called on a click or tap that is not a drag. */
  onPick?: (z: Complex) => void;
  /** Draggable points, and anything else that lies on the plane. */
  children?: ReactNode;
}

/** Axes and layers, to pan and zoom. The CSS variable `--plane-height` sets its height. */
export function ComplexPlane({ plane, layers, label, description, real, onPick, children }: Props) {
  const { viewport, moved, show, measure } = plane;
  const id = useId();
  const fontScale = use(FontScaleContext);
  const figure = useMemo(
    () => withAxes(viewport, layers, real, fontScale),
    [viewport, layers, real, fontScale],
  );
  const gestures = useGestures(plane, onPick);
  const zoom = (factor: number) => show((view) => zoomed(view, factor));
  return (
    <div className={real ? 'plane plane-real' : 'plane'} ref={measure}>
      <div
        className="plane-surface"
        role="application"
        aria-roledescription={real ? 'plane' : 'complex plane'}
        aria-label={label}
        aria-describedby={id}
        tabIndex={0}
        {...gestures}
      >
        <Drawing viewport={viewport} layers={figure} />
      </div>
      <p id={id} className="visually-hidden">
        {description} Arrow keys pan, plus and minus zoom, and 0 resets the view.
      </p>
      {children}
      <ZoomButtons moved={moved} onZoom={zoom} onReset={() => show()} />
      <FigureMenu figure={{ viewport, layers: figure, data: layers, label, real }} />
    </div>
  );
}
