import type { Options } from '../../notebook/cell.ts';
import { runHeight } from '../runs/height.ts';

/** In pixels: the side of a picture, small and large, its labels, and the row of the play button. */
const [SMALL, LARGE, LABELS, PLAYER] = [165, 229, 53, 40];

export function driftHeight({ controls, cures }: Options<'drift'>): number {
  const side = cures.length <= 2 && innerWidth >= 640 ? LARGE : SMALL;
  const abreast = Math.max(1, Math.floor(Math.min(innerWidth - 32, 992) / side));
  return runHeight(controls, 2, 256) + PLAYER + (side + LABELS) * Math.ceil(cures.length / abreast);
}
