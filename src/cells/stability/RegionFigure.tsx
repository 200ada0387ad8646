import { useCallback, useDeferredValue, useMemo } from 'react';
import { complex, type Complex } from '../../core/algebra/complex.ts';
import { formOf } from '../../core/forms/registry.ts';
import { pieces } from '../../core/stability/region/pieces.ts';
import { ComplexPlane } from '../../figure/plane/ComplexPlane.tsx';
import { DraggablePoint, tidyPoint } from '../../figure/plane/DraggablePoint.tsx';
import { dimmed } from '../../figure/plane/layers.ts';
import { Legend } from '../../figure/plane/Legend.tsx';
import { usePlane } from '../../figure/plane/usePlane.ts';
import { useSharedView } from '../looks.ts';
import type { CellProps } from '../view.ts';
import { regionAccount } from './account.ts';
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
import { embeddedMethod } from './subjects.ts';
import { useRegions, type Prepared } from './useCharacteristics.ts';
import { useHome } from './useHome.ts';
import { useWedges } from './useWedges.ts';

interface Props extends Omit<CellProps<'stability'>, 'id'> {
  subjects: Prepared[];
  z?: Complex;
}

export function RegionFigure({ subjects, z, options, update }: Props) {
  const { counts, wedge, poles, points, view } = options;
  const locus = options.locus || counts;
  const marked = useMemo(() => points.map((point) => complex(...point.z)), [points]);
  const fixed = view && {
    left: view.re[0],
    right: view.re[1],
    bottom: view.im[0],
    top: view.im[1],
  };
  const plane = usePlane(useHome(subjects, locus, marked, fixed), z);
  const { viewport } = plane;
  useSharedView(plane.moved ? viewport : undefined);
  const traced = useRegions(subjects, viewport);
  const wedges = useWedges(subjects, wedge);

  const layers = useMemo(() => {
    const regions = traced.flatMap((subject, k) => {
      const { region, phi, colour, method, embedded, stale } = subject;
      const angle = wedge ? wedges.get(subject.key) : undefined;
      const sector = angle?.degrees ? wedgeLayers(angle.degrees, colour) : [];
      const own = [
        ...(locus && !embedded ? [locusLayer(region, colour)] : []),
        ...regionLayers(region, subject),
        ...(angle?.method === method ? sector : dimmed(sector)),
        ...(poles && !embedded ? [poleLayer(phi.poles, colour)] : []),
        ...(counts && k === 0 ? countLayers(pieces(region, viewport), 'ink') : []),
      ];
      return stale ? dimmed(own) : own;
    });
    return [...regions, ...pointLayers(points)];
  }, [traced, wedges, viewport, locus, counts, wedge, poles, points]);
  // After an edit the region is painted first, and what stands beside it follows.
  const beside = useDeferredValue(traced);
  const account = useMemo(() => regionAccount(beside, viewport), [beside, viewport]);
  const probed = useDeferredValue(subjects);

  const moveTo = useCallback(({ re, im }: Complex) => update({ z: [re, im] }, 'z'), [update]);
  return (
    <div className="stability-layout" data-probe={z !== undefined}>
      <div className="stability-region">
        <ComplexPlane
          plane={plane}
          layers={layers}
          label="Stability region"
          account={account}
          onPick={z && ((at) => moveTo(tidyPoint(viewport, at)))}
        >
          {z && (
            <DraggablePoint viewport={viewport} at={z} symbol="z" label="Point z" onMove={moveTo} />
          )}
        </ComplexPlane>
        <Legend entries={legendOf(traced, options, viewport, wedges)} />
        <Controls
          {...{ options, update, viewport }}
          offersWedge={subjects.some(({ method }) => !formOf(method).secondOrder)}
          offersEmbedded={subjects.some(({ method }) => embeddedMethod(method))}
        />
      </div>
      {z && <ProbePanel subjects={probed} z={z} onMove={moveTo} />}
    </div>
  );
}
