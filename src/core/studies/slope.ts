import { range } from '../algebra/field.ts';

export interface Slope {
  value: number;
  /** The first and the last of the fitted points. */
  from: number;
  to: number;
  /** Whether the errors fall, and the last slopes between neighbours agree with this one. */
  settled: boolean;
}

interface Point {
  h: number;
  error: number;
}

/** Slopes between neighbours that differ by no more than this, plus 3 %, lie on one line. */
const STRAIGHT = 0.15;
/** Errors within this factor of where the curve levels off are partly rounding. */
const CLEARANCE = 20;
/** A curve has levelled off when its slope falls below this share of what it was. */
const LEVEL = 0.4;
/** Rounding, even magnified by large coefficients, stays within this factor of the usual noise. */
const MAGNIFIED = 1e9;

/** A slope has settled if the last two between neighbours are within this, plus 3 %, of it. */
const SETTLED = 0.08;
/** A level curve is straight too, but shows no order: its errors are as large as they can be. */
const LEAST_SLOPE = 0.25;

/** A steeper fall from a large error is the end of an instability, and no order. */
export const CLIFF = 20;

/** Whether a slope shows this order. */
export const isNearOrder = ({ value }: Slope, order = NaN): boolean =>
  Math.abs(value - order) <= 0.1 + 0.04 * order;

const between = (a: Point, b: Point) => Math.log(a.error / b.error) / Math.log(a.h / b.h);

/** The least-squares slope of log error against log h. */
function fit(points: Point[]): number {
  const x = points.map(({ h }) => Math.log(h));
  const mean = x.reduce((sum, value) => sum + value) / x.length;
  const moment = (y: number[]) => y.reduce((sum, value, i) => sum + value * (x[i] - mean), 0);
  return moment(points.map(({ error }) => Math.log(error))) / moment(x);
}

/** The level of rounding errors: `noise`, or more if the curve levels off above it. */
function roundingFloor(points: readonly Point[], noise: number): number {
  const slopes = points.slice(1).map((point, i) => between(points[i], point));
  const level = slopes.findIndex(
    (slope, i) =>
      slopes[i - 1] > 1 / 2 &&
      slope < LEVEL * slopes[i - 1] &&
      // A curve that goes on at a steady lower slope has not levelled off.
      !(slope > 1 / 2 && Math.abs(slopes[i + 1] - slope) <= SETTLED) &&
      // A dip, where the error changes sign, is followed by the true slope.
      points
        .slice(i + 1)
        .every(
          ({ error }) => error > points[i].error / CLEARANCE ** 2 && error < MAGNIFIED * noise,
        ),
  );
  if (level < 0) return noise;
  return Math.max(noise, CLEARANCE * Math.min(points[level].error, points[level + 1].error));
}

/**
 * The order that errors show, for points from coarse to fine: the slope of the finest straight
 * stretch above the rounding floor. It is negative for a method that is not zero-stable.
 */
export function measureSlope(points: readonly Point[], noise: number): Slope | undefined {
  const measured = range(points.length).filter(
    (i) => points[i].error > 0 && points[i].error < Infinity && points[i].h !== points[i - 1]?.h,
  );
  // Runs before a cliff were unstable. They are left out if a slope can be measured after it.
  const cliff = measured.findLastIndex(
    (i, j) =>
      j > 0 &&
      points[measured[j - 1]].error > MAGNIFIED * noise &&
      between(points[measured[j - 1]], points[i]) > CLIFF &&
      points[measured[j + 1]]?.error > noise,
  );
  const finite = measured.slice(Math.max(cliff, 0));
  const floor = roundingFloor(
    finite.map((i) => points[i]),
    noise,
  );
  const lost = finite.findIndex((i) => points[i].error <= floor);
  const above = finite.filter((i) => points[i].error > floor);
  // Errors that climb far out of the floor again are an instability, and must show.
  const climbs = finite.slice(lost).some((i) => points[i].error > MAGNIFIED * noise);
  const usable = lost < 0 || climbs ? above : finite.slice(0, lost);
  if (usable.length < 2) return undefined;
  const slopes = usable.slice(1).map((i, j) => between(points[usable[j]], points[i]));
  const agree = (a: number, b: number) => Math.abs(a - b) <= STRAIGHT + 0.03 * Math.abs(b);
  // Slopes settle as h shrinks. A last one that breaks away at a small error is partly rounding.
  const [third, second, final] = [-3, -2, -1].map((j) => slopes.at(j) ?? NaN);
  const breaksAway = !agree(final, second) && Math.abs(final - second) > Math.abs(second - third);
  const isSmall = points[usable[slopes.length]].error < MAGNIFIED * noise;
  const last = slopes.length - (breaksAway && isSmall ? 2 : 1);
  let first = last;
  while (first > 0 && agree(slopes[first - 1], slopes[last])) first--;
  const value = fit(usable.slice(first, last + 2).map((i) => points[i]));
  const settled =
    value > LEAST_SLOPE &&
    last > first &&
    [last - 1, last].every((j) => Math.abs(slopes[j] - value) <= SETTLED + 0.03 * value);
  return { value, from: usable[first], to: usable[last + 1], settled };
}
