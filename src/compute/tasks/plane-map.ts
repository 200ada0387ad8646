import type { Family } from '../../core/report/map/family.ts';
import { planeMap, type Resolution } from '../../core/report/map/plane.ts';
import type { MapProperty } from '../../core/report/map/properties.ts';
import type { Progress } from '../messages.ts';

interface Input {
  family: Family;
  properties: MapProperty[];
  resolution: Resolution;
}

export const run = ({ family, properties, resolution }: Input, progress: Progress) =>
  planeMap(family, properties, resolution, progress);
