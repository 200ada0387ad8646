import { useEffect, useEffectEvent, useMemo, type ReactNode } from 'react';
import type { Box } from '../../core/algebra/box.ts';
import { complex, type Complex } from '../../core/algebra/complex.ts';
import { ComplexPlane } from './ComplexPlane.tsx';
import { dimmed, type Layer } from './layers.ts';
import { usePlane, useSize } from './usePlane.ts';

interface Props {
  view: RealView;
  /** The names of the variables across and up. Keep them and the layers memoised. */
  names: readonly string[];
  layers: readonly Layer[];
  label: string;
  description: string;
  stale?: boolean;
  /** Called on a click, with coordinates in the stretched plane, as the children have them. */
  onPick?: (z: Complex) => void;
  children?: ReactNode;
}

function stretched(layer: Layer, stretch: number): Layer {
  const point = ({ re, im }: Complex) => complex(re, im * stretch);
  if (layer.kind === 'label') return { ...layer, at: point(layer.at) };
  if (layer.kind === 'markers') return { ...layer, points: layer.points.map(point) };
  const curves = layer.curves.map((curve) => {
    const copy = new Float64Array(curve);
    for (let k = 1; k < copy.length; k += 2) copy[k] *= stretch;
    return copy;
  });
  return { ...layer, curves };
}

/** A plane of two real variables, each with its own scale. */
export function RealPlane({
  view: { plane, stretch, measure },
  names,
  layers,
  stale,
  ...rest
}: Props) {
  const real = useMemo(() => ({ names, stretch }), [names, stretch]);
  const drawn = useMemo(
    () => (stale ? dimmed(layers) : layers).map((layer) => stretched(layer, stretch)),
    [layers, stretch, stale],
  );
  return (
    <div ref={measure}>
      <ComplexPlane plane={plane} real={real} layers={drawn} {...rest} />
    </div>
  );
}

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

type RealView = ReturnType<typeof useRealPlane>;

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
