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
  useLayoutEffect(() => {
    if (canvas.current && palette) {
      const density = devicePixelRatio * (canvas.current.currentCSSZoom || 1);
      paint(canvas.current, viewport, layers, palette, density);
    }
  }, [viewport, layers, palette]);
  const name = label ? { role: 'img', 'aria-label': label } : { 'aria-hidden': true };
  return (
    <>
      <canvas ref={canvas} className="drawing" {...name} />
      {label && <FigureMenu figure={{ viewport, layers, data: layers, label }} />}
    </>
  );
}
