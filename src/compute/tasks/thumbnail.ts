import { boxAround, extent } from '../../core/algebra/box.ts';
import { complex } from '../../core/algebra/complex.ts';
import type { Method } from '../../core/methods/method.ts';
import { characteristicOf } from '../../core/methods/region.ts';
import { naturalView } from '../../core/stability/region/natural-view.ts';
import { traceRegion } from '../../core/stability/region/region.ts';

/** A region in a square of 128 pixels about its natural view. */
export function run(method: Method) {
  const phi = characteristicOf(method);
  const view = naturalView(phi);
  const box = boxAround(complex((view.left + view.right) / 2), extent(view) / 2);
  return { box, region: traceRegion(phi, { ...box, pixel: extent(box) / 128 }) };
}
