import { useLayoutEffect, useRef } from 'react';
import { FigureMenu } from '../export/FigureMenu.tsx';
import type { Layer } from './layers.ts';
import { paint } from './paint.ts';
import { usePalette } from './palette.ts';
import type { Viewport } from './viewport.ts';
import './plane.css';

interface Props {
  viewport: Viewport;
  layers: readonly Layer[];
  /** What the picture shows. Without it, it is hidden from screen readers, and cannot be saved. */
  label?: string;
}

/** Layers on a canvas that fills its positioned parent, painted in the frame of the change. */
export function Drawing({ viewport, layers, label }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const palette = usePalette();
  const zoom = useRef(1);
  // Reading the zoom forces a layout, which a drag cannot afford at each painting.
  useLayoutEffect(() => {
    zoom.current = canvas.current?.currentCSSZoom || 1;
  }, [viewport.width, viewport.height, palette]);
  useLayoutEffect(() => {
    if (canvas.current && palette)
      paint(canvas.current, viewport, layers, palette, devicePixelRatio * zoom.current);
  }, [viewport, layers, palette]);
  const name = label ? { role: 'img', 'aria-label': label } : { 'aria-hidden': true };
  return (
    <>
      <canvas ref={canvas} className="drawing" {...name} />
      {label && <FigureMenu figure={{ viewport, layers, data: layers, label }} />}
    </>
  );
}
