import { useEffect, useState } from 'react';
import { isPointerHeld } from '../../compute/input-pause.ts';
import { boxAround, extent, union, type Box } from '../../core/algebra/box.ts';
import { complex, type Complex } from '../../core/algebra/complex.ts';
import { naturalView } from '../../core/stability/region/natural-view.ts';
import type { MethodWithPhi } from './useCharacteristics.ts';

/** How long the coefficients must rest before the view follows them. */
const REST_MS = 500;

function idealView(plotted: MethodWithPhi[], locus: boolean, points: Complex[]): Box {
  const views = plotted.map(
    ({ phi, views }) => views?.[locus ? 'locus' : 'region'] ?? naturalView(phi, locus),
  );
  const box = views.length > 0 ? views.reduce(union) : boxAround(complex(0), 3);
  return points.map((z) => boxAround(z, 0.1 * extent(box))).reduce(union, box);
}

/** Whether a view can be kept: it shows nearly all of the ideal one, and not much more. */
function isCloseEnough(view: Box, ideal: Box): boolean {
  const both = union(view, ideal);
  const overhang = Math.max(view.left - both.left, both.right - view.right, both.top - view.top);
  return overhang < 0.07 * extent(ideal) && extent(ideal) > 0.5 * extent(view);
}

/** Calls back once, after a rest in which no pointer is held down. Returns the way to cancel. */
function afterRelease(callback: () => void): () => void {
  const timer = setInterval(() => {
    if (isPointerHeld()) return;
    clearInterval(timer);
    callback();
  }, REST_MS);
  return () => clearInterval(timer);
}

/** The automatic view. It moves at once for another method, but never during an edit or a drag. */
export function useDefaultView(
  plotted: MethodWithPhi[],
  locus: boolean,
  points: Complex[],
  fixed?: Box,
): Box {
  const key = JSON.stringify([plotted.map(({ key, method }) => [key, method.id]), locus, fixed]);
  const fresh = () => ({ key, box: fixed ?? idealView(plotted, locus, points) });
  const [stored, setStored] = useState(fresh);
  const current = stored.key === key ? stored : fresh();
  if (current !== stored) setStored(current);
  const isFixed = fixed !== undefined;
  useEffect(() => {
    if (isFixed) return;
    return afterRelease(() => {
      const box = idealView(plotted, locus, points);
      setStored((old) => (isCloseEnough(old.box, box) ? old : { ...old, box }));
    });
  }, [plotted, locus, points, isFixed]);
  return current.box;
}
