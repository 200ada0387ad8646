import { boxAround, union } from '../../core/algebra/box.ts';
import { complex, modulus } from '../../core/algebra/complex.ts';
import type { Probe } from '../../core/stability/region/probe.ts';
import { Drawing } from '../../figure/plane/Drawing.tsx';
import { useSize } from '../../figure/plane/usePlane.ts';
import { fit } from '../../figure/plane/viewport.ts';
import { describeRoots } from './description.ts';
import { rootLayers } from './root-layers.ts';
import type { MethodWithPhi } from './useCharacteristics.ts';

export interface MethodWithProbe extends MethodWithPhi {
  probe: Probe;
}

/** The circle stands still while the roots move, unless the figure is roomy enough to follow them. */
const VIEW = boxAround(complex(0), 1.6);
const FOLLOWED = 8;

/** The eigenvalues of M(z) against the unit circle. Those that break the root condition are ringed. */
export function RootFigure({ plotted, roomy }: { plotted: MethodWithProbe[]; roomy?: boolean }) {
  const [size, measure] = useSize();
  const followed = plotted
    .flatMap(({ probe }) => probe.roots)
    .filter(({ w }) => roomy && modulus(w) <= FOLLOWED);
  const viewport = fit(followed.map(({ w }) => boxAround(w, 0.5)).reduce(union, VIEW), size);
  const sets = plotted.map((item) => ({ ...item, roots: item.probe.roots }));
  const label = plotted.map(({ name, probe }) => `Roots of ${name}: ${describeRoots(probe)}.`);
  return (
    <div className="stability-roots" ref={measure}>
      <Drawing
        viewport={viewport}
        layers={rootLayers(sets, viewport, roomy)}
        label={label.join(' ') || undefined}
      />
    </div>
  );
}
