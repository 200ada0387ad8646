import type { Options } from '../../notebook/cell.ts';
import { runHeight } from '../runs/height.ts';

/** A row of pictures, the row of the play button, and one picture's width, in pixels. */
const [PICTURES, PLAYER, WIDTH] = [210, 40, 165];

export function driftHeight({ controls, cures }: Options<'drift'>): number {
  const abreast = Math.max(1, Math.floor(Math.min(innerWidth - 32, 992) / WIDTH));
  return runHeight(controls, 2, 256) + PLAYER + PICTURES * Math.ceil(cures.length / abreast);
}
