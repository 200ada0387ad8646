import { useMemo } from 'react';
import { rationals as Q } from '../../../core/algebra/rational.ts';
import type { Scope } from '../../../core/expression/exact.ts';
import {
  MOST_STEPS,
  stepsOf,
  TYPES,
  type AngleType,
} from '../../../core/forms/multistep/angles.ts';
import { angleIndex, angleOf, INFINITE } from '../../../core/methods/designs/angles.ts';
import { attempt, Refusal } from '../../../core/refusal.ts';
import { Tex } from '../../../figure/Tex.tsx';
import { Checkbox, Segmented } from '../../Switches.tsx';
import { Dial } from './Dial.tsx';
import { Entry, type DesignProps } from './Entry.tsx';
import { GrowingGrid } from './GrowingGrid.tsx';
import './angles.css';

const NAMES: Record<AngleType, [symbol: string, meaning: string]> = {
  E: ['E', 'Explicit, of order k'],
  I: ['I', 'Implicit, of order k'],
  'I+': ['I⁺', 'Implicit, of order k + 1'],
};

/** The angle with this tangent, or NaN. A text that uses a parameter needs the scope. */
function thetaOf(tangent: string, scope?: Scope): number {
  const angle = attempt(() => angleOf(tangent, scope));
  return angle instanceof Refusal ? NaN : Math.atan2(Q.toNumber(angle.sin), Q.toNumber(angle.cos));
}

export function AnglesView({ settings, scope, onChange, reshape }: DesignProps<'angles'>) {
  const { type, tanTheta, ratio } = settings;
  const k = stepsOf(type, tanTheta.length);
  const thetas = useMemo(
    () => tanTheta.map((tangent) => thetaOf(tangent, scope)),
    [tanTheta, scope],
  );
  const method = useMemo(() => {
    const cos = (theta: number) => (theta === Math.PI / 2 ? 0 : Math.cos(theta));
    return { type, angles: thetas.map((theta) => ({ cos: cos(theta), sin: Math.sin(theta) })) };
  }, [type, thetas]);
  const set = (change: Partial<typeof settings>, gesture?: string) =>
    onChange?.({ ...settings, ...change }, gesture);

  /** Changes the type, and keeps the number of steps and each θ_j. */
  function retype(next: AngleType) {
    const later = type === 'I' ? tanTheta.slice(1) : tanTheta;
    if (next !== type) set({ type: next, tanTheta: next === 'I' ? ['0', ...later] : later });
  }
  return (
    <div className="design design-angles ui">
      <div className="controls">
        {reshape && (
          <>
            <Segmented
              label="Type"
              choices={TYPES}
              value={type}
              text={(name) => NAMES[name][0]}
              attributes={(name) => ({ title: NAMES[name][1] })}
              onChange={retype}
            />
            <button disabled={k <= 1} onClick={() => set({ tanTheta: tanTheta.slice(0, -1) })}>
              − step
            </button>
            <button
              disabled={k >= MOST_STEPS}
              onClick={() => set({ tanTheta: [...tanTheta, type === 'I' ? '0' : INFINITE] })}
            >
              + step
            </button>
          </>
        )}
        {onChange && (
          <Checkbox
            label="Growing steps"
            checked={ratio !== undefined}
            onChange={(on) => set({ ratio: on ? 1 : undefined })}
          />
        )}
      </div>
      <div className="dials">
        {tanTheta.map((tangent, j) => {
          const index = angleIndex(type, j);
          const edit = (gesture: string) =>
            onChange &&
            ((text: string) => set({ tanTheta: tanTheta.with(j, text) }, `${gesture} ${j}`));
          // An angle that uses a parameter follows its slider.
          const isTied = Number.isNaN(thetaOf(tangent)) && !Number.isNaN(thetas[j]);
          return (
            <div key={j}>
              <Dial
                label={`Angle ${index}`}
                theta={thetas[j]}
                onChange={isTied ? undefined : edit('drag')}
              />
              <span>
                <Tex>{`\\tan\\theta_{${index}}`}</Tex>
                <Entry
                  label={`Tangent of angle ${index}`}
                  text={tangent}
                  scope={scope}
                  invalid={Number.isNaN(thetas[j])}
                  onChange={edit('type')}
                />
              </span>
            </div>
          );
        })}
        {tanTheta.length === 0 && (
          <span className="muted">With one step, this type has no angle to choose.</span>
        )}
      </div>
      {ratio !== undefined && (
        <GrowingGrid
          {...{ method, ratio }}
          onChange={onChange && ((next) => set({ ratio: next }, 'drag ratio'))}
        />
      )}
    </div>
  );
}
