import { useEffect, useEffectEvent } from 'react';
import type { Box } from '../../core/algebra/box.ts';
import { usePlane, useSize } from './usePlane.ts';

/** Scales that differ by less than this are made equal, where they may be. */
const NEARLY_EQUAL = 3;

/** The state of a `RealPlane`, which `frame` fills until the reader pans or zooms. */
export function useRealPlane({ left, right, bottom, top }: Box, preferEqual = false) {
  const [{ width, height }, measure] = useSize();
  const ratio = (right - left) / (top - bottom);
  const isEqual = preferEqual && Math.max(ratio, 1 / ratio) < NEARLY_EQUAL;
  const stretch = isEqual ? 1 : (ratio * height) / width;
  const plane = usePlane({ left, right, bottom: bottom * stretch, top: top * stretch });
  // A view of the stretched plane means nothing at another stretch.
  const goHome = useEffectEvent(() => plane.show());
  useEffect(() => goHome(), [stretch]);
  return { plane, stretch, measure };
}

export type RealView = ReturnType<typeof useRealPlane>;

/** A frame round these ranges, with a margin. */
export function frameOf(across: readonly number[], up: readonly number[], margin: number): Box {
  const widened = ([low, high]: readonly number[]) => {
    const size = Math.max(Math.abs(low), Math.abs(high));
    const room = high - low > 1e-9 * size ? margin * (high - low) : size / 2 || 1;
    return [low - room, high + room];
  };
  const [[left, right], [bottom, top]] = [widened(across), widened(up)];
  return { left, right, bottom, top };
}
