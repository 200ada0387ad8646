import { expect, test, type Page } from '@playwright/test';
import { REGION } from '../e2e/scripts.ts';
import { largest, percentile, state } from './measure.ts';
import { lessons } from './site.ts';

const SCREENS = [
  { width: 1280, height: 720 },
  { width: 390, height: 844 },
];

/** Less than this is a line that wraps otherwise when a number arrives, and no moving page. */
const NO_SHIFT = 0.01;

/**
 * Runs in the page. Opens a lesson and pages through it, staying on each screen until its cells have
 * arrived. Gives the sum of the browser's layout shifts, and how each cell's height changed.
 */
async function read(slug: string) {
  const frame = () => new Promise(requestAnimationFrame);
  const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
  const unfinished = () =>
    all('.cell-reserved, [aria-busy=true]').find((element) => {
      const { top, bottom } = element.getBoundingClientRect();
      // The next screen too: a reader takes longer over this one than its cells do.
      return element.checkVisibility() && bottom > 0 && top < 2 * innerHeight;
    });
  const old = document.querySelector('article.lesson');
  location.hash = `/lessons/${slug}`;
  while ([null, old].includes(document.querySelector('article.lesson'))) await frame();
  const cells = all('.cell').filter((cell) => cell.checkVisibility());
  const heights = cells.map(({ offsetHeight }) => offsetHeight);
  let shift = 0;
  const observer = new PerformanceObserver((list) => {
    for (const entry of list.getEntries()) shift += Number(entry.toJSON().value);
  });
  observer.observe({ type: 'layout-shift' });
  for (let last = -1; scrollY > last; scrollBy(0, innerHeight)) {
    last = scrollY;
    const deadline = performance.now() + 30_000;
    do await frame();
    while (unfinished() && performance.now() < deadline);
    // A shift is judged when it is painted, which must be before the next scroll.
    await frame();
    const stuck = unfinished()?.closest('.cell, p');
    if (stuck && performance.now() > deadline)
      throw new Error(`${slug} never finishes ${stuck.outerHTML.slice(0, 300)}`);
  }
  observer.disconnect();
  const growth = cells.map(
    (cell, k) => [cell.dataset.cell, cell.offsetHeight - heights[k]] as const,
  );
  return { shift, growth };
}

/** The megabytes that the landing page holds, once its workers have ended and its garbage has gone. */
async function memoryAtHome(page: Page) {
  await page.goto('./#/');
  await page.locator(`.demo ${REGION}`).waitFor();
  await expect.poll(() => page.workers().length).toBe(0);
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  await session.send('HeapProfiler.collectGarbage');
  const heap = await session.send('Runtime.getHeapUsage');
  await session.detach();
  // Objects, then typed arrays and the text of scripts, then the document's nodes.
  return (heap.usedSize + heap.backingStorageSize + heap.embedderHeapUsedSize) / 1e6;
}

test('every lesson, on a laptop and then on a phone', async ({ page }) => {
  const start = await memoryAtHome(page);
  const course = lessons();
  for (const screen of SCREENS) {
    await page.setViewportSize(screen);
    const [shifts, errors] = [new Map<string, number>(), new Map<string, number>()];
    for (const { slug } of course) {
      const { shift, growth } = await page.evaluate(read, slug);
      shifts.set(slug, shift);
      for (const [id, pixels] of growth) errors.set(`${slug}/${id}`, Math.abs(pixels));
    }
    const values = [...shifts.values()];
    state(
      `Layout shift at ${screen.width} px, worst of ${course.length} lessons`,
      Math.max(...values),
      '',
      {
        most: NO_SHIFT,
        note: `median ${percentile(values, 50).toFixed(4)}; ${largest(shifts)}`,
      },
    );
    state(
      "  error of a cell's reserved height, median",
      percentile([...errors.values()], 50),
      'px',
      {
        note: `most: ${largest(errors)}`,
      },
    );
  }
  const end = await memoryAtHome(page);
  state('Memory gained by reading every lesson twice', end - start, 'MB', {
    most: 20,
    note: `from ${start.toFixed(1)} MB`,
  });
});
