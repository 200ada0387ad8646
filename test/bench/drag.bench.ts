import { expect, test, type Page } from '@playwright/test';
import { record } from './measure.ts';

/** Each method, and the coefficient that is dragged. */
const METHODS = {
  rk4: 'A 3,2',
  'dormand-prince-5-4': 'A 3,2',
  'radau-iia-3': 'A 2,2',
  'bdf-5': 'beta 4',
  'dimsim-type2-p4': 'A 2,1',
};

const VIEWS = [
  { tab: 'Region', ms: 16 },
  { tab: 'Order star', ms: 33 },
];

const MOVES = 120;
/** Far enough to change the number at every move. */
const PIXELS_PER_MOVE = 3;

interface Stopwatch {
  /** Makes `result` the time from the next pointer move to the end of the frame that shows it. */
  next(): void;
  result: Promise<number>;
}

/** Runs in the page. A frame has been painted when a message posted from within it arrives. */
function installStopwatch() {
  const canvas = document.querySelector('[role=tabpanel] .plane canvas');
  let start: number | undefined;
  let finish: (time: number) => void;
  const stopwatch: Stopwatch = {
    result: Promise.resolve(0),
    next() {
      stopwatch.result = new Promise((resolve) => (finish = resolve));
      addEventListener('pointermove', () => (start = performance.now()), {
        capture: true,
        once: true,
      });
    },
  };
  const { clearRect } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.clearRect = function (...box) {
    clearRect.apply(this, box);
    if (this.canvas !== canvas || start === undefined) return;
    const from = start;
    start = undefined;
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => finish(performance.now() - from);
    requestAnimationFrame(() => port2.postMessage(null));
  };
  return stopwatch;
}

/** Drags a coefficient up and down with the mouse, and times every move. */
async function drag(page: Page, coefficient: string): Promise<number[]> {
  const box = await page.getByLabel(coefficient, { exact: true }).boundingBox();
  if (!box) throw new Error(`${coefficient} is not on the page`);
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  const stopwatch = await page.evaluateHandle(installStopwatch);
  await page.mouse.move(x, y);
  await page.mouse.down();
  const times = [];
  for (let k = 0; k < MOVES; k++) {
    const rise = 3 + Math.min(k % 40, 40 - (k % 40));
    await stopwatch.evaluate((watch) => watch.next());
    await page.mouse.move(x, y - PIXELS_PER_MOVE * rise - 1);
    times.push(await stopwatch.evaluate((watch) => watch.result));
  }
  await page.mouse.up();
  return times;
}

/** Starts to count the page's own processor time, which other load on the machine hardly changes. */
async function mainThreadClock(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  return async (count: number) => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics
      .filter(({ name }) => /^(Task|Script|Layout|RecalcStyle)Duration$/.test(name))
      .map(
        ({ name, value }) =>
          `${name.replace('Duration', '')} ${((1000 * value) / count).toFixed(2)}`,
      )
      .join(', ');
  };
}

for (const { tab, ms } of VIEWS) {
  for (const [id, coefficient] of Object.entries(METHODS)) {
    test(`${tab} of ${id}`, async ({ page }) => {
      await page.goto(`./#/workbench/${id}`);
      await page.getByRole('tab', { name: tab }).click();
      await expect(page.getByRole('application', { name: new RegExp(tab, 'i') })).toBeVisible();
      await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
      const cpu = await mainThreadClock(page);
      const times = await drag(page, coefficient);
      record(`${tab}, edit to paint, ${id}`, times, { percent: 95, ms });
      console.log(`  main thread, CPU ms for each move: ${await cpu(MOVES)}`);
    });
  }
}
