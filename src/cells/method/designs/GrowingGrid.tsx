import { useMemo } from 'react';
import { boxAround } from '../../../core/algebra/box.ts';
import { complex, modulus } from '../../../core/algebra/complex.ts';
import type { Angles } from '../../../core/forms/multistep/angles.ts';
import { parasitesAt, SlackSystem } from '../../../core/forms/multistep/uneven-grid.ts';
import { fixedText, numberText } from '../../../core/wording.ts';
import { ComplexPlane } from '../../../figure/plane/ComplexPlane.tsx';
import { usePlane } from '../../../figure/plane/usePlane.ts';
import { Tex } from '../../../figure/Tex.tsx';
import { unitDiscLayers, describeRoot } from './RootsEditor.tsx';

const DEFAULT_VIEW = boxAround(complex(0), 1.45);
/** A root this large is what rounding leaves of a division by zero. */
const SINGULAR = 1e12;

interface Props {
  method: Angles<number>;
  ratio: number;
  onChange?: (ratio: number) => void;
}

/** The roots of ρ on a grid whose every step is `ratio` times the one before. */
export function GrowingGrid({ method, ratio, onChange }: Props) {
  const plane = usePlane(DEFAULT_VIEW);
  const parasites = useMemo(() => {
    const isKnown = method.angles.every(({ sin }) => Number.isFinite(sin));
    const roots = isKnown ? parasitesAt(new SlackSystem(method), ratio) : undefined;
    return roots?.every((root) => modulus(root) < SINGULAR) ? roots : undefined;
  }, [method, ratio]);
  const layers = useMemo(() => unitDiscLayers([complex(1), ...(parasites ?? [])]), [parasites]);
  const radius = Math.max(0, ...(parasites ?? []).map(modulus));
  const verdict = !parasites
    ? 'The angles give no method here.'
    : `Largest parasitic root ${numberText(radius)}: errors ${radius > 1 + 1e-9 ? 'grow' : radius < 1 - 1e-9 ? 'die away' : 'persist'}.`;
  return (
    <div className="design-roots">
      <ComplexPlane
        {...{ plane, layers }}
        label="The roots of ρ on a growing grid"
        description={`At the step ratio ${ratio}, the roots of ρ besides 1 are ${parasites?.map(describeRoot).join('; ') || 'none'}.`}
      />
      <div className="design-list ui">
        <span>The roots of ρ when each step is ω times the last:</span>
        <p>
          <Tex>{`\\omega = ${fixedText(ratio, 2)}`}</Tex>
          <input
            type="range"
            aria-label="Step ratio"
            min={0.5}
            max={3}
            step={0.01}
            value={ratio}
            disabled={!onChange}
            onChange={({ target }) => onChange?.(target.valueAsNumber)}
          />
        </p>
        <span role="status">{verdict}</span>
      </div>
    </div>
  );
}
