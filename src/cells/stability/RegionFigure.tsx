import { useCallback, useDeferredValue, useMemo } from 'react';
import { complex, type Complex } from '../../core/algebra/complex.ts';
import { formOf } from '../../core/forms/registry.ts';
import { components } from '../../core/stability/region/components.ts';
import { ComplexPlane } from '../../figure/plane/ComplexPlane.tsx';
import { DraggablePoint, tidyPoint } from '../../figure/plane/DraggablePoint.tsx';
import { dimmed } from '../../figure/plane/layers.ts';
import { Legend } from '../../figure/plane/Legend.tsx';
import { usePlane } from '../../figure/plane/usePlane.ts';
import { useSharedView } from '../plane-views.ts';
import type { CellProps } from '../view.ts';
import { describeRegions } from './description.ts';
import { comparisonLayers } from './comparison.ts';
import { Controls } from './Controls.tsx';
import {
  countLayers,
  locusLayer,
  pointLayers,
  poleLayer,
  regionLayers,
  wedgeLayers,
} from './layers.ts';
import { legendOf } from './legend.ts';
import { ProbePanel } from './ProbePanel.tsx';
import { embeddedMethod } from './plotted-methods.ts';
import { useRegions, type MethodWithPhi } from './useCharacteristics.ts';
import { useDefaultView } from './useDefaultView.ts';
import { useWedges } from './useWedges.ts';

interface Props extends Omit<CellProps<'stability'>, 'id'> {
  plotted: MethodWithPhi[];
  z?: Complex;
}

export function RegionFigure({ plotted, z, options, update }: Props) {
  const { counts, wedge, poles, points, view } = options;
  const locus = options.locus || counts;
  const marked = useMemo(() => points.map((point) => complex(...point.z)), [points]);
  const fixed = view && {
    left: view.re[0],
    right: view.re[1],
    bottom: view.im[0],
    top: view.im[1],
  };
  const plane = usePlane(useDefaultView(plotted, locus, marked, fixed), z);
  const { viewport } = plane;
  useSharedView(plane.moved ? viewport : undefined);
  const traced = useRegions(plotted, viewport);
  const wedges = useWedges(plotted, wedge);

  const layers = useMemo(() => {
    const regions = traced.flatMap((item, k) => {
      const { region, phi, colour, name, method, embedded, stale } = item;
      const angle = wedge ? wedges.get(item.key) : undefined;
      const sector = angle?.degrees ? wedgeLayers(angle.degrees, item) : [];
      const own = [
        ...(locus && !embedded ? [locusLayer(region, colour, name)] : []),
        ...regionLayers(region, item),
        ...(angle?.method === method ? sector : dimmed(sector)),
        ...(poles && !embedded ? [poleLayer(phi.poles, colour, name)] : []),
        ...(counts && k === 0 ? countLayers(components(region, viewport), 'ink') : []),
      ];
      return stale ? dimmed(own) : own;
    });
    return [...comparisonLayers(traced, viewport), ...regions, ...pointLayers(points)];
  }, [traced, wedges, viewport, locus, counts, wedge, poles, points]);
  // After an edit the region is painted first, and what stands beside it follows.
  const beside = useDeferredValue(traced);
  const description = useMemo(() => describeRegions(beside, viewport), [beside, viewport]);
  const probed = useDeferredValue(plotted);

  const moveTo = useCallback(({ re, im }: Complex) => update({ z: [re, im] }, 'z'), [update]);
  return (
    <div className="stability-layout" data-probe={z !== undefined}>
      <div className="stability-region" data-variable="z = hλ">
        <ComplexPlane
          plane={plane}
          layers={layers}
          label="Stability region"
          description={description}
          onPick={z && ((at) => moveTo(tidyPoint(viewport, at)))}
        >
          {z && (
            <DraggablePoint viewport={viewport} at={z} symbol="z" label="Point z" onMove={moveTo} />
          )}
        </ComplexPlane>
        <Legend entries={legendOf(traced, options, viewport, wedges)} />
        <Controls
          {...{ options, update, viewport }}
          offersWedge={plotted.some(({ method }) => !formOf(method).secondOrder)}
          offersEmbedded={plotted.some(({ method }) => embeddedMethod(method))}
        />
      </div>
      {z && <ProbePanel plotted={probed} z={z} onMove={moveTo} />}
    </div>
  );
}
