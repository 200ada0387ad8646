import { memo, useMemo } from 'react';
import type { Complex } from '../../core/algebra/complex.ts';
import { formOf } from '../../core/forms/registry.ts';
import { probe } from '../../core/stability/region/probe.ts';
import { complexText } from '../../core/wording.ts';
import { Legend } from '../../figure/plane/Legend.tsx';
import { FontScaleContext } from '../../figure/plane/palette.ts';
import { describeProbe } from './description.ts';
import { PointInput } from './PointInput.tsx';
import { RootFigure, type MethodWithProbe } from './RootFigure.tsx';
import { SolutionFigure } from './SolutionFigure.tsx';
import type { MethodWithPhi } from './useCharacteristics.ts';

interface Props {
  plotted: MethodWithPhi[];
  z: Complex;
}

function useProbes({ plotted, z }: Props): MethodWithProbe[] {
  return useMemo(
    () =>
      plotted
        .filter(({ embedded }) => !embedded)
        .map((item) => ({ ...item, probe: probe(item.phi, z) })),
    [plotted, z],
  );
}

function Verdicts({ probed, named }: { probed: MethodWithProbe[]; named: boolean }) {
  const entries = probed.map(({ name, probe, phi, colour, shape }) => {
    const [word, reason] = describeProbe(probe, phi.scalar);
    const label = (
      <>
        {named && `${name}: `}
        <strong>{word}</strong>, {reason}
      </>
    );
    return { label, colour, shape };
  });
  return (
    <div className="stability-verdicts">
      <Legend entries={entries} name="Stability at z" />
    </div>
  );
}

/** The title of the roots, in the words that the reader knows for these methods. */
function RootsTitle({ probed }: { probed: MethodWithProbe[] }) {
  const allCarry = (values: string) =>
    probed.every(({ method }) => formOf(method).carries === values);
  if (allCarry('solution'))
    return (
      <>
        Growth factor <i>w</i> = <i>R</i>(<i>z</i>)
      </>
    );
  if (allCarry('past values'))
    return (
      <>
        Roots <i>w</i> at this <i>z</i>
      </>
    );
  return (
    <>
      Eigenvalues <i>w</i> of <i>M</i>(<i>z</i>)
    </>
  );
}

/** What happens at the probe: the roots, the verdict, and the solution of the test equation. */
export const ProbePanel = memo(function ProbePanel({
  onMove,
  ...props
}: Props & { onMove(z: Complex): void }) {
  const probed = useProbes(props);
  const isSecondOrder = probed.some(({ method }) => formOf(method).secondOrder);
  return (
    <div className="stability-probe">
      {/* On a slide the whole panel is magnified, and its text with it. */}
      <FontScaleContext value={1}>
        <PointInput z={props.z} onChange={onMove} />
        <div>
          <p className="stability-title">
            <RootsTitle probed={probed} />
          </p>
          <RootFigure plotted={probed} />
        </div>
        <div>
          <p className="stability-title">
            Re <i>y</i> for <i>y</i>
            {isSecondOrder ? '″' : '′'} = <i>λ{isSecondOrder && '²'}y</i>
          </p>
          <SolutionFigure plotted={probed} z={props.z} />
        </div>
        <Verdicts probed={probed} named={probed.length > 1} />
      </FontScaleContext>
    </div>
  );
});

/** The roots alone. At z = 0 this is the root condition. */
export function RootsPanel(props: Props) {
  const probed = useProbes(props);
  return (
    <div className="stability-alone">
      <p className="stability-title">
        The roots <i>w</i> at <i>z</i> = {complexText(props.z, 6)}, and the unit circle
      </p>
      <RootFigure plotted={probed} roomy />
      <Verdicts probed={probed} named />
    </div>
  );
}
