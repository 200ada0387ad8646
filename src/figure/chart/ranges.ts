import { clamp } from '../../core/algebra/clamp.ts';
import { numberText, superscript } from '../../core/wording.ts';
import type { Axis, ChartData, Note } from './data.ts';

export type Range = readonly [number, number];

/** The least and greatest of the values that can be drawn, if any can. */
export function extent(lists: readonly ArrayLike<number>[], log = false): Range | undefined {
  let [low, high] = [Infinity, -Infinity];
  for (const list of lists) {
    for (let i = 0; i < list.length; i++) {
      if (!Number.isFinite(list[i]) || (log && list[i] <= 0)) continue;
      low = Math.min(low, list[i]);
      high = Math.max(high, list[i]);
    }
  }
  return low <= high ? [low, high] : undefined;
}

/** The furthest ends and the shortest length of an axis, in powers of ten if it is logarithmic. */
const AXIS_LIMITS = {
  linear: { furthest: 1e300, shortest: (size: number) => Math.max(1e-13 * size, 1e-300) },
  log: { furthest: 308, shortest: () => 1e-6 },
};

/** The nearest range whose ends doubles can hold, and whose ticks they can tell apart. */
function boundedRange(range: Range, log = false): Range {
  const { furthest, shortest } = AXIS_LIMITS[log ? 'log' : 'linear'];
  const [low, high] = range.map((end) => clamp(end, -furthest, furthest));
  const least = shortest(Math.max(Math.abs(low), Math.abs(high)));
  if (Math.abs(high - low) >= least) return [low, high];
  const middle = clamp((low + high) / 2, least - furthest, furthest - least);
  return [middle - least / 2, middle + least / 2];
}

/** The ends of an axis with a margin, as powers of ten if it is logarithmic. */
function axisEnds({ range, log }: Axis, lists: ArrayLike<number>[], margin: number): Range {
  const isDrawable = range?.every((end) => Number.isFinite(end) && (!log || end > 0));
  const ends = (isDrawable ? range : undefined) ?? extent(lists, log) ?? [log ? 0.1 : 0, 1];
  const [low, high] = log ? ends.map(Math.log10) : ends;
  const size = Math.max(Math.abs(low), Math.abs(high));
  const isFlat = Math.abs(high - low) <= 1e-13 * size;
  const room = isFlat ? (log ? 1 : size / 10 || 1) : margin * high - margin * low;
  return boundedRange([low - room, high + room], log);
}

/** The ends of both axes, as powers of ten where they are logarithmic. */
export type Ends = Record<'x' | 'y', Range>;

type Axes = Pick<ChartData, 'x' | 'y'>;

/** The nearest ends that can be drawn. Every zoom and pan passes through here. */
export const boundedEnds = ({ x, y }: Ends, axes: Axes): Ends => ({
  x: boundedRange(x, axes.x.log),
  y: boundedRange(y, axes.y.log),
});

export function chartEnds(chart: ChartData): Ends {
  const measured = chart.series.filter(({ guide }) => !guide);
  const ends = (axis: 'x' | 'y', margin: number) =>
    axisEnds(
      chart[axis],
      measured.map((series) => series[axis]),
      margin,
    );
  return { x: ends('x', 0.02), y: ends('y', 0.06) };
}

/** The share of the frame that a sliding note keeps free for its text. */
const NOTE_ROOM = 0.04;

/** Where a note stands, in the units of `ends`. */
export function notePosition(note: Note, chart: Axes, ends: Ends) {
  const [x, y] = (['x', 'y'] as const).map((axis) => {
    const scale = (value: number) => (chart[axis].log ? Math.log10(value) : value);
    const from = scale(note[axis]);
    const length = scale((note.towards ?? note)[axis]) - from;
    const [low, high] = ends[axis];
    const room = NOTE_ROOM * (high - low);
    const entry = length && Math.min((low + room - from) / length, (high - room - from) / length);
    return { from, length, entry };
  });
  const share = Math.min(1, Math.max(0, x.entry, y.entry));
  return { x: x.from + share * x.length, y: y.from + share * y.length };
}

/** The ends, magnified about the middle and moved by tenths of the frame, as far as the axes go. */
export function movedEnds({ x, y }: Ends, axes: Axes, factor: number, [right, up] = [0, 0]): Ends {
  const move = ([low, high]: Range, { log }: Axis, tenths: number): Range => {
    const { furthest } = AXIS_LIMITS[log ? 'log' : 'linear'];
    const half = Math.min((high - low) / 2 / factor, furthest);
    const middle = clamp(
      (low + high) / 2 + (tenths * (high - low)) / 10,
      half - furthest,
      furthest - half,
    );
    return [middle - half, middle + half];
  };
  return boundedEnds({ x: move(x, axes.x, right), y: move(y, axes.y, up) }, axes);
}

/** At most `most` round values between 10^low and 10^high: powers of ten, if enough of them fit. */
export function logTicks([low, high]: Range, most: number): { value: number; text: string }[] {
  const stride = [1, 2, 3, 4, 5, 10, 20, 50].find((k) => (high - low) / k <= most) ?? 100;
  const multiples =
    high - low > 2 ? [1] : high - low > 0.7 ? [1, 2, 5] : [1, 1.5, 2, 3, 4, 5, 6, 8];
  const ticks = [];
  for (let power = Math.floor(low / stride) * stride; power <= high; power += stride) {
    for (const multiple of multiples) {
      const position = power + Math.log10(multiple);
      if (position < low || position > high) continue;
      const value = multiple * 10 ** power;
      const isPlain = multiples.length > 1 ? Math.abs(power) < 4 : power === 0 || power === 1;
      const factor = multiple === 1 ? '' : `${multiple}×`;
      ticks.push({ value, text: isPlain ? numberText(value) : `${factor}10${superscript(power)}` });
    }
  }
  return ticks;
}

/** The first range, widened towards the second by at most `room` on each side. */
export function widened([low, high]: Range, [least, most]: Range, room: number): Range {
  return [Math.min(low, Math.max(least, low - room)), Math.max(high, Math.min(most, high + room))];
}
