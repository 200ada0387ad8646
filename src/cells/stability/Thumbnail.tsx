import { useMemo } from 'react';
import { useTask } from '../../compute/useTask.ts';
import type { Method } from '../../core/methods/method.ts';
import { Drawing } from '../../figure/plane/Drawing.tsx';
import type { Layer } from '../../figure/plane/layers.ts';
import { useSize } from '../../figure/plane/usePlane.ts';
import { fit } from '../../figure/plane/viewport.ts';
import { useOnScreen } from '../useOnScreen.ts';
import { axisCurves, regionLayers } from './layers.ts';
import './stability.css';

/** A small square picture of the stability region, as wide as its parent. Drawn once it is near. */
export function Thumbnail({ method }: { method: Method }) {
  const [ref, onScreen] = useOnScreen();
  const { result, error, pending } = useTask('thumbnail', onScreen ? method : undefined);
  const [size, measure] = useSize();
  const drawing = useMemo(() => {
    if (!result) return undefined;
    const viewport = fit(result.box, size);

    const layers: Layer[] = [
      { kind: 'line', curves: axisCurves(viewport), colour: 'muted', width: 1, opacity: 0.5 },
      ...regionLayers(result.region, { colour: 'series-1', dash: [], fill: 0.22 }, 1.25),
    ];
    return { viewport, layers };
  }, [result, size]);
  return (
    <span ref={ref} className="stability-thumbnail">
      <span ref={measure} className={pending ? 'stale' : undefined}>
        {drawing && !error && <Drawing {...drawing} />}
      </span>
    </span>
  );
}
