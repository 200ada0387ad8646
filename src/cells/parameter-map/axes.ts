import { clamp } from '../../core/algebra/clamp.ts';
import type { Axis, Family } from '../../core/report/map/family.ts';
import type { MapProperty } from '../../core/report/map/properties.ts';
import { ticks } from '../../figure/plane/axes.ts';
import type { Colour } from '../../figure/plane/layers.ts';
import { roundStep, snap } from '../../figure/snap.ts';

export interface FigureProps {
  family: Family;
  properties: MapProperty[];
  /** The present values of the parameters: as typed, and as numbers. */
  values: string[];
  point: number[];
  stale: boolean;
  /** Sets the parameters. It is absent if the method cannot be changed. */
  moveTo?: (values: string[], gesture?: string) => void;
}

export const COLOURS: Record<MapProperty | 'order', Colour> = {
  zeroStable: 'series-8',
  aStable: 'series-1',
  lStable: 'series-4',
  algebraicallyStable: 'series-3',
  order: 'series-2',
};

export const cssColour = (key: keyof typeof COLOURS) => `var(--${COLOURS[key]})`;

/** The position of x, from 0 at the lower end of the axis to 1 at the upper. */
export const fractionAlong = ({ min, max }: Axis, x: number) => (x - min) / (max - min);

export const percent = (fraction: number) => `${100 * fraction}%`;

export const ticksOf = ({ min, max }: Axis) => ticks(min, max, roundStep((max - min) / 6.5));

export const stepOf = ({ min, max }: Axis) => roundStep((max - min) / 200);

/** The short decimal in the range that is nearest to x. */
export const snapToAxis = (axis: Axis, x: number): string =>
  String(clamp(snap(x, stepOf(axis)), axis.min, axis.max));

export const valueAt = (axis: Axis, fraction: number): string =>
  snapToAxis(axis, axis.min + fraction * (axis.max - axis.min));
