import { useMemo, type ReactNode } from 'react';
import { modulus } from '../../core/algebra/complex.ts';
import { ComplexPlane } from '../../figure/plane/ComplexPlane.tsx';
import { dimmed } from '../../figure/plane/layers.ts';
import { usePlane } from '../../figure/plane/usePlane.ts';
import type { ResolvedMethod } from '../references.ts';
import { Panel } from '../runs/Panel.tsx';
import { regionLayers } from '../stability/layers.ts';
import { subjectsOf } from '../stability/subjects.ts';
import { useCharacteristics, useRegions } from '../stability/useCharacteristics.ts';
import { useHome } from '../stability/useHome.ts';
import { spectrumAccount, spectrumLayers, spectrumLegend, type Spectrum } from './spectrum.ts';

/** The view widens for an hλ up to this size; for more, the region would shrink to a speck. */
const NEAR = 10;

interface Props {
  methods: ResolvedMethod[];
  spectra: Spectrum[];
  stale: boolean;
  status: ReactNode;
}

/** The eigenvalues hλ of the Jacobian on the stability regions. */
export function Eigenvalues({ methods, spectra, stale, status }: Props) {
  const [subjects] = useCharacteristics(useMemo(() => subjectsOf(methods, false), [methods]));
  const near = useMemo(
    () => spectra.flatMap(({ modes }) => modes.map(({ z }) => z)).filter((z) => modulus(z) < NEAR),
    [spectra],
  );
  const plane = usePlane(useHome(subjects, false, near));
  const { viewport } = plane;
  const traced = useRegions(subjects, viewport);
  const layers = useMemo(() => {
    const marks = spectrumLayers(spectra, viewport);
    const regions = traced.flatMap((subject) => regionLayers(subject.region, subject, 1.5));
    return [...regions, ...(stale ? dimmed(marks) : marks)];
  }, [traced, spectra, viewport, stale]);
  const regions = traced.map(({ name, colour, dash, fill }) => ({
    label: traced.length > 1 ? name : 'stability region',
    colour,
    dash,
    fill,
  }));
  return (
    <Panel status={status} legend={[...regions, ...spectrumLegend(spectra)]}>
      <ComplexPlane
        plane={plane}
        layers={layers}
        label="Eigenvalues on the stability region"
        account={spectra.map(spectrumAccount).join(' ')}
      />
    </Panel>
  );
}
