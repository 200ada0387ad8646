import { memo } from 'react';
import { tidyPoint } from '../../figure/plane/DraggablePoint.tsx';
import { fromScreen, type Viewport } from '../../figure/plane/viewport.ts';
import type { CellProps } from '../view.ts';
import { showsEmbedded } from './subjects.ts';

interface Props extends Omit<CellProps<'stability'>, 'id'> {
  offersWedge: boolean;
  offersEmbedded: boolean;
  viewport: Viewport;
}

function Switch({ label, on, set }: { label: string; on: boolean; set(on: boolean): void }) {
  return (
    <label>
      <input type="checkbox" checked={on} onChange={({ target }) => set(target.checked)} />
      {label}
    </label>
  );
}

export const Controls = memo(function Controls({
  offersWedge,
  offersEmbedded,
  options,
  update,
  viewport,
}: Props) {
  const { z, counts, wedge } = options;
  const locus = options.locus || counts;
  const { re, im } = tidyPoint(
    viewport,
    fromScreen(viewport, 0.4 * viewport.width, 0.35 * viewport.height),
  );
  return (
    <div className="controls" role="group" aria-label="Show in the plane">
      <Switch
        label="Point z"
        on={z !== undefined}
        set={(on) => update({ z: on ? [re, im] : undefined })}
      />
      {offersWedge && <Switch label="A(α) wedge" on={wedge} set={(on) => update({ wedge: on })} />}
      {offersEmbedded && (
        <Switch
          label="Embedded"
          on={showsEmbedded(options)}
          set={(on) => update({ embedded: on })}
        />
      )}
      <Switch label="Whole locus" on={locus} set={(on) => update({ locus: on, counts: false })} />
      {locus && (
        <Switch label="Root counts" on={counts} set={(on) => update({ locus: true, counts: on })} />
      )}
    </div>
  );
});
