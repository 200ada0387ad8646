import type { Characteristic } from '../../core/stability/region/characteristic.ts';
import { traceRegion } from '../../core/stability/region/region.ts';
import type { Window } from '../../core/stability/region/window.ts';

export const run = ({ phis, window }: { phis: Characteristic[]; window: Window }) =>
  phis.map((phi) => traceRegion(phi, window));
