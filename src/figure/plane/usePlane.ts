import { useCallback, useMemo, useState } from 'react';
import { boxAround, contains, extent, union, type Box } from '../../core/algebra/box.ts';
import type { Complex } from '../../core/algebra/complex.ts';
import { fit, type Size, type Viewport } from './viewport.ts';

/** The size of an element, and the ref that measures it. */
export function useSize(): [Size, (element: HTMLElement | null) => void] {
  const [size, setSize] = useState({ width: 320, height: 240 });
  const measure = useCallback((element: HTMLElement | null) => {
    if (!element) return;
    const read = () => {
      const { clientWidth: width, clientHeight: height } = element;
      if (width === 0 || height === 0) return;
      setSize((old) => (old.width === width && old.height === height ? old : { width, height }));
    };
    const observer = new ResizeObserver(read);
    observer.observe(element);
    read();
    return () => observer.disconnect();
  }, []);
  return [size, measure];
}

export interface Plane {
  viewport: Viewport;
  /** Whether the view has been taken away from home, by the reader or to show a far point. */
  moved: boolean;
  /** Shows a box, or what a function makes of the present view; with nothing, goes home. */
  show(next?: Box | ((view: Viewport) => Box)): void;
  measure(element: HTMLElement | null): void;
}

/** `box`, widened if z would otherwise be out of sight. */
function including(box: Box, size: Size, z?: Complex): Box {
  if (!z || contains(fit(box, size), z)) return box;
  return union(box, boxAround(z, 0.1 * extent(union(box, boxAround(z)))));
}

/**
 * The state of a `ComplexPlane`. It follows `home` until the reader pans or zooms. A `point` that
 * is put out of sight is brought into view; keep it memoised.
 */
export function usePlane({ left, right, bottom, top }: Box, point?: Complex): Plane {
  const [size, measure] = useSize();
  const [chosen, setChosen] = useState<Box>();
  // The view widens to include the point, and does not shrink as the point is dragged back.
  // After a reset it has no `anchor`, and leaves the point out of sight until that moves again.
  const [placed, setPlaced] = useState({ point, anchor: point });
  const [home, isWidened] = useMemo(() => {
    const box = { left, right, bottom, top };
    const wide = including(box, size, placed.anchor);
    return [fit(wide, size), wide !== box];
  }, [left, right, bottom, top, size, placed.anchor]);
  const own = useMemo(() => chosen && fit(chosen, size), [chosen, size]);
  const isLost = placed.anchor && point !== placed.anchor && point && !contains(home, point);
  if (point !== placed.point || isLost) {
    const away = !point || !contains(home, point);
    setPlaced({ point, anchor: away ? point : (placed.anchor ?? point) });
    if (own && point && point !== placed.point && !contains(own, point)) setChosen(undefined);
  }
  const show = useCallback<Plane['show']>(
    (next) => {
      setChosen((box) => (typeof next === 'function' ? next(fit(box ?? home, home)) : next));
      if (!next && isWidened) setPlaced(({ point }) => ({ point, anchor: undefined }));
    },
    [home, isWidened],
  );
  return { viewport: own ?? home, moved: own !== undefined || isWidened, show, measure };
}
