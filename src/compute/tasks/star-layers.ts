import { starLayers, type Frame } from '../../core/stability/star/layers.ts';
import type { Surface } from '../../core/stability/star/surface.ts';

export const run = ({ surface, frame }: { surface: Surface; frame: Frame }) =>
  starLayers(surface, frame);
