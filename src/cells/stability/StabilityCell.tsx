import { useMemo } from 'react';
import { complex } from '../../core/algebra/complex.ts';
import { Awaited } from '../Awaited.tsx';
import { useMethods } from '../references.ts';
import type { CellProps } from '../view.ts';
import { RootsPanel } from './ProbePanel.tsx';
import { RadiusFigure } from './RadiusFigure.tsx';
import { RegionFigure } from './RegionFigure.tsx';
import { showsEmbedded, plottedMethods } from './plotted-methods.ts';
import { useCharacteristics } from './useCharacteristics.ts';
import './stability.css';

const ORIGIN = complex(0);

export default function StabilityCell({ options, update }: CellProps<'stability'>) {
  const methods = useMethods(options.methods);
  const embedded = options.show === 'region' && showsEmbedded(options);
  const [plotted, task] = useCharacteristics(
    useMemo(() => plottedMethods(methods, embedded), [methods, embedded]),
  );
  const z = useMemo(() => options.z && complex(...options.z), [options.z]);
  return (
    <div className="stability">
      {options.show === 'roots' ? (
        <RootsPanel plotted={plotted} z={z ?? ORIGIN} />
      ) : options.show === 'radius' ? (
        <RadiusFigure plotted={plotted} omegaMax={options.reach} />
      ) : (
        <RegionFigure plotted={plotted} z={z} options={options} update={update} />
      )}
      {task && <Awaited task={task}>{() => null}</Awaited>}
    </div>
  );
}
