import type { Family } from '../../core/report/map/family.ts';
import { lineMap } from '../../core/report/map/line.ts';
import type { MapProperty } from '../../core/report/map/properties.ts';
import type { Progress } from '../messages.ts';

export const run = (input: { family: Family; properties: MapProperty[] }, progress: Progress) =>
  lineMap(input.family, input.properties, progress);
