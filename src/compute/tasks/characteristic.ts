import type { Method } from '../../core/methods/method.ts';
import { characteristicOf } from '../../core/methods/region.ts';
import { naturalView } from '../../core/stability/region/natural-view.ts';
import type { Progress } from '../messages.ts';

/** Makes large methods ready for drawing, with the views of their regions and of their loci. */
export function run(methods: Method[], progress: Progress) {
  return methods.map((method, k) => {
    const phi = characteristicOf(method, (fraction) => progress((k + fraction) / methods.length));
    return { phi, views: { region: naturalView(phi), locus: naturalView(phi, true) } };
  });
}
