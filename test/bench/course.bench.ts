import { expect, test } from '@playwright/test';
import { openNotebook } from '../e2e/notebook.ts';
import { record } from './measure.ts';

const VISITS = 5;
const PIXELS_PER_FRAME = 25;

const FIGURES = ['forward-euler', 'rk4', 'bdf-2', 'trapezoidal', 'radau-iia-3'].flatMap((id) => [
  `{method}\nfrom: ${id}`,
  `{stability}\nmethods: ${id}\nz: [-1, 1]`,
  `{solution}\nmethods: ${id}\nproblem: logistic`,
  `{order-star}\nmethod: ${id}`,
]);
const PROSE = 'A sentence with $y_{n+1} = y_n + hf(t_n, y_n)$ in it. '.repeat(6);

test('the first visit', async ({ browser, baseURL }) => {
  const times: number[] = [];
  for (let i = 0; i < VISITS; i++) {
    const page = await browser.newPage({ baseURL });
    await page.goto('./');
    const shown = await page.waitForFunction(
      () => document.querySelector('.plane-point') && performance.now(),
    );
    times.push(Number(await shown.jsonValue()));
    await page.close();
  }
  record('landing page: until the point can be dragged', times, { percent: 50, ms: 2000 });
});

test('a lesson of twenty cells', async ({ page }) => {
  await openNotebook(page, FIGURES.map((cell) => `${PROSE}\n\n\`\`\`${cell}\n\`\`\`\n`).join('\n'));
  await expect(page.locator('.chart-plot svg').first()).toBeAttached();
  const frames = await page.evaluate(async (step) => {
    const times: number[] = [];
    for (let last = performance.now(); scrollY + innerHeight < document.body.scrollHeight - step;) {
      scrollBy(0, step);
      await new Promise(requestAnimationFrame);
      times.push(performance.now() - last);
      last = performance.now();
    }
    return times;
  }, PIXELS_PER_FRAME);
  record('scrolling twenty cells: between frames', frames, { percent: 95, ms: 50 });
});
