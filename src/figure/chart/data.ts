import type { Colour, Shape } from '../plane/layers.ts';

export interface Axis {
  /** Plain text, like every label of a chart. */
  title: string;
  log?: boolean;
  /** The ends, in the units of the data. By default, all the data fit. */
  range?: readonly [number, number];
}

export interface Series {
  name: string;
  x: ArrayLike<number>;
  /** A value that is not finite, or not positive on a log axis, leaves a gap. */
  y: ArrayLike<number>;
  colour: Colour;
  /** The dash pattern in pixels; [] is a solid line, which is the default. */
  dash?: readonly number[];
  /** The line's width in pixels; 0 draws the markers alone. */
  width?: number;
  opacity?: number;
  shape?: Shape;
  /** Its entry in the legend, if that is not its name; false for none. */
  legend?: string | false;
  /** A guide takes no part in choosing the ranges, and shows no values when pointed at. */
  guide?: boolean;
}

export interface Note {
  x: number;
  y: number;
  text: string;
  colour: Colour;
  /** The side of the point on which the text stands. */
  side: 'left' | 'right' | 'above' | 'below';
  /** The other end of the line that it names. The note slides along that line to stay in the frame. */
  towards?: { x: number; y: number };
}

/** A chart is plain data, whatever then draws or exports it. */
export interface ChartData {
  x: Axis;
  y: Axis;
  series: readonly Series[];
  notes?: readonly Note[];
  /** What the chart shows, for those who cannot see it. */
  description: string;
}
