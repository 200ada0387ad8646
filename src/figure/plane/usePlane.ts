import { useCallback, useMemo, useState } from 'react';
import type { Box } from '../../core/algebra/box.ts';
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
  /** Whether the view has been taken away from home. */
  moved: boolean;
  /** Shows a box, or what a function makes of the present view; with nothing, goes home. */
  show(next?: Box | ((view: Viewport) => Box)): void;
  measure(element: HTMLElement | null): void;
}

/** The state of a `ComplexPlane`. It follows `home` until the reader pans or zooms. */
export function usePlane({ left, right, bottom, top }: Box): Plane {
  const [size, measure] = useSize();
  const [chosen, setChosen] = useState<Box>();
  const home = useMemo(
    () => fit({ left, right, bottom, top }, size),
    [left, right, bottom, top, size],
  );
  const own = useMemo(() => chosen && fit(chosen, size), [chosen, size]);
  const show = useCallback<Plane['show']>(
    (next) =>
      setChosen((box) => (typeof next === 'function' ? next(fit(box ?? home, home)) : next)),
    [home],
  );
  return { viewport: own ?? home, moved: own !== undefined, show, measure };
}
