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
