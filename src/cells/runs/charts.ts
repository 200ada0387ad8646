import type { Series } from '../../figure/chart/data.ts';
import { extent, type Range } from '../../figure/chart/ranges.ts';

/** The true solution is broad and pale, so that it shows beneath a run that follows it closely. */
export const TRUE_STYLE = { colour: 'muted', width: 4, opacity: 0.7 } as const;

/** An error axis ends at this error at most: a larger one says no more than that the run failed. */
export const MAX_ERROR = 1e8;

/** The least and the largest error that an axis can show. */
export function errorExtent(series: readonly Series[], log = true): Range {
  const errors = series.map(({ y }) => y);
  return extent(errors, log) ?? [1e-16, 1];
}
