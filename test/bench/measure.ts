import { expect } from '@playwright/test';

export const percentile = (times: readonly number[], percent: number): number =>
  times.toSorted((a, b) => a - b)[Math.ceil((percent / 100) * times.length) - 1];

/** The times of repeated calls, in ms, after a few that let the compiler warm up. */
export function timesOf(work: () => unknown, runs: number): number[] {
  const warmUp = Math.ceil(runs / 4);
  return Array.from({ length: warmUp + runs }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  }).slice(warmUp);
}

/** Prints one line of results. A missed target fails the run, but does not end it. */
export function record(
  name: string,
  times: readonly number[],
  target?: { percent: number; ms: number },
) {
  const ms = (percent: number) => `${percentile(times, percent).toFixed(2).padStart(8)} ms`;
  const aim = target ? `  target ${target.ms} ms` : '';
  console.log(`${name.padEnd(52)} median ${ms(50)}  95% ${ms(95)}  n = ${times.length}${aim}`);
  if (target) expect.soft(percentile(times, target.percent), name).toBeLessThanOrEqual(target.ms);
}

/** Likewise for a single figure, and the most or the least that it may be. */
export function state(
  name: string,
  value: number,
  unit: string,
  { most, least, note = '' }: { most?: number; least?: number; note?: string } = {},
) {
  const aim = most !== undefined ? `target ≤ ${most}` : least !== undefined && `target ≥ ${least}`;
  const figure = `${Number(value.toPrecision(3))} ${unit}`.trim();
  console.log([name.padEnd(52), figure.padStart(9), aim, note].filter(Boolean).join('  '));
  expect.soft(value, name).toBeLessThanOrEqual(most ?? Infinity);
  expect.soft(value, name).toBeGreaterThanOrEqual(least ?? -Infinity);
}

/** The largest of some figures, as "name 12, name 9". */
export const largest = (figures: Map<string, number>, count = 3): string =>
  [...figures]
    .sort(([, a], [, b]) => b - a)
    .slice(0, count)
    .map(([name, value]) => `${name} ${Number(value.toPrecision(3))}`)
    .join(', ');
