import { useMemo } from 'react';
import { useTask } from '../../compute/useTask.ts';
import { STAGES } from '../../core/forms/form.ts';
import { listCoefficients, sizeOf, type Method } from '../../core/methods/method.ts';
import { orderStar } from '../../core/methods/star.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import { starLayers, type Frame } from '../../core/stability/star/layers.ts';
import type { Surface } from '../../core/stability/star/surface.ts';
import type { ResolvedMethod } from '../references.ts';
import { plottedMethods } from '../stability/plotted-methods.ts';
import { useCharacteristics, useRegions } from '../stability/useCharacteristics.ts';

// What fits between two frames is computed in the render, so that it keeps up with a drag. The
// rest goes to a worker, as does everything in a grid of many stars.

function isSmall(method: Method): boolean {
  const texts = listCoefficients(method).map(({ entry }) => entry);
  return texts.length <= (sizeOf(method, STAGES) ? 80 : 16) && texts.join('').length <= 4000;
}

const hasFewSheets = ({ phi }: Surface) => phi.length <= 7 && phi.flat().length <= 40;

export function useStar(method: Method, arrows: boolean, alone: boolean) {
  const here = useMemo(
    () => (alone && isSmall(method) ? attempt(() => orderStar(method, arrows)) : undefined),
    [method, arrows, alone],
  );
  const task = useTask('star', here ? undefined : { method, arrows });
  if (here instanceof Refusal) return { task, error: here.message };
  return { task, star: here ?? (task.error ? undefined : task.result), error: task.error };
}

export function useStarLayers(surface: Surface | undefined, frame: Frame, alone: boolean) {
  const here = useMemo(
    () => (alone && surface && hasFewSheets(surface) ? starLayers(surface, frame) : undefined),
    [surface, frame, alone],
  );
  const { result, pending } = useTask(
    'starLayers',
    surface && !here ? { surface, frame } : undefined,
  );
  return { rings: here ?? result, pending };
}

/** The boundary of the stability region, if it is wanted. */
export function useRegionEdge(shown: ResolvedMethod, frame: Frame, wanted: boolean) {
  const plotted = useMemo(() => plottedMethods(wanted ? [shown] : [], false), [shown, wanted]);
  const [expanded] = useCharacteristics(plotted);
  return useRegions(expanded, frame).at(0)?.region.boundary;
}
