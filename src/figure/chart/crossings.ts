import type { Axis, Series } from './data.ts';
import type { Range } from './ranges.ts';

/** A curve that crosses the frame fewer times than this is drawn as it is. */
const MIN_CROSSINGS = 4;
const FAINT = 0.18;

/**
 * A run that oscillates far beyond the frame crosses it at every step, and would hide the other
 * curves. Those crossings become a faint series of their own.
 */
export function withFaintCrossings(series: Series, { log }: Axis, [low, high]: Range): Series[] {
  const { x, y } = series;
  if (log || series.width === 0) return [series];
  const side = (k: number) => Number(y[k] > high) - Number(y[k] < low);
  // Whether the step to point k crosses the frame. A crossing may take two steps.
  const crosses = (k: number) =>
    side(k - 1) * (side(k) || side(k + 1)) < 0 || (side(k - 1) || side(k - 2)) * side(k) < 0;
  const crossings: number[] = [];
  for (let k = 1; k < y.length; k++) if (crosses(k)) crossings.push(k);
  if (crossings.length < MIN_CROSSINGS) return [series];
  const broken = (values: ArrayLike<number>) =>
    Array.from(values).flatMap((value, k) => (crosses(k) ? [NaN, value] : value));
  const [across, up] = [x, y].map((values) =>
    crossings.flatMap((k) => [values[k - 1], values[k], NaN]),
  );
  return [
    { ...series, x: broken(x), y: broken(y) },
    { ...series, x: across, y: up, opacity: FAINT, shape: undefined, guide: true },
  ];
}
