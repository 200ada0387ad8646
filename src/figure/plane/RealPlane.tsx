import { useMemo, type ReactNode } from 'react';
import { complex, type Complex } from '../../core/algebra/complex.ts';
import { ComplexPlane } from './ComplexPlane.tsx';
import { dimmed, type Layer } from './layers.ts';
import type { RealView } from './useRealPlane.ts';

interface Props {
  view: RealView;
  /** The names of the variables across and up. Keep them and the layers memoised. */
  names: readonly string[];
  layers: readonly Layer[];
  label: string;
  account: string;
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
