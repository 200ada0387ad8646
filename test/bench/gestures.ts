import { expect, type Page } from '@playwright/test';

/** Far enough to change the number at every move. */
const PIXELS_PER_MOVE = 3;

/** A method of 8 stages and 8 values with no zero to make it easy, as a file holds it. */
export function denseMethod(n = 8) {
  const row = (i: number) =>
    Array.from({ length: n }, (_, j) => (Math.sin(1 + i * i + 3 * j * (i + j)) / n).toFixed(3));
  const [A, U, B, V] = [0, 1, 2, 3].map((k) => row(0).map((_, i) => row(k * n + i)));
  return { form: 'general-linear', c: row(4 * n), A, U, B, V };
}

export const settled = (page: Page) =>
  expect
    .poll(() => page.locator('[aria-busy=true]').count(), { intervals: [20], timeout: 60_000 })
    .toBe(0);

interface Stopwatch {
  /** From the last pointer move to the end of the frame that shows it. */
  result: Promise<number>;
  stop(): void;
}

/** Runs in the page. A frame has been painted when an urgent task posted from within it starts. */
function installStopwatch() {
  const canvas = document.querySelector('.plane canvas');
  const { prototype } = CanvasRenderingContext2D;
  const { clearRect } = prototype;
  let painted: (() => void) | undefined;
  function onMove() {
    const start = performance.now();
    stopwatch.result = new Promise((resolve, reject) => {
      painted = () => resolve(performance.now() - start);
      setTimeout(reject, 10_000, new Error('the picture did not follow the drag'));
    });
  }
  const stopwatch: Stopwatch = {
    result: Promise.resolve(0),
    stop() {
      removeEventListener('pointermove', onMove, true);
      prototype.clearRect = clearRect;
    },
  };
  addEventListener('pointermove', onMove, true);
  prototype.clearRect = function (...box) {
    clearRect.apply(this, box);
    if (this.canvas !== canvas || !painted) return;
    const finish = painted;
    painted = undefined;
    requestAnimationFrame(() => void scheduler.postTask(finish, { priority: 'user-blocking' }));
  };
  return stopwatch;
}

/** Drags a coefficient up and down with the mouse, and times every move. */
export async function drag(page: Page, coefficient: string, moves: number): Promise<number[]> {
  const [x, y] = await page.getByLabel(coefficient, { exact: true }).evaluate((input) => {
    input.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    const { left, top, width, height } = input.getBoundingClientRect();
    // A dial is held at its rim.
    return [left + width * (input.matches('.dial') ? 0.9 : 0.5), top + height / 2];
  });
  await page.mouse.move(x, y);
  await page.mouse.down();
  const stopwatch = await page.evaluateHandle(installStopwatch);
  const times = [];
  for (let k = 0; k < moves; k++) {
    // Far from a dial, a move would hardly turn it.
    const period = coefficient.startsWith('Angle') ? 16 : 40;
    const rise = 3 + Math.min(k % period, period - (k % period));
    await page.mouse.move(x, y - PIXELS_PER_MOVE * rise - 1);
    times.push(await stopwatch.evaluate((watch) => watch.result));
  }
  await stopwatch.evaluate((watch) => watch.stop());
  await stopwatch.dispose();
  await page.mouse.up();
  return times;
}
