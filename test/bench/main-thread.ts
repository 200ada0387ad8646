import type { Page } from '@playwright/test';
import { largest, state } from './measure.ts';

const LONG_TASK_MS = 50;

/**
 * A clock of the page's own processor time in ms, which other load on the machine hardly changes.
 * With a `slowdown` the page runs so many times more slowly.
 */
export async function processorClock(page: Page, slowdown = 1) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  await session.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
  return async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN);
  };
}

/** The durations of the tasks of more than 50 ms that the browser reports during the action. */
export async function longTasks(page: Page, action: () => Promise<unknown>): Promise<number[]> {
  const finish = await page.evaluateHandle(() => {
    const entries: PerformanceEntry[] = [];
    const observer = new PerformanceObserver((list) => entries.push(...list.getEntries()));
    observer.observe({ type: 'longtask' });
    return () => {
      entries.push(...observer.takeRecords());
      observer.disconnect();
      return entries.map(({ duration }) => duration);
    };
  });
  await action();
  return finish.evaluate((collect) => collect());
}

export function stateLongTasks(name: string, tasks: Map<string, number[]>) {
  const long = [...tasks].filter(([, times]) => times.length > 0);
  const longest = new Map(long.map(([id, times]) => [id, Math.max(...times)]));
  state(`Tasks over ${LONG_TASK_MS} ms ${name}`, [...tasks.values()].flat().length, '', {
    most: 0,
    note: long.length > 0 ? `longest, in ms: ${largest(longest, 5)}` : '',
  });
}
