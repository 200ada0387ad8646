import { memo } from 'react';
import { tidyPoint } from '../../figure/plane/DraggablePoint.tsx';
import { fromScreen, type Viewport } from '../../figure/plane/viewport.ts';
import { Checkbox } from '../Switches.tsx';
import type { CellProps } from '../view.ts';
import { showsEmbedded } from './plotted-methods.ts';

interface Props extends Omit<CellProps<'stability'>, 'id'> {
  offersWedge: boolean;
  offersEmbedded: boolean;
  viewport: Viewport;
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
      <Checkbox
        label="Point z"
        checked={z !== undefined}
        onChange={(on) => update({ z: on ? [re, im] : undefined })}
      />
      {offersWedge && (
        <Checkbox label="A(α) wedge" checked={wedge} onChange={(on) => update({ wedge: on })} />
      )}
      {offersEmbedded && (
        <Checkbox
          label="Embedded"
          checked={showsEmbedded(options)}
          onChange={(on) => update({ embedded: on })}
        />
      )}
      <Checkbox
        label="Whole locus"
        checked={locus}
        onChange={(on) => update({ locus: on, counts: false })}
      />
      {locus && (
        <Checkbox
          label="Root counts"
          checked={counts}
          onChange={(on) => update({ locus: true, counts: on })}
        />
      )}
    </div>
  );
});
